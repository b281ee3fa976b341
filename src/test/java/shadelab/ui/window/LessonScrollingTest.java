package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import shadelab.testing.ExerciseKit;
import shadelab.testing.FileKit;

/** A part of a card that opens below the bottom of the lesson pane is scrolled into view. */
class LessonScrollingTest extends WindowFixture {
  private static final String LONG_TEXT = "This paragraph makes the step long.\n\n".repeat(40);

  @Test
  void theHintsTheShowMeQuestionAndTheOtherVersionsOfAnExerciseComeIntoView() {
    String longHint = "Use the dot product of the normal and the light's direction. ".repeat(4);
    open(ExerciseKit.write(folder, "## Write\n", "## Write\n" + LONG_TEXT, "Use dot.", longHint));
    click("next");
    CodeArea code = (CodeArea) node("code");
    interact(() -> code.replaceText(ExerciseKit.answer("float cosine = 0.0;")));
    settle();

    pressAtEndOfPage("Hint");
    assertInView("Another hint");
    pressAtEndOfPage("Show me");
    assertInView("Keep trying");
    clickButton("Keep trying");
    pressAtEndOfPage("Start over");
    pressAtEndOfPage("Other versions (1)");
    assertInView("Use this version");
  }

  @Test
  void theShowMeQuestionAndTheSolutionOfAGoalComeIntoView() {
    String goal =
        """
        ```lab
        controls: [ambient]
        goal: {text: Brighten it., check: [brightness > 0.9], solution: {ambient: 1}}
        ```
        """;
    String start = "---\nscene: {objects: {ball: {}}}\n---\n## Brighten\n\n";
    open(FileKit.write(folder, "lesson.md", start + LONG_TEXT + goal));

    pressAtEndOfPage("Show me");
    assertInView("Show the solution");
    clickButton("Show the solution");
    assertInView("Use the solution");
  }

  @Test
  void aQuestionsButtonComesIntoViewOnceThereIsAnAnswerToCheck() {
    String start = "---\nscene: {objects: {ball: {}}}\n---\n## Count\n\n";
    String question = "```lab\nask: {question: How many?, answer: 6}\n```\n\n";
    open(FileKit.write(folder, "lesson.md", start + LONG_TEXT + question));
    TextInputControl field = (TextInputControl) node("answer:0");
    interact(() -> field.setText("5"));
    settle();
    assertInView("Check");
  }

  private void pressAtEndOfPage(String label) {
    ScrollPane scroller = scrollerOf(button(label));
    interact(() -> scroller.setVvalue(1));
    settle();
    clickButton(label);
  }

  private void assertInView(String label) {
    Node button = button(label);
    ScrollPane scroller = scrollerOf(button);
    Bounds place = read(() -> scroller.sceneToLocal(button.localToScene(button.getLayoutBounds())));
    assertThat(place.getMinY()).as("the top of " + label).isNotNegative();
    assertThat(place.getMaxY()).as("the bottom of " + label).isLessThan(read(scroller::getHeight));
  }

  private ScrollPane scrollerOf(Node node) {
    return read(
        () ->
            Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .orElseThrow());
  }
}
