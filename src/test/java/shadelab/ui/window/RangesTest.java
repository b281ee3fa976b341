package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.NotificationPane;
import org.junit.jupiter.api.Test;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.measure.Sweep;
import shadelab.io.scene.StateText;
import shadelab.scene.Scene;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.SliderScale;

class RangesTest extends WindowFixture {
  private void dragThumb(String range, String thumb, double position) {
    Node slider = node("range:" + range);
    drag(read(() -> slider.lookup(thumb))).dropTo(at(slider, position, 0.5));
    settle();
  }

  private Animation animation() {
    return app.editor().selection().animation().get().orElseThrow();
  }

  private Sweep sweep() {
    return app.editor().selection().sweep().get().orElseThrow();
  }

  private void animateKd() {
    openScene();
    click("help:objects.ball.material.kd");
    clickOn("Animate this setting");
    settle();
    click("ends");
  }

  @Test
  void anAnimationPlaysBetweenTheThumbsAndChoosingThemLeavesTheSceneAlone() {
    animateKd();
    Scene before = app.editor().scene();
    dragThumb("animation", ".low-thumb", 0.25);
    dragThumb("animation", ".high-thumb", 0.5);
    assertThat(app.editor().scene()).isEqualTo(before);
    assertThat(Double.parseDouble(animation().from().text())).isBetween(0.22, 0.28);
    assertThat(Double.parseDouble(animation().to().text())).isBetween(0.47, 0.53);

    Slider scrubber = (Slider) node("scrubber");
    interact(() -> scrubber.setValue(0));
    assertThat(app.editor().scene().objects().get("ball").material().kd().text())
        .isEqualTo(animation().from().text());
  }

  @Test
  void anEndMayBeTypedBackwardsOrPastTheSliderButNotOutOfRange() {
    animateKd();
    enter("field:animation:from", "2,5");
    assertThat(List.of(animation().from().text(), animation().to().text()))
        .containsExactly("2.5", "1");
    dragThumb("animation", ".low-thumb", 0.2);
    assertThat(Double.parseDouble(animation().from().text())).isBetween(1.9, 2.1);
    enter("field:animation:from", "2.5");
    for (String refused : List.of("-1", "2.5", "much")) {
      enter("field:animation:to", refused);
      assertThat(((NotificationPane) node("message")).isShowing()).as(refused).isTrue();
      assertThat(animation().to().text()).isEqualTo("1");
      interact(app.editor().messages()::clear);
    }
  }

  @Test
  void thumbsPushedTogetherAtAnEndComeApartAgain() {
    animateKd();
    // The last stretch is taken in small steps, so that the thumbs end up overlapping.
    dragThumb("animation", ".low-thumb", 0.93);
    dragThumb("animation", ".low-thumb", 1);
    drag(at(node("range:animation"), 0.99, 0.5)).dropTo(at(node("range:animation"), 0.5, 0.5));
    settle();
    assertThat(Double.parseDouble(animation().from().text())).isBetween(0.45, 0.55);
    assertThat(animation().to().text()).isEqualTo("1");
  }

  @Test
  void theKeysMoveEitherThumbAndShortcutsStillWork() {
    animateKd();
    Node slider = node("range:animation");
    interact(slider::requestFocus);
    type(KeyCode.RIGHT, KeyCode.TAB, KeyCode.LEFT, KeyCode.F9, KeyCode.TAB);
    assertThat(List.of(animation().from().text(), animation().to().text()))
        .containsExactly("0.02", "0.98");
    assertThat(showing(node -> "find".equals(node.getId()))).isEmpty();
    assertThat(node("field:animation:to").isFocused()).isTrue();
  }

  @Test
  void aSweepIsMeasuredBetweenTheThumbs() {
    openScene();
    click("help:objects.ball.material.kd");
    clickOn("Plot a measure against this setting");
    settle();
    click("enlarge:sweep");
    dragThumb("sweep", ".low-thumb", 0.5);
    assertThat(sweep().from()).isBetween(0.45, 0.55);
    assertThat(sweep().to()).isEqualTo(1);
    Scene scene = app.editor().scene();
    assertThat(StateText.read(StateText.write(app.editor().content()), List.of(scene)).sweep())
        .contains(sweep());
    assertThat(Parameters.in(scene))
        .filteredOn(ParameterPath::isNumeric)
        .allSatisfy(
            path -> {
              SliderScale scale = path.parameter().scale();
              assertThatCode(
                      () -> Sweep.defaultFor(path).between(scale.valueAt(0), scale.valueAt(1)))
                  .doesNotThrowAnyException();
            });
  }
}
