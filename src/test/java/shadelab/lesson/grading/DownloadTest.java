package shadelab.lesson.grading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.lesson.grading.ClassKit.handIn;
import static shadelab.lesson.grading.ClassKit.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.app.cli.Run;
import shadelab.lesson.file.Course;
import shadelab.testing.FileKit;

class DownloadTest {
  @TempDir Path folder;

  private static List<String> columns(Run run, String... names) throws IOException {
    return GradingTest.rows(run.out()).stream()
        .map(row -> Stream.of(names).map(row::get).collect(joining("|")))
        .toList();
  }

  @Test
  void aHandInIsKnownByItsContentAndEveryOtherFileGetsARow() throws IOException {
    String ada = "Ada_11_assignsubmission_file/";
    Run run =
        ClassKit.grade(
            folder,
            zip(
                ada + "a/b/c/d/e/.json",
                handIn("Ada", "1/2", 1).replace("\"goals\"", "\"late\": 1, \"goals\""),
                ada + ".DS_Store",
                "x",
                "Bo_12_assignsubmission_file_w.txt",
                ("\uFEFF" + handIn("Bo", "7", 1)).getBytes(StandardCharsets.UTF_16LE),
                "Cy_13_assignsubmission_file_/w",
                zip("in.zip", zip("Ada_11_assignsubmission_file/w", handIn("Cy", "0,5", 2))),
                "Di_14_assignsubmission_file/report.docx",
                zip("word/document.xml", "<a/>"),
                "__MACOSX/._w.json",
                "x"),
            "--totals");
    assertThat(columns(run, "id", "name", "points", "out of"))
        .containsExactly("11|Ada|2|2", "12|Bo|0.5|2", "13|Cy|2|2", "14|Di||");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains("report.docx: this is not a hand-in");
    assertThat(run.status()).isZero();
  }

  @Test
  void theLatestCountsAndBothRowsSaySo() throws IOException {
    Run run =
        ClassKit.grade(
            folder,
            zip(
                "adal_LATE_7_5001_w.json",
                handIn("Ada L.", "7", 9),
                "adal_LATE_7_5002_w-1.json",
                handIn("ada", "0.5", 2)),
            "--totals");
    assertThat(columns(run, "points", "detail"))
        .containsExactly(
            "0.5|the latest of 2 hand-ins",
            "|superseded: only the latest hand-in is graded, which is adal_LATE_7_5001_w.json of"
                + " 2026-03-09T09:00:00Z");
  }

  @Test
  void namesThatOnlyLookLikeAPlatformsDoNotMergeStudents() throws IOException {
    Run run =
        ClassKit.grade(
            folder,
            zip(
                "lab_1_2_ada.json",
                handIn("Ada", "7", 1),
                "lab_1_2_bo.json",
                handIn("Bo", "7", 2),
                "x.json",
                handIn("BO ", "0.5", 3)),
            "--totals");
    assertThat(columns(run, "points")).containsExactly("0.5", "", "2");
  }

  @Test
  void aBrokenOrEndlessInnerZipSpoilsOnlyItself() throws IOException {
    byte[] nested = zip("w.json", handIn("Deep", "1", 1));
    byte[] cut = Arrays.copyOf(nested, 40);
    for (int i = 0; i < 8; i++) {
      nested = zip("z.zip", nested);
    }
    Run run =
        ClassKit.grade(
            folder,
            zip("a.zip", cut, "b.zip", nested, "c.json", handIn("Cy", "0.5", 1)),
            "--totals");
    assertThat(columns(run, "points")).containsExactly("", "", "2");
    assertThat(run.err())
        .contains(
            "a.zip: Shadelab cannot read this file as a zip", "too many zips inside one another");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void workOnARenamedLessonIsGradedAndOnAnUnknownOneIsListed() throws IOException {
    Run run =
        ClassKit.grade(
            folder,
            zip(
                "a.json", handIn("Ada", "0.5", 1).replace("\"cosines\"", "\"cosines (1)\""),
                "b.json", handIn("Bo", "0.4", 1).replace("osines", "ther")));
    assertThat(columns(run, "lesson", "answer", "result"))
        .containsExactly(
            "cosines|0.5|right", "cosines|1|right", "cther|0.4|not graded", "cther|1|not graded");
  }

  @Test
  void theSummaryNamesTheMissingAndCountsMistakesOfTheLatestWorkOnly() {
    Path download =
        FileKit.write(
            folder,
            "d.zip",
            zip(
                "a.json",
                handIn("Ada", "0.87", 1),
                "b.json",
                handIn("Bo", "0.87", 2),
                "b0.json",
                handIn("Bo", "3", 1),
                "c.json",
                handIn("Cy", "0.5", 1).replaceFirst("\"tries\": 1", "\"tries\": 3"),
                "d.json",
                handIn("Di", "0.5", 1),
                "Ed_15_assignsubmission_file/w.pdf",
                "%PDF"));
    List<Course> course = List.of(Course.of(FileKit.write(folder, "cosines.md", ClassKit.QUIZ)));
    Grader grader = new Grader(course);
    ClassSummary summary =
        ClassSummary.of(
            ClassMarks.of(Submission.in(download), grader), Assignment.of(course, grader));
    ClassSummary.Task sixty = new ClassSummary.Task("Cosines", "Two questions", "Sixty degrees?");
    assertThat(summary)
        .isEqualTo(
            new ClassSummary(
                4,
                1.25,
                0,
                List.of("Ed"),
                List.of(new ClassSummary.Tally(sixty, "", 3, 4)),
                List.of(new ClassSummary.Tally(sixty, "0.87", 2, 4))));
    assertThat(Submission.isDownload(download)).isTrue();
  }

  @Test
  void aHandInMayKeepTheMarkdownFenceThatItWasPastedIn() throws IOException {
    Run run =
        ClassKit.grade(
            folder,
            zip(
                "a.json", "```json\n" + handIn("Ada", "0.5", 1) + "```\n",
                "b.md", "My work:\r\n\r\n~~~\r\n" + handIn("Bo", "0.5", 1) + "~~~\r\nThanks",
                "c.txt", "```" + handIn("Cy", "}```", 1).strip() + "```",
                "d.json", "```\n" + handIn("Di", "0.5", 1).substring(0, 90) + "\n```"),
            "--totals");
    assertThat(columns(run, "points")).containsExactly("2", "2", "0.5", "");
    assertThat(run.err()).contains("d.json:3: this hand-in file is damaged");
  }

  @Test
  void semicolonsBringDecimalCommas() {
    assertThat(ClassKit.grade(folder, zip("a.json", handIn("Ada", "0.5", 1)), "--semicolons").out())
        .contains(";\"0,5\";\"right\";\"1,5\";\"1,5\";", ";1;\"right\";\"0,5\";");
  }

  @Test
  void aFolderIsGradedAlikeOnceItHoldsItsOwnMarks() throws IOException {
    Path in = FileKit.write(folder, "in/a.json", handIn("Ada", "0.5", 1)).getParent();
    Files.createSymbolicLink(in.resolve("loop"), in);
    Object[] words = {
      "grade",
      in,
      "--lessons",
      FileKit.write(folder, "cosines.md", ClassKit.QUIZ),
      "-o",
      in.resolve("marks.csv")
    };
    Run.of(words);
    assertThat(Run.of(words).err()).isEmpty();
    assertThat(Files.readAllLines(in.resolve("marks.csv"))).hasSize(3);
  }

  @Test
  void anAnswerCountsInEitherUnicodeFormOfItsAccents() {
    String lesson =
        "---\n"
            + "title: T\n"
            + "---\n"
            + "## Étape\n"
            + "```lab\n"
            + "ask: {question: Côté?, choices: [Éclairé, Gris, Noir], answer: [Éclairé, Gris]}\n"
            + "```\n";
    String handIn =
        handIn("Ada", "Éclairé\\nGris", 1)
            .replace("cosines", "t")
            .replace("Two questions", "Étape")
            .replace("Sixty degrees?", "Côté?");
    Run run =
        Run.of(
            "grade",
            FileKit.write(folder, "a.json", handIn),
            "--lessons",
            FileKit.write(folder, "t.md", Normalizer.normalize(lesson, Normalizer.Form.NFD)));
    assertThat(run.out()).contains("\"right\",1,1");
  }
}
