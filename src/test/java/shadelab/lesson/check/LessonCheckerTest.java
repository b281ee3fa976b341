package shadelab.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.inspect.measure.Meter;
import shadelab.lesson.Step;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.Goal;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;

class LessonCheckerTest {
  @TempDir Path folder;

  private List<String> failures(String... replacements) {
    return new LessonChecker()
        .check(LessonKit.read(folder, replacements)).stream()
            .filter(finding -> !finding.passed())
            .map(LessonChecker.Finding::text)
            .toList();
  }

  @Test
  void theCoverIsTheSolvedLastStepUnlessAStepIsNamed() {
    assertThat(LessonKit.read(folder).cover().shadows().map().bias()).isEqualTo(0.002);
    assertThat(LessonKit.read(folder, "title:", "cover: 1\ntitle:").cover().shadows().map().bias())
        .isZero();
    assertThatThrownBy(() -> LessonKit.read(folder, "title:", "cover: 3\ntitle:"))
        .hasMessageContaining("acne.md:3: `cover` must be the number of a step, from 1 to 2");
  }

  @Test
  void greekSymbolsTypesetWithoutTheGreekProseFonts() {
    assertThat(failures("$d'$", "$δ + \\alpha$")).isEmpty();
    assertThatThrownBy(() -> failures("$d'$", "$\\text{δ}$"))
        .hasMessageContaining("cannot be typeset");
  }

  @Test
  void anAnimationKnowsHowFarAlongItsStepOpens() {
    Step step =
        LessonKit.read(
                folder,
                "controls:",
                "animate: {parameter: lights.key.position.x, from: -4, to: 0}\ncontrols:")
            .steps()
            .get(1);

    assertThat(step.animation().orElseThrow().fractionIn(step.scene())).isEqualTo(0.25);
  }

  @Test
  void aTrueLessonPasses() {
    assertThat(failures()).isEmpty();
  }

  @Test
  void aFalseClaimFailsWithItsLine() {
    assertThat(failures("acne > 5%", "acne < 5%"))
        .singleElement()
        .asString()
        .contains("acne.md:22: expected `acne < 5%`, but it is");
  }

  @Test
  void aClaimMayBeAboutAChange() {
    assertThat(failures("acne > 5%", "{set: {shadows.map.bias: 0.002}, check: [acne < 5%]}"))
        .isEmpty();
    assertThat(failures("acne > 5%", "{set: {shadows.map.bias: 0.002}, check: [acne > 5%]}"))
        .hasSize(1);
  }

  @Test
  void aGoalMustStartUnmet() {
    assertThat(failures("acne < 1%", "acne < 100%"))
        .singleElement()
        .asString()
        .contains(":36: the goal is met before");
  }

  @Test
  void aSolutionMustMeetItsGoal() {
    assertThat(failures("bias: 0.002", "bias: 0.9"))
        .singleElement()
        .asString()
        .contains(":36: the solution should give `leak < 2%`, but");
  }

  @Test
  void aTargetIsMatchedFromTheStudentsOwnCamera() {
    Step step =
        LessonKit.read(
                folder,
                "check: [acne < 1%, leak < 2%]",
                "check: [target < 0.01%]\n  target: {shadows.map.bias: 0.002}")
            .steps()
            .get(1);
    Goal goal = step.tasks().goal().orElseThrow();
    Scene turned = step.scene().withCamera(step.scene().camera().orbit(1, 0));
    assertThat(Goal.isMet(goal.read(List.of(turned), Optional.empty(), new Meter()))).isFalse();
    assertThat(
            Goal.isMet(
                goal.read(List.of(turned.with(goal.solution())), Optional.empty(), new Meter())))
        .isTrue();
  }

  @Test
  void lookingAtNothingMeetsNoGoal() {
    Step step = LessonKit.read(folder).steps().get(1);
    assertThat(
            Goal.isMet(
                step.tasks()
                    .goal()
                    .orElseThrow()
                    .read(
                        List.of(step.scene().with("camera.target", "[0, 50, 9]")),
                        Optional.empty(),
                        new Meter())))
        .isFalse();
  }

  @Test
  void aLinkToAnotherLessonsStepIsFollowed() {
    FileKit.write(folder, "b.md", "---\ntitle: B\n---\n## Two words\n");
    Path file =
        FileKit.write(
            folder, "a.md", "---\ntitle: A\n---\n## One\n[x](b.md#two-words)\n\n[y](b.md#three)\n");
    assertThat(new LessonChecker().check(LessonReader.read(file)))
        .filteredOn(finding -> finding.outcome() == LessonChecker.Outcome.WARNING)
        .singleElement()
        .extracting(LessonChecker.Finding::text)
        .asString()
        .contains("a.md:7: the link leads nowhere", "three");
  }
}
