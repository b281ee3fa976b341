package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.ui.control.PictureView;

/** Tests the parts of a lesson that react to the student: links, live values, goals and reviews. */
class ActiveLessonTest extends WindowFixture {

  private static final String FLOOR =
      """
      ---
      format: 2
      equation: [ambient, lambert]
      scene:
        camera: {position: [0, 3, 3], target: [0, 0, 0]}
        ambient: 0
        lights: {sun: {label: Main light, type: directional, direction: [0, -1, 0]}}
        objects: {floor: {shape: plane, scale: 9, material: {color: 1, kd: 1, ks: 0}}}
      ---

      ## Tilt

      Try [a low light](set:lights.sun.direction=[4,-3,0]&pin=320,240).
      N·L is <value:pin.n-dot-l>, and x is <value:lights.sun.direction.x>.

      ```lab
      panels: [cosine]
      focus: {inspector: []}
      ```

      ## Match

      ```lab
      panels: [cosine]
      controls: [lights.sun.intensity]
      goal:
        text: Match the target.
        target: {lights.sun.intensity: 0.5}
        check: [target < 1%]
        why: Half the light gives half the brightness.
        solution: {lights.sun.intensity: 0.5}
      ```
      """;

  private boolean shows(String id) {
    return !showing(node -> id.equals(node.getId())).isEmpty();
  }

  @Test
  void aLinkChangesTheSceneAndTheValuesAndTheEquationFollow() {
    open(FileKit.write(folder, "floor.md", FLOOR));
    assertThat(text("value:pin.n-dot-l")).isEqualTo("?");
    assertThat(text("value:lights.sun.direction.x")).isEqualTo("0");
    click("set:lights.sun.direction=[4,-3,0]&pin=320,240");
    assertThat(text("value:pin.n-dot-l")).isEqualTo("0.600");
    assertThat(text("value:lights.sun.direction.x")).isEqualTo("4");
    assertThat(text("equation:lambert").strip()).isEqualTo("0.600");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(text("value:pin.n-dot-l")).isEqualTo("1.000");
    assertThat(showing(node -> node instanceof Labeled name && "Main light".equals(name.getText())))
        .hasSize(1);
  }

  @Test
  void aWideTableLeavesEachColumnRoomForItsLongestWord() {
    String table =
        """
        | The first column has a very long heading | Normal | So does the third column of this table |
        |---|---|---|
        | a | b | c |

        """;
    open(FileKit.write(folder, "floor.md", FLOOR.replace("Try [", table + "Try [")));
    Node word =
        showing(node -> node instanceof Text text && text.getText().equals("Normal")).get(0);
    double fontSize = read(() -> ((Text) word).getFont().getSize());
    assertThat(read(() -> word.getLayoutBounds().getHeight())).isLessThan(2 * fontSize);
  }

  @Test
  void aNewStepNeverShowsThePicturesOfTheStepBefore() {
    open(FileKit.write(folder, "floor.md", FLOOR));
    List<Node> pictures = List.of(node("view:0"), node("panel:cosine"));
    List<Node> notes = read(() -> List.of(anyNode("drawing:0"), anyNode("drawing:cosine")));
    interact(
        () -> {
          app.player().goToStep(1);
          assertThat(pictures).allMatch(view -> ((PictureView) view).picture().isEmpty());
          assertThat(notes).allMatch(Node::isVisible);
        });
    settle();
    assertThat(read(() -> pictures.stream().map(view -> ((PictureView) view).picture()).toList()))
        .allMatch(Optional::isPresent);
    assertThat(notes).noneMatch(Node::isVisible);
  }

  @Test
  void theTargetCannotBePinnedAndTheGoalIsExplainedOnlyOnceItIsMet() {
    open(FileKit.write(folder, "floor.md", FLOOR));
    click("next");
    clickOn(at(node("target"), 0.8, 0.8));
    settle();
    assertThat(app.editor().selection().pin().get()).isEmpty();
    assertThat(
            showing(
                node ->
                    node instanceof Labeled message
                        && String.valueOf(message.getText()).contains("cannot inspect the target")))
        .isNotEmpty();
    assertThat(shows("goal-why")).isFalse();
    interact(
        () ->
            app.editor()
                .edit(app.player().position().get().orElseThrow().step().controls().get(0), "0.5"));
    settle();
    assertThat(shows("goal-why")).isTrue();
  }

  @Test
  void aTargetBesideThePictureCoversNoneOfIt() {
    open(
        FileKit.write(
            folder, "floor.md", FLOOR.replace("  check:", "  compare: side-by-side\n  check:")));
    click("next");
    assertThat(at(node("target"), 0, 0).getX()).isGreaterThan(at(node("view:0"), 1, 0).getX());
    assertThat(shown("target").width()).isEqualTo(shown("view:0").width());
  }

  @Test
  void aWrongPredictionIsMarkedAndIsReviewedAtTheEndOfItsPart() {
    String first = LessonKit.LESSON.replace("format: 1", "format: 2\nrecap: [Done.]\npart: One");
    FileKit.write(folder, "ball.yaml", LessonKit.SCENE);
    Path one = FileKit.write(folder, "1.md", first);
    Path two =
        FileKit.write(folder, "2.md", FLOOR.replace("format: 2", "format: 2\nrecap: [Done.]"));
    FileKit.write(folder, "3.md", FLOOR.replace("format: 2", "format: 2\npart: Two"));
    open(one);
    click("choice:0:Even");
    click("commit:0");
    click("next");
    assertThat(button("✗")).isNotNull();
    click("next");
    assertThat(shows("recap")).isTrue();

    interact(() -> app.opener().open(two));
    settle();
    interact(app.player()::finish);
    await(() -> anyNode("review-offer").isVisible());
    clickButton("Start the review");
    click("review:Striped");
    assertThat(text("review-verdict")).isEqualTo("That is right.");
    await(() -> ((PictureView) anyNode("review-picture")).picture().isPresent());
    clickButton("Open this step");
    assertThat(text("verdict:0")).as("the first answer stays").contains("wrong");
  }

  private Node anyNode(String id) {
    return window.getScene().getRoot().lookupAll("*").stream()
        .filter(node -> id.equals(node.getId()))
        .findFirst()
        .orElseThrow();
  }
}
