package shadelab.lesson.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.lesson.grading.ClassKit.handIn;
import static shadelab.lesson.grading.ClassKit.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.app.cli.Run;
import shadelab.testing.FileKit;

class GradebookTest {
  private static final byte[] MOODLE =
      zip(
          "Ada_11_assignsubmission_file/w.json", handIn("Ada", "0.5", 1),
          "Bo_12_assignsubmission_file/w.json", handIn("Bo", "7", 1),
          "Cy_13_assignsubmission_file/w.pdf", "%PDF");
  private static final byte[] CANVAS =
      zip(
          "ada_11_9001_w.json",
          handIn("Ada", "0.5", 1),
          "bo_LATE_12_9002_w.json",
          handIn("Bo", "7", 1));
  private static final String EXPORT =
      """
      Student,ID,SIS Login ID,Section,Lab 1 (76),Lab 10 (77),Current Score
      ,,,,,Manual Posting,
          Points Possible,,,,"1,000.00",5.00,(read only)
      "B, Ada",11,007,A,%s,=1+1,
      "C, Bo",12,b,A,%s,4.00,80.00
      "D, Cy",13,c,A,3.00,,
      """;

  @TempDir Path folder;

  private Run fill(byte[] download, byte[] sheet, Object... flags) {
    return ClassKit.grade(
        folder,
        download,
        Stream.concat(
                Stream.of(
                    "--gradebook",
                    FileKit.write(folder, "sheet.csv", sheet),
                    "-o",
                    folder.resolve("out.csv")),
                Stream.of(flags))
            .toArray());
  }

  private String filled(Charset charset) throws IOException {
    return Files.readString(folder.resolve("out.csv"), charset);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments | Participant %d,NAME,Submitted,%s,10.00,"a, ""b""!" | Zoë | UTF-8 | UTF-8
          ID,Name,Nummer,Status,Bewertung,Bestwertung,Änderbar | Teilnehmer/in%d,NAME,7,x,%s,"10,00",Ja | Jürgen | UTF-8 | UTF-8
          Identifier;Full name;Status;Grade;Maximum Grade | Participant %d;NAME;x;%s;10 | Muñoz, José, Jr | windows-1252 | UTF-8
          Identifier;Full name;Status;Grade;Maximum Grade | Participant %d;NAME;x;%s;10 | Jiří Dvořák | windows-1250 | windows-1250
          Maximum Grade,Status,Identifier,Grade | 1.00E+01,x,Participant %d,%s | Participant | UTF-8 | UTF-8
          Номер;Имя;Статус;Оценка;Максимум | Участник%d;NAME;x;%s;10,00 | Пётр | windows-1251 | windows-1251
          Identifier,Full name,Status,Grade,Maximum Grade | Participant %d,NAME,x,%s,10.00 | 李 | UTF-16 | UTF-8
          """)
  void aWorksheetGetsItsGradesWithDecimalPointsAndNothingElseChanges(
      String header, String row, String name, Charset saved, Charset written) throws IOException {
    String sheet =
        Stream.of(name, "Bo", "Cy", "Di")
            .map(one -> row.replace("NAME", one) + "\r\n")
            .collect(joining("", header + "\r\n", ""));
    String second = row.contains("NAME") ? "Bo" : name;
    byte[] download =
        zip(
            name + "_11_assignsubmission_file/w.json", handIn("Ada", "0.5", 1),
            second + "_12_assignsubmission_file/w.json", handIn("Bo", "7", 1));
    Run run = fill(download, sheet.formatted(11, "", 12, "9", 13, "", 14, "3").getBytes(saved));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(filled(written))
        .isEqualTo(
            (saved.equals(written) ? "" : "\uFEFF")
                + sheet.formatted(11, "10.00", 12, "2.50", 13, "", 14, "3"));
    assertThat(run.out()).contains("Allow updating records");
  }

  @Test
  void anExportGetsTheNamedColumnAndKeepsAnExcusal() throws IOException {
    Run run = fill(CANVAS, EXPORT.formatted("EX", "").getBytes(UTF_8), "--column", "lab 1");
    assertThat(filled(UTF_8)).isEqualTo(EXPORT.formatted("EX", "250.00"));
    assertThat(run.err()).contains("B, Ada handed in work, but the sheet's existing grade `EX`");
    assertThat(run.out()).contains("Grades are entered for 1 of 3 students", "no hand-in: D, Cy");
  }

  @Test
  void aLessonThatWasNeverOpenedCountsInTheTotal() throws IOException {
    fill(
        CANVAS,
        EXPORT.formatted("", "").getBytes(UTF_8),
        "--column",
        "76",
        "--lessons",
        FileKit.write(folder, "more.md", ClassKit.QUIZ));
    assertThat(filled(UTF_8)).isEqualTo(EXPORT.formatted("500.00", "125.00"));
  }

  @Test
  void aGroupsHandInCountsForEachMemberAndNotForWhoeverHasItsNumber() throws IOException {
    String sheet =
        "Identifier,Full name,Group,Grade,Maximum Grade\n"
            + "Participant 1,P,Ada,%s,4\n"
            + "Participant 2,Q,Ada,%1$s,4\n"
            + "Participant 11,R,Bo,%s,4\n";
    fill(MOODLE, sheet.formatted("", "").getBytes(UTF_8));
    assertThat(filled(UTF_8)).isEqualTo(sheet.formatted("4.00", "1.00"));
  }

  @Test
  void workThatCannotBeEnteredIsNamed() throws IOException {
    Run run =
        fill(
            zip(
                "ada_11_9001_w.json",
                handIn("Ada", "0.5", 1),
                "bo_12_9002_w.json",
                handIn("Bo", "7", 1).replace("osines", "ther"),
                "ed_99_9003_w.json",
                handIn("Ed", "7", 1),
                "late.json",
                handIn("Flo", "7", 1)),
            EXPORT.formatted("", "").getBytes(UTF_8),
            "--column",
            "Lab 1");
    assertThat(filled(UTF_8)).isEqualTo(EXPORT.formatted("1000.00", ""));
    assertThat(run.err())
        .contains(
            "`cther` is not one of the known",
            "nobody with the id 99",
            "late.json: no grade is entered");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Student,ID,Section,A (1),B (2)~Points Possible,,,1,1~a,11,s,, | choose from `A (1)`, `B (2)` with --column
          Student,ID,Section,A (1)~Points Possible,,,0.00~a,11,s, | sheet.csv:2: the maximum
          Student,ID,Section,A (1)~Points Possible,,,1~a,5,s, | from the same assignment
          Identifier,Full name,Grade,Scale~Participant 11,a,,Bad/Good | grade type to Point
          Identifier,Full name,Grade,Maximum Grade | sheet.csv:1: this worksheet has no students
          ID,Name,Status,Bewertung,Bestwertung | sheet.csv:1: this worksheet has no students
          Student,ID,Section,A (1)~Points Possible,,,1 | sheet.csv:1: this gradebook has no students
          Identifier,Full name,Grade,Maximum Grade~Participant 11,Ada,,10 | the sheet is from Moodle
          Name,Mark,Note~Ada,,x | neither Moodle's
          Identifier,Full name,Grade,Maximum Grade~Participant 11,"a,,10 | sheet.csv:2: a quotation mark
          """)
  void aSheetThatCannotBeFilledIsRefusedWithItsCause(String sheet, String cause) {
    Run run = fill(CANVAS, sheet.replace('~', '\n').getBytes(UTF_8));
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }

  @Test
  void theGradesThatChangeAreCounted() {
    Run run = fill(CANVAS, EXPORT.formatted("1000", "7.50").getBytes(UTF_8), "--column", "76");
    assertThat(run.out()).contains("This changes 1 grade that the sheet had.");
  }
}
