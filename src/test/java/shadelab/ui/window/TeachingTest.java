package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.assertj.core.api.Assertions;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.lesson.progress.StudentWork;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.SceneKit;

/** The means of a lesson in format 2, in the window. */
class TeachingTest extends WindowFixture {
  private static final String LESSON =
      """
      ---
      format: 2
      scene: ball.yaml
      glossary: terms.md
      focus: {arrows: [], inspector: [], parts: [n, l, v]}
      recap: [Bias cures acne.]
      ---

      ## Look

      Here is a shadow
      map.

      ```lab
      views: [{label: Picture}, {panel: side-view}]
      pin: [320, 400]
      predict:
        question: Which?
        before: {hide: 2, set: {ambient: 0.1}}
        choices: {This: Not that one., That: ''}
        answer: That
      ```

      ## Match

      ```lab
      set: {shadows: {method: map, map: {size: 256, bias: 0}}}
      controls: [shadows.map.bias]
      goal:
        text: Match it.
        allow: controls
        target: {shadows.method: ray}
        check: [target < 1%]
        solution: {shadows.map.bias: 0.002}
      ```
      """;

  private void openLesson() {
    FileKit.write(folder, "ball.yaml", LessonKit.SCENE);
    FileKit.write(folder, "terms.md", "## Shadow map\n\nDepths from the light.\n");
    open(FileKit.write(folder, "lesson.md", LESSON));
  }

  private boolean shows(String id) {
    return !showing(node -> id.equals(node.getId())).isEmpty();
  }

  private void dragHandle(Class<? extends Handle.Action> action, int right, int down) {
    Node picture = node("view:1");
    PaintResult.Diagram diagram = (PaintResult.Diagram) picture.getUserData();
    Vector2dc place =
        diagram.handles().stream()
            .filter(handle -> action.isInstance(handle.action()))
            .findFirst()
            .orElseThrow()
            .position();
    double scale = picture.getLayoutBounds().getWidth() / diagram.width();
    drag(read(() -> picture.localToScreen(scale * place.x(), scale * place.y())))
        .dropBy(right, down);
    settle();
  }

  @Test
  void theSetUpShowsUntilThePredictionAndThenTheSideViewMovesTheRealScene() {
    openLesson();
    assertThat(shows("cover:1")).isTrue();
    assertThat(shows("term:Shadow map")).isTrue();
    Scene setUp = app.editor().scene();
    assertThat(setUp.ambient()).isEqualTo(Rgb.grey(0.1));
    push(KeyCode.SHORTCUT, KeyCode.R);
    interact(() -> app.editor().selection().showEverything().set(true));
    assertThat(app.editor().content().focus().rows()).isEmpty();
    interact(() -> app.editor().selection().showEverything().set(false));
    assertThat(app.editor().scene()).isEqualTo(setUp);

    click("choice:0:This");
    click("commit:0");
    assertThat(shows("cover:1")).isFalse();
    assertThat(showing(node -> node instanceof Text text && text.getText().equals("Not that one.")))
        .hasSize(1);

    Scene start = app.editor().scene();
    Vector3d point = app.editor().selection().trackedPin().orElseThrow().point().vector();
    dragHandle(Handle.MoveLight.class, -40, 40);
    Vector3d lamp = app.editor().scene().lights().get("key").position().vector();
    assertThat(lamp.distance(-3, 5, 3)).isGreaterThan(0.5);
    assertThat(lamp.distance(point)).isCloseTo(point.distance(-3, 5, 3), Assertions.within(0.02));
    dragHandle(Handle.MoveEye.class, 0, -20);
    assertThat(app.editor().scene().camera()).isNotEqualTo(start.camera());
    assertThat(showsExactly("view:0", app.editor().scene())).isTrue();
    dragHandle(Handle.MovePin.class, 40, 0);
    assertThat(app.editor().selection().frozenFraming().get())
        .as("the drawing does not jump after a drag")
        .isPresent();
    assertThat(app.editor().selection().trackedPin().orElseThrow().point().vector().distance(point))
        .isGreaterThan(0.1);

    interact(() -> app.preferences().presenting().set(true));
    settle();
    assertThat(shows("cover:1")).as("a lecture ignores the saved answer").isTrue();
    assertThat(shows("presenting")).as("and says so").isTrue();
    interact(() -> app.preferences().presenting().set(false));
    settle();
    assertThat(shows("presenting")).isFalse();
    assertThat(shows("cover:1")).isFalse();
  }

  @Test
  void aShortCutIsSetAsideTheTargetIsFullSizeAndTheRecapStartsAgain() {
    openLesson();
    click("choice:0:That");
    click("commit:0");
    click("next");
    assertThat(node("target").getLayoutBounds()).isEqualTo(node("view:0").getLayoutBounds());
    assertThat(showsExactly("target", app.editor().scene().with("shadows.method", "ray"))).isTrue();

    interact(() -> SceneKit.edit(app.editor(), "shadows.method", "ray"));
    settle();
    assertThat(shows("goal-verdict")).isFalse();
    assertThat(text("set-aside")).endsWith("ignore your changes to Shadows.");
    clickButton("Undo these changes");
    enter("field:shadows.map.bias", "0.002");
    assertThat(text("goal-verdict")).isEqualTo("Goal met.");

    click("next");
    assertThat(shows("recap")).isTrue();
    clickButton("Start again");
    click("choice:0:This");
    click("commit:0");
    assertThat(text("verdict:0")).isEqualTo("Your prediction was wrong.");
    assertThat(app.player().savedWork().answers())
        .extracting(StudentWork.Answer::text)
        .containsExactly("That");
  }
}
