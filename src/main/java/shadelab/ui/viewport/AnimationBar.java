package shadelab.ui.viewport;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Numbers;
import shadelab.inspect.figure.Animation;
import shadelab.scene.Triple;
import shadelab.scene.Value;
import shadelab.scene.Vec3;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.settings.RangeEditor;

/**
 * The controls for animating a parameter: a play button, a scrubber (a position slider) and an
 * editor for the range.
 */
public final class AnimationBar extends VBox {
  private static final double MIN_EMS_FOR_ONE_ROW = 36;

  private final SceneEditor editor;
  private final ObjectProperty<Optional<Animation>> animation;
  private final Slider scrubber =
      Widgets.growing(Widgets.styled(new Slider(0, 1, 0), Styles.SMALL));
  private final Label name = Widgets.label("");
  private final Label value = Widgets.label("", "animated-value");
  private final Button play =
      Widgets.button("Play", this::toggle, Styles.SMALL, Styles.ACCENT, "play");
  private final ToggleButton editEnds = Widgets.styled(new ToggleButton("Range"), Styles.SMALL);
  private final RangeEditor rangeEditor;
  private boolean playing;

  /**
   * True while this class moves the scrubber to match the scene. That movement must not edit the
   * scene.
   */
  private boolean syncingScrubber;

  private double seconds;
  private long lastTick;
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          tick(now);
        }
      };

  /**
   * Creates the bar.
   *
   * @param export saves the animation as a GIF
   */
  public AnimationBar(AppModel app, Runnable export) {
    editor = app.editor();
    animation = editor.selection().animation();
    scrubber.setId("scrubber");
    scrubber.setAccessibleText("Position in the animation");
    scrubber.setBlockIncrement(0.02);
    scrubber.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          setPlaying(false);
          editor.beginDrag();
        });
    scrubber.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> editor.endDrag());
    scrubber.valueProperty().addListener((unused, old, now) -> scrubTo(now.doubleValue()));
    name.setMinWidth(0);
    value.setId("animated-value");
    value.setMinWidth(USE_PREF_SIZE);
    Widgets.observe(this::showValue, editor.activeScene(), animation);
    rangeEditor =
        new RangeEditor(
            "animation",
            editor.messages(),
            now -> animation.set(animation.get().map(old -> old.between(now.from(), now.to()))));
    editEnds.setId("ends");
    Widgets.withTooltip(editEnds, "Choose the first and the last value of the animation");
    editEnds.setMinWidth(USE_PREF_SIZE);
    HBox endsRow =
        Widgets.row(
            Widgets.label("From"),
            rangeEditor.fromField(),
            rangeEditor.slider(),
            Widgets.label("to"),
            rangeEditor.toField());
    Widgets.observe(
        () -> Widgets.setShown(endsRow, editEnds.isSelected()), editEnds.selectedProperty());
    HBox controls =
        Widgets.row(
            play,
            name,
            scrubber,
            value,
            editEnds,
            Widgets.iconButton(Feather.DOWNLOAD, "Save as a GIF…", export),
            Widgets.iconButton(
                Feather.X, "Close the animation", () -> animation.set(Optional.empty())));
    getChildren().addAll(controls, endsRow);
    widthProperty()
        .addListener((unused, old, now) -> placeName(controls, app.preferences().zoom()));
    getStyleClass().add("animation");
    Widgets.setShown(this, false);
    animation.addListener(
        (unused, old, now) -> {
          if (!old.map(Animation::parameter).equals(now.map(Animation::parameter))) {
            setPlaying(false);
            editEnds.setSelected(false);
          }
          now.ifPresentOrElse(this::show, () -> Widgets.setShown(this, false));
        });
    animation.get().ifPresent(this::show);
  }

  /** Moves the parameter's name to a row of its own when the bar is narrow. */
  private void placeName(HBox controls, double zoom) {
    boolean isNarrow = getWidth() < MIN_EMS_FOR_ONE_ROW * Widgets.EM * zoom;
    if (isNarrow && !getChildren().contains(name)) {
      getChildren().add(0, name);
    } else if (!isNarrow && !controls.getChildren().contains(name)) {
      controls.getChildren().add(1, name);
    }
  }

  private void show(Animation shown) {
    ParameterPath path = shown.parameter();
    Widgets.setShown(this, true);
    name.setText(path.label(editor.scene()));
    // The range can be edited only for a number, and not for a vector.
    Widgets.setShown(editEnds, shown.from() instanceof Value.Scalar);
    if (shown.from() instanceof Value.Scalar from && shown.to() instanceof Value.Scalar to) {
      rangeEditor.show(path, new RangeEditor.Range(from.number(), to.number()));
    }
    if (!playing) {
      syncingScrubber = true;
      scrubber.setValue(shown.fractionIn(editor.scene()));
      syncingScrubber = false;
    }
  }

  /**
   * Shows the parameter's current value. The scrubber also follows changes from other controls,
   * such as a drag in the side view.
   */
  private void showValue() {
    animation
        .get()
        .filter(shown -> shown.parameter().existsIn(editor.scene()))
        .ifPresent(
            shown -> {
              Value now = shown.parameter().get(editor.scene());
              value.setText(
                  now instanceof Triple triple
                      ? Vec3.of(triple.vector()).rounded(2).text()
                      : Numbers.brief(shown.parameter().number(editor.scene()), 3));
              if (!playing
                  && !scrubber.isPressed()
                  && !shown.at(scrubber.getValue()).value().equals(now)) {
                syncingScrubber = true;
                scrubber.setValue(shown.fractionIn(editor.scene()));
                syncingScrubber = false;
              }
            });
  }

  private void scrubTo(double fraction) {
    animation
        .get()
        .filter(unused -> !syncingScrubber)
        .map(shown -> shown.at(fraction))
        .ifPresent(
            change -> {
              if (!change.path().existsIn(editor.scene())
                  || !editor.editWithoutUndo(List.of(change))) {
                setPlaying(false);
              }
            });
  }

  public void toggle() {
    setPlaying(!playing && isVisible());
  }

  private void setPlaying(boolean now) {
    playing = now;
    play.setText(now ? "Pause" : "Play");
    play.setGraphic(Widgets.icon(now ? Feather.PAUSE : Feather.PLAY));
    lastTick = 0;
    seconds = scrubber.getValue() * animation.get().map(Animation::seconds).orElse(0.0);
    if (now) {
      timer.start();
    } else {
      timer.stop();
    }
  }

  private void tick(long now) {
    seconds += lastTick == 0 ? 0 : (now - lastTick) / 1e9;
    lastTick = now;
    animation.get().ifPresent(shown -> scrubber.setValue(shown.fractionAfter(seconds)));
  }
}
