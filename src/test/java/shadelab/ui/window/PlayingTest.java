package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadelab.app.cli.Run;
import shadelab.scene.Vec3;
import shadelab.testing.LessonKit;

class PlayingTest extends WindowFixture {
  @Test
  void aLessonIsPlayedToItsEndAndItsExportIsGraded() {
    open(LessonKit.write(folder));
    assertThat(showing(node -> "view:0".equals(node.getId())))
        .as("the picture before the prediction")
        .isEmpty();
    click("choice:0:Striped");
    click("commit:0");
    assertThat(text("verdict:0")).isEqualTo("That is right.");
    assertThat(showsExactly("view:1", app.editor().scene().with("shadows.method", "ray"))).isTrue();
    type(KeyCode.PAGE_DOWN);
    settle();
    enter("answer:0", "5");
    assertThat(text("verdict:0")).startsWith("That is not right");
    enter("answer:0", "6");
    clickOn(node("answer:1")).write("It lifts");
    settle();
    assertThat(showing(node -> "goal-verdict".equals(node.getId()))).isEmpty();
    slide(node("slider:shadows.map.bias"), 0.65);
    assertThat(text("goal-verdict")).isEqualTo("Goal met.");
    click("commit:1");
    click("next");
    assertThat(node("lesson:acne")).isNotNull();
    Path handIn = folder.resolve("work.json");
    interact(() -> app.exporter().handIn("A student", handIn));
    settle();
    Run graded = Run.of("grade", handIn, "--lessons", folder);
    assertThat(graded.status()).isZero();
    assertThat(graded.out())
        .containsSubsequence(
            "\"Striped\",\"right\",1",
            "6,\"right\",1",
            "2 tries",
            "\"It lifts\",\"unmarked\"",
            "\"met\",1");
  }

  @Test
  void anAmbiguousNumberIsAskedAboutAndCostsNoTry() {
    open(LessonKit.write(folder, "answer: 6", "answer: 4096"));
    click("choice:0:Striped");
    click("commit:0");
    click("next");
    enter("answer:0", "4.096");
    assertThat(text("which-reading")).contains("4.0960", "4096");
    assertThat(read(() -> app.player().work().get().answers())).hasSize(1);
    click("reading:4.0960");
    assertThat(text("verdict:0")).isEqualTo("That is not right. Your number is too low.");
    enter("answer:0", "4,096");
    click("reading:4096");
    assertThat(text("verdict:0")).isEqualTo("That is right.");
    assertThat(read(() -> app.player().work().get().answers().get(1).tries())).isEqualTo(2);
  }

  @Test
  void aPredictionIsAnsweredByKeysAndAStepWithNoControlsGetsTheWholeWidth() {
    open(LessonKit.write(folder));

    type(KeyCode.SPACE, KeyCode.ENTER);
    settle();
    assertThat(text("verdict:0")).isEqualTo("Your prediction was wrong.");
    assertThat(node("view:0").getScene().getFocusOwner().getStyleClass()).contains("view");
    assertThat(showing(node -> node.getStyleClass().contains("side"))).isEmpty();

    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(showing(node -> "slider:shadows.map.bias".equals(node.getId()))).isNotEmpty();
  }

  @Test
  void anOutcomeThatMovesStartsAsThePredictionIsMade() {
    open(
        LessonKit.write(
            folder,
            "  why: A texel covers a slope.",
            "  before: {then-play: true}\nanimate: {parameter: ambient, from: 0.1, to: 0.2}"));
    click("choice:0:Striped");
    clickOn(node("commit:0"));
    await(() -> app.editor().scene().ambient().r() < 0.3);
  }

  @Test
  void aPresentersClickerLiftsTheCurtainAndThenTurnsThePage() {
    open(LessonKit.write(folder));
    interact(() -> app.preferences().presenting().set(true));
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(app.player().awaitingPrediction().get()).isFalse();
    assertThat(app.player().work().get().answers()).isEmpty();
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(app.player().position().get().orElseThrow().index()).isEqualTo(1);
  }

  @Test
  void theScrubberMovesTheAnimatedParameter() {
    open(
        LessonKit.write(
            folder,
            "controls:",
            "animate: {parameter: objects.ball.position, from: [-1, 1, 0], to: [1, 1, 0]}\n"
                + "controls:"));
    type(KeyCode.PAGE_DOWN);
    settle();
    slide(node("scrubber"), 1);
    assertThat(app.editor().scene().objects().get("ball").position()).isEqualTo(new Vec3(1, 1, 0));
    assertThat(text("animated-value")).isEqualTo("[1, 1, 0]");
    clickButton("Reset this step's settings");
    assertThat(app.editor().scene().objects().get("ball").position().x()).isZero();
  }
}
