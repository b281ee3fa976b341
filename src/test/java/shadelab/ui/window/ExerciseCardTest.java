package shadelab.ui.window;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import shadelab.testing.ExerciseKit;
import shadelab.testing.FileKit;

class ExerciseCardTest extends WindowFixture {
  private void answer(String lines) {
    CodeArea code = (CodeArea) node("code");
    interact(() -> code.replaceText(ExerciseKit.answer(lines)));
    settle();
  }

  @Test
  void theMarkersSurviveEveryKeyAndALineOf80CharactersFits() {
    open(ExerciseKit.write(folder));
    click("next");
    CodeArea code = (CodeArea) node("code");
    interact(code::requestFocus);
    push(KeyCode.SHORTCUT, KeyCode.A);
    write("1;", 1);
    assertThat(read(() -> code.getText())).isEqualTo(ExerciseKit.answer("1;"));
    type(KeyCode.DELETE, KeyCode.UP, KeyCode.BACK_SPACE);
    push(KeyCode.SHORTCUT, KeyCode.SLASH);
    interact(
        () -> {
          code.selectRange(5, 0, 6, 0);
          code.moveSelectedText(0);
        });
    assertThat(read(() -> code.getText())).isEqualTo(ExerciseKit.answer("1;"));

    answer("float cosine = 0.5; //" + "-".repeat(56));
    int end = read(() -> code.getAbsolutePosition(6, 80));
    assertThat(read(() -> code.getCharacterBoundsOnScreen(end - 1, end).orElseThrow().getMaxX()))
        .isBetween(at(code, 0.9, 0).getX(), at(code, 1, 0).getX() - 5);
    assertThat(at(node("view:1"), 0, 0).getY()).isGreaterThan(at(node("view:0"), 0, 0.99).getY());
  }

  @Test
  void selectingAllTextDoesNotScrollAwayFromTheStudentsLines() {
    open(ExerciseKit.write(folder));
    click("next");
    CodeArea code = (CodeArea) node("code");
    answer("float cosine = 0.5;" + "\n".repeat(80));
    interact(
        () -> {
          code.moveTo(0);
          code.showParagraphAtTop(0);
          code.requestFocus();
        });
    settle();
    push(KeyCode.SHORTCUT, KeyCode.A);
    settle();
    assertThat(read(() -> code.getSelectedText())).isEqualTo(read(() -> code.getText()));
    assertThat(read(() -> code.firstVisibleParToAllParIndex())).isZero();
  }

  private String words(String id) {
    Node holder = node(id);
    return read(() -> textsUnder(holder).map(word -> ((Text) word).getText()).collect(joining()));
  }

  private static Stream<Node> textsUnder(Node node) {
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(ExerciseCardTest::textsUnder)
        : Stream.of(node).filter(Text.class::isInstance);
  }

  @Test
  void theFaultyLineShowsTheTargetsValueAndOneClickComparesThePictures() {
    open(ExerciseKit.write(folder));
    click("next");
    CodeArea code = (CodeArea) node("code");
    answer(
        "vec3 way = lamp - vPosition;\n  float cosine = max(dot(normalize(vNormal), way), 0.0);");
    assertThat(words("diagnosis"))
        .startsWith("Line 7: way points the right way, but its length is 6");
    assertThat(read(() -> code.getParagraph(6).getParagraphStyle())).contains("erroneous");
    assertThat(read(() -> code.getParagraph(7).getParagraphStyle())).doesNotContain("erroneous");
    assertThat(words("values:7"))
        .matches("way = \\(-\\d\\.\\d+, .*\\)target \\(-0\\.\\d+, 0\\.\\d+, 0\\.\\d+\\)");

    clickButton("Compare way");
    assertThat(shownVariables()).containsExactly("way:7:19", "way:7:12");
    // The comparison follows the diagnosis to the next error, and ends when the answer passes.
    answer(
        "vec3 way = normalize(lamp - vPosition);\n  float cosine = dot(normalize(vNormal), way);");
    assertThat(shownVariables()).allMatch(shown -> shown.startsWith("cosine:8:"));
    answer(ExerciseKit.RIGHT);
    assertThat(shownVariables()).containsExactly("none", "none");
  }

  private List<String> shownVariables() {
    return read(
        () ->
            app.editor().content().scenes().stream()
                .map(scene -> scene.show().variable())
                .toList());
  }

  @Test
  void aVertexShaderThatDrawsNothingIsDebuggedAtOneVertex() {
    String shader =
        "in vec4 position;\n"
            + "uniform mat4 modelViewMatrix, projectionMatrix;\n"
            + "void main() {\n"
            + "// yours: begin\n"
            + "gl_Position = %s;\n"
            + "// yours: end\n"
            + "}\n";
    FileKit.write(
        folder, "a.vert", shader.formatted("projectionMatrix * modelViewMatrix * position"));
    open(
        FileKit.write(
            folder,
            "a.md",
            "---\n"
                + "scene: {objects: {ball: {shader: {vertex: a.vert}}}}\n"
                + "---\n"
                + "## A\n"
                + "```lab\n"
                + "exercise: {text: Place it., file: a.vert}\n"
                + "```\n"));
    CodeArea code = (CodeArea) node("code");
    interact(() -> code.replaceText(shader.formatted("modelViewMatrix * position")));
    settle();
    assertThat(text("where")).matches("Vertex \\d+, which is not drawn");
    assertThat(words("values:5")).matches("gl_Position = \\(.*, 1\\)target \\(.*\\)");
    assertThat(showing(node -> node.getStyleClass().contains("notice")))
        .map(notice -> ((Label) notice).getText())
        .singleElement()
        .asString()
        .contains("Its z is less than −w");
  }

  @Test
  void typingNeverPressesShowMe() {
    open(ExerciseKit.write(folder));
    click("next");
    CodeArea code = (CodeArea) node("code");
    clickButton("Hint");
    clickButton("Another hint");
    write(" a b");
    assertThat(read(() -> code.getText()))
        .as("a hint leaves the keyboard in the editor")
        .contains(" a b");

    Node showMe = button("Show me");
    interact(showMe::requestFocus);
    type(KeyCode.SPACE, KeyCode.ENTER);
    settle();
    assertThat(showing(node -> "show-me-question".equals(node.getId()))).isEmpty();

    clickButton("Show me");
    push(KeyCode.SHIFT, KeyCode.TAB);
    type(KeyCode.X, KeyCode.SPACE, KeyCode.ENTER);
    settle();
    assertThat(read(() -> app.player().exercise().solution().get())).isEmpty();

    // A student who uses only the keyboard can still press the button on purpose.
    type(KeyCode.TAB).push(KeyCode.SHIFT, KeyCode.TAB).type(KeyCode.SPACE);
    settle();
    assertThat(read(() -> app.player().exercise().solution().get())).isPresent();
  }

  @Test
  void theSecondClickOfADoubleClickNeverShowsTheSolution() {
    open(ExerciseKit.write(folder));
    click("next");
    clickButton("Show me");
    Node confirm = button("Show the solution");

    pressAndRelease(confirm, 2);
    assertThat(read(() -> app.player().exercise().solution().get())).isEmpty();
    pressAndRelease(confirm, 1);
    assertThat(read(() -> app.player().exercise().solution().get())).isPresent();
  }

  /** The test makes the events itself, because a robot's click count depends on the clock. */
  private void pressAndRelease(Node button, int clickCount) {
    for (EventType<MouseEvent> type :
        List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      boolean isDown = type.equals(MouseEvent.MOUSE_PRESSED);
      MouseEvent event =
          new MouseEvent(
              type,
              0,
              0,
              0,
              0,
              MouseButton.PRIMARY,
              clickCount,
              false,
              false,
              false,
              false,
              isDown,
              false,
              false,
              false,
              false,
              true,
              null);
      interact(() -> button.fireEvent(event));
    }
    settle();
  }

  @Test
  void aLessonLeadsToAnExerciseWhichIsFailedDebuggedAndShown() {
    ExerciseKit.write(folder, "title:", "part: Code\ntitle:");
    open(
        FileKit.write(
            folder,
            "first.md",
            "---\n"
                + "part: Look\n"
                + "practice: {lesson: lambert.md, step: write, text: It}\n"
                + "---\n"
                + "## Only\n"));
    click("next");
    click("practice");
    CodeArea code = (CodeArea) node("code");
    assertThat(read(() -> code.getParagraph(code.getCurrentParagraph()).getParagraphStyle()))
        .contains("yours");

    answer("float cosine = dot(vNormal, normalize(lamp - vPosition));");
    assertThat(text("exercise-verdict")).contains("Your code has two mistakes");
    assertThat(((Parent) node("mistakes")).getChildrenUnmodifiable()).hasSize(2);

    answer("float cosine = 0.0;");
    assertThat(words("diagnosis")).startsWith("Line 7: cosine is the same everywhere");
    assertThat(text("where")).startsWith("Pixel ");

    clickButton("Show me");
    assertThat(showing(node -> "solution".equals(node.getId()))).isEmpty();
    clickButton("Show the solution");
    assertThat(node("solution").lookupAll(".word"))
        .map(word -> ((Text) word).getText())
        .contains("normalize");
    assertThat(read(() -> code.getText())).isEqualTo(ExerciseKit.answer("float cosine = 0.0;"));
    clickButton("Use the solution");
    assertThat(text("exercise-verdict")).isEqualTo("You passed, after seeing the solution.");
    clickButton("Other versions (1)");
    clickButton("Use this version");
    assertThat(read(() -> code.getText())).isEqualTo(ExerciseKit.answer("float cosine = 0.0;"));

    clickButton("Lessons");
    assertThat(
            showing(node -> node.getStyleClass().contains("part-title")).stream()
                .map(node -> ((Label) node).getText()))
        .containsExactlyInAnyOrder("Look", "Code");
  }
}
