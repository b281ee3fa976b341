package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadelab.scene.Camera;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.Vec3;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.Parameters;
import shadelab.ui.model.background.Messages;
import shadelab.ui.settings.SettingsTab;

class SlidersTest extends WindowFixture {
  @Test
  void eachOfTheEightSlidersChangesThePixelsShownAndIsOneStepToUndo() {
    openScene();
    clickButton("Map");
    Map<String, String> tabs =
        Map.of("objects", "Material", "lights", "Light", "shadows", "Shadow");
    for (String path :
        List.of(
            "objects.ball.material.ka",
            "objects.ball.material.kd",
            "objects.ball.material.ks",
            "objects.ball.material.shininess",
            "lights.key.attenuation.a",
            "lights.key.attenuation.b",
            "lights.key.attenuation.c",
            "shadows.map.bias")) {
      clickButton(tabs.get(path.split("\\.")[0]));
      Scene before = app.editor().scene();
      int[] pixels = shown("view:0").pixels();
      slide(node("slider:" + path), 0.96);
      assertThat(Parameters.difference(before, app.editor().scene()))
          .extracting(change -> change.path().text())
          .containsExactly(path);
      assertThat(Arrays.equals(shown("view:0").pixels(), pixels))
          .as(path + " changes nothing")
          .isFalse();
      assertThat(showsExactly("view:0", app.editor().scene())).as(path).isTrue();
      push(KeyCode.SHORTCUT, KeyCode.Z);
      settle();
      assertThat(Arrays.equals(shown("view:0").pixels(), pixels)).as(path + " undone").isTrue();
    }
  }

  @Test
  void theMapSizeSliderStopsAtPowersOfTwoAndAnyOtherSizeCanBeTyped() {
    openScene();
    clickButton("Map");
    clickButton("Shadow");
    slide(node("slider:shadows.map.size"), 0.41);
    assertThat(app.editor().scene().shadows().map().size()).isEqualTo(128);
    enter("field:shadows.map.size", "400");
    assertThat(app.editor().scene().shadows().map().size()).isEqualTo(400);
  }

  @Test
  void aFieldTakesADecimalCommaRefusesNonsenseAndResets() {
    openScene();
    enter("field:objects.ball.material.kd", "0,25");
    assertThat(app.editor().scene().objects().get("ball").material().kd())
        .isEqualTo(Rgb.grey(0.25));
    enter("field:objects.ball.material.kd", "-3");
    assertThat(text("refusal:objects.ball.material.kd"))
        .isEqualTo("Diffuse must be from 0 to 1000");
    assertThat(((TextField) node("field:objects.ball.material.kd")).getText()).isEqualTo("0.25");
    click("reset:objects.ball.material.kd");
    assertThat(app.editor().scene().objects().get("ball").material().kd()).isEqualTo(Rgb.grey(0.7));
  }

  @Test
  void oneClickComparesGouraudWithPhongOnALinkedCamera() {
    openScene();
    Camera before = app.editor().scene().camera();
    clickOn(at(node("compare"), 0.3, 0.5));
    settle();
    drag(at(node("view:1"), 0.5, 0.8)).dropBy(60, 0);
    settle();
    Scene shared = app.editor().setup().get().scene();
    assertThat(shared.camera()).isNotEqualTo(before);
    assertThat(showsExactly("view:0", shared.with("shading.frequency", "gouraud"))).isTrue();
    assertThat(showsExactly("view:1", shared.with("shading.frequency", "phong"))).isTrue();
  }

  @Test
  void aLightMovesByDraggingAndByKeys() {
    openScene();
    Supplier<Vec3> light = () -> app.editor().scene().lights().get("key").position();
    Vec3 start = light.get();
    drag(node("light:0:key")).dropBy(200, 0);
    settle();
    Vec3 dragged = light.get();
    assertThat(dragged.x()).isGreaterThan(start.x() + 1);
    type(KeyCode.F6, KeyCode.S);
    settle();
    assertThat(light.get().y()).isLessThan(dragged.y());
  }

  @Test
  void everyParameterHasANamedControl() {
    openScene();
    Scene scene = app.editor().scene();
    Stream<String> offered =
        Stream.of(SettingsTab.values())
            .flatMap(
                tab ->
                    tab
                        .paths(scene, new SettingsTab.Owners("ball", Optional.empty(), "key"))
                        .stream())
            .map(parameterPath -> parameterPath.parameter().pattern());
    assertThat(offered)
        .containsAll(
            Parameters.all().stream()
                .map(Parameter::pattern)
                .filter(pattern -> !pattern.contains(".parts."))
                .toList());
    for (String tab : List.of("Material", "Light", "Shadow", "Object", "Scene")) {
      clickButton(tab);
      assertThat(
              showing(
                  node ->
                      node instanceof Control
                          && node.isFocusTraversable()
                          && node.getAccessibleText() == null
                          && !(node instanceof Labeled labelled && !labelled.getText().isEmpty())))
          .as(tab)
          .isEmpty();
    }
  }

  @Test
  void randomUseOfTheRealControlsBreaksNothingAndUndoesToTheFirstPicture() {
    openScene();
    int[] first = shown("view:0").pixels();
    Random random = new Random(8);
    for (int round = 0; round < 40; round++) {
      List<Node> controls =
          new ArrayList<>(
              showing(
                  node ->
                      (node instanceof Slider
                              || node instanceof ToggleButton
                              || node instanceof CheckBox)
                          && !node.isDisabled()
                          && node.localToScene(0, 0).getY() < 660
                          && !String.valueOf(node.getId())
                              .matches(".*(size|segments|supersample|samples|radius)")));
      controls.sort(
          Comparator.<Node>comparingDouble(node -> node.localToScene(0, 0).getY())
              .thenComparingDouble(node -> node.localToScene(0, 0).getX()));
      Node control = controls.get(random.nextInt(controls.size()));
      clickOn(at(control, control instanceof Slider ? 0.05 + 0.9 * random.nextDouble() : 0.5, 0.5));
      settle();
      assertThat(app.editor().messages().current().get().map(Messages.Message::text).orElse(""))
          .doesNotContain("internal error");
    }
    assertThat(app.editor().canUndo().get()).isTrue();
    interact(
        () -> {
          while (app.editor().canUndo().get()) {
            app.editor().undo();
          }
        });
    settle();
    assertThat(Arrays.equals(shown("view:0").pixels(), first)).isTrue();
  }

  @Test
  void undoTakesBackATypedValueWhileItsFieldStillHasTheKeyboard() {
    openScene();
    var before = read(() -> app.editor().scene());
    enter("field:objects.ball.material.kd", "0.3");
    assertThat(read(() -> app.editor().scene())).isNotEqualTo(before);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(read(() -> app.editor().scene())).isEqualTo(before);
  }
}
