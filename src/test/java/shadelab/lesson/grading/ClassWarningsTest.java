package shadelab.lesson.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.lesson.grading.ClassKit.handIn;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.app.cli.Run;
import shadelab.testing.FileKit;

class ClassWarningsTest {
  @TempDir Path folder;

  private Run grade(String firstQuestion) {
    return Run.of(
        "grade",
        FileKit.write(folder, "a.json", handIn("Ada", "Half\\nDim", 1)),
        "--lessons",
        FileKit.write(
            folder,
            "cosines.md",
            ClassKit.QUIZ.replace("question: Sixty degrees?, answer: 0.5", firstQuestion)));
  }

  @Test
  void aRewordedChoiceIsNamedUntilTheLessonSaysWhatItBecame() {
    String question =
        "question: Sixty degrees?, choices: [A half, Dim, All], answer: [A half, Dim]";
    assertThat(grade(question).err())
        .contains("warning: in `cosines`, 1 student chose `Half; Dim` for `Sixty degrees?`");
    Run mended = grade(question + ", renamed: {Half: A half}");
    assertThat(mended.err()).isEmpty();
    assertThat(mended.out()).contains("\"right\",1.5,1.5");
    assertThat(grade(question + ", renamed: {A half: Half}").err())
        .contains("cosines.md:8: `A half` is still a choice");
  }

  @Test
  void workOnAQuestionThatIsGoneIsNamed() {
    assertThat(grade("id: new, question: Ninety?, answer: 0").err())
        .contains("1 student did `Sixty degrees?`, which the lesson no longer has");
  }

  @Test
  void aMarkThatRestsOnAReadingOfANumberIsNamed() {
    Run run =
        Run.of(
            "grade",
            FileKit.write(folder, "a.json", handIn("Ada", "4.096", 1)),
            "--lessons",
            FileKit.write(
                folder, "cosines.md", ClassKit.QUIZ.replace("answer: 0.5", "answer: 4096")));
    assertThat(run.out()).contains("\"right\",1.5,1.5");
    assertThat(run.err()).contains("check the points for `4.096`", "marked right as 4096");
  }

  @Test
  void exportsUnderTwoNamesInOneSubmissionAreNamed() {
    Run run =
        ClassKit.grade(
            folder,
            ClassKit.zip(
                "Ada_11_assignsubmission_file/a.json", handIn("Ada", "7", 1),
                "Ada_11_assignsubmission_file/b.json", handIn("Bo", "0.5", 2)));
    assertThat(run.err()).contains("exported under the names `Ada` and `Bo`");
  }

  @Test
  void oneExportFromTwoStudentsIsNamedAndEqualAnswersAreNot() {
    Run run =
        ClassKit.grade(
            folder,
            ClassKit.zip(
                "Ada_11_assignsubmission_file/w.json", handIn("Ada", "0.5", 1),
                "Bo_12_assignsubmission_file/w.json", handIn("Ada", "0.5", 1),
                "Cy_13_assignsubmission_file/w.json", handIn("Cy", "0.5", 1)));
    assertThat(run.err().lines())
        .containsExactly(
            "warning: the same hand-in, exported under the name `Ada`, came from Ada; Bo");
    assertThat(run.status()).isZero();
  }
}
