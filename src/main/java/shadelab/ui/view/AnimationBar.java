package shadelab.ui.view;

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
import shadelab.ui.model.Desk;
import shadelab.ui.model.Lab;
import shadelab.view.Animation;

/** Play, pause and a scrubber for the parameter that is animated. */
public final class AnimationBar extends HBox {
  private final Lab lab;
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
  public AnimationBar(Desk desk, Runnable export) {
    lab = desk.lab();
    scrubber.setId("scrubber");
    scrubber.setAccessibleText("Position in the animation");
    scrubber.setBlockIncrement(0.02);
    scrubber.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          setPlaying(false);
          lab.beginDrag();
        });
    scrubber.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> lab.endDrag());
    scrubber
        .valueProperty()
        .addListener(
            (unused, old, now) ->
                lab.focus()
                    .animation()
                    .get()
                    .ifPresent(
                        animation -> {
                          Change change = animation.at(now.doubleValue());
                          if (isVisible()
                              && (!change.address().existsIn(lab.scene())
                                  || !lab.play(List.of(change)))) {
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
                () -> lab.focus().animation().set(Optional.empty())));
    getStyleClass().addAll("line", "animation");
    Widgets.follow(
        () -> {
          setPlaying(false);
          Widgets.show(this, false);
          scrubber.setValue(
              lab.focus()
                  .animation()
                  .get()
                  .map(animation -> animation.shareIn(lab.scene()))
                  .orElse(0.0));
          lab.focus()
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
        lab.focus().animation());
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
        scrubber.getValue() * lab.focus().animation().get().map(Animation::seconds).orElse(0.0);
    if (now) {
      timer.start();
    } else {
      timer.stop();
    }
  }

  private void tick(long now) {
    seconds += lastTick == 0 ? 0 : (now - lastTick) / 1e9;
    lastTick = now;
    lab.focus()
        .animation()
        .get()
        .ifPresent(animation -> scrubber.setValue(animation.shareAfter(seconds)));
  }
}
