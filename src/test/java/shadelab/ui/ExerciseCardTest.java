package shadelab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import javafx.scene.control.Label;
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
    assertThat(text("exercise-verdict")).contains("Two known mistakes");
    assertThat(((Parent) node("mistakes")).getChildrenUnmodifiable()).hasSize(2);

    answer("float cosine = 0.0;");
    assertThat(text("exercise-detail"))
        .contains("yours is (0.30, 0.30, 0.30) and the target (1.00");
    assertThat(text("where")).startsWith("Pixel ");

    clickButton("Show me");
    assertThat(text("exercise-verdict")).doesNotContain("Passed");
    clickButton("Show me, for no points");
    assertThat(text("exercise-verdict")).isEqualTo("Passed, with the solution shown.");

    clickButton("Lessons");
    assertThat(
            showing(node -> node.getStyleClass().contains("part-title")).stream()
                .map(node -> ((Label) node).getText()))
        .containsExactlyInAnyOrder("Look", "Code");
  }
}
