package shadelab.ui.viewport;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.scene.Change;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.view.Animation;

/** Play, pause and a scrubber for the parameter that is animated. */
public final class AnimationBar extends HBox {
  private final SceneEditor editor;
  private final Slider scrubber =
      Widgets.growing(Widgets.styled(new Slider(0, 1, 0), Styles.SMALL));
  private final Label name = Widgets.label("");
  private final Button play =
      Widgets.button("Play", this::toggle, Styles.SMALL, Styles.ACCENT, "play");
  private boolean playing;
  private double seconds;
  private long lastTick;
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          tick(now);
        }
      };

  /** {@code export} saves the animation as a GIF. */
  public AnimationBar(AppModel app, Runnable export) {
    editor = app.editor();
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
    scrubber
        .valueProperty()
        .addListener(
            (unused, old, now) ->
                editor
                    .selection()
                    .animation()
                    .get()
                    .ifPresent(
                        animation -> {
                          Change change = animation.at(now.doubleValue());
                          if (isVisible()
                              && (!change.address().existsIn(editor.scene())
                                  || !editor.play(List.of(change)))) {
                            setPlaying(false);
                          }
                        }));
    name.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            play,
            name,
            scrubber,
            Widgets.button("Save GIF…", export, Styles.SMALL),
            Widgets.tool(
                Feather.X,
                "Close the animation",
                () -> editor.selection().animation().set(Optional.empty())));
    getStyleClass().addAll("line", "animation");
    Widgets.follow(
        () -> {
          setPlaying(false);
          Widgets.show(this, false);
          scrubber.setValue(
              editor
                  .selection()
                  .animation()
                  .get()
                  .map(animation -> animation.shareIn(editor.scene()))
                  .orElse(0.0));
          editor
              .selection()
              .animation()
              .get()
              .ifPresent(
                  animation -> {
                    name.setText(
                        animation.parameter().parameter().setting().label()
                            + animation
                                .parameter()
                                .owner()
                                .filter(owner -> !owner.equals("*"))
                                .map(owner -> " of " + owner)
                                .orElse(""));
                    Widgets.show(this, true);
                  });
        },
        editor.selection().animation());
  }

  public void toggle() {
    setPlaying(!playing && isVisible());
  }

  private void setPlaying(boolean now) {
    playing = now;
    play.setText(now ? "Pause" : "Play");
    play.setGraphic(Widgets.icon(now ? Feather.PAUSE : Feather.PLAY));
    lastTick = 0;
    seconds =
        scrubber.getValue()
            * editor.selection().animation().get().map(Animation::seconds).orElse(0.0);
    if (now) {
      timer.start();
    } else {
      timer.stop();
    }
  }

  private void tick(long now) {
    seconds += lastTick == 0 ? 0 : (now - lastTick) / 1e9;
    lastTick = now;
    editor
        .selection()
        .animation()
        .get()
        .ifPresent(animation -> scrubber.setValue(animation.shareAfter(seconds)));
  }
}
