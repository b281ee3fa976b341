package shadelab.lesson.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.lesson.grading.ClassKit.handIn;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.app.cli.Run;
import shadelab.io.file.Disk;
import shadelab.testing.FileKit;

/**
 * Tests which row receives a submission's grade, and what is reported when the match is uncertain.
 */
class OwnersTest {
  private static final String GERMAN =
      "ID,Vollständiger Name,Abteilung,Status,Gruppe,Bewertung,Bestwertung\n";
  private static final String CANVAS = "Student,ID,Section,Lab (7)\nPoints Possible,,,10\n";

  @TempDir Path folder;

  /** Fills in a sheet from files that are all hand-ins with full marks. */
  private Run fill(String sheet, String... files) {
    Object[] entries =
        Stream.of(files)
            .map(file -> file.endsWith(".json") ? file : file + "_assignsubmission_file/w.json")
            .flatMap(file -> Stream.of(file, handIn(file, "0.5", 1)))
            .toArray();
    return ClassKit.grade(
        folder,
        ClassKit.zip(entries),
        "--gradebook",
        FileKit.write(folder, "sheet.csv", sheet),
        "-o",
        folder.resolve("out.csv"));
  }

  /** Returns the first cell of each row that received a grade. */
  private List<String> graded() {
    return Disk.readText(folder.resolve("out.csv"))
        .lines()
        .filter(line -> line.contains(",10.00"))
        .map(line -> line.split(",")[0])
        .toList();
  }

  private static String member(int id, String name, String group) {
    return "T" + id + "," + name + ",Optik,Zur Bewertung abgegeben," + group + ",,10\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Gruppe A      | Gruppe A_13
          Ada's: N/L    | Adas NL_13
          R & D         | R amp; D_13
          team_2        | team 2_13
          Cy            | Cy_13
          第一组         | 第一组_13
          Standardgruppe | Standardgruppe
          """)
  void aGroupIsFoundByItsNameInAnyLanguageAndNeverByItsNumber(String group, String name) {
    Run run =
        fill(
            GERMAN + member(11, "Ada", group) + member(12, "Bo", group) + member(13, "Cy", "B"),
            name);
    assertThat(graded()).containsExactly("T11", "T12");
    assertThat(run.status()).isZero();
    assertThat(run.err().contains("Ada and Bo get the same grade")).isEqualTo(!name.contains("_"));
  }

  @Test
  void groupsThatCannotBeToldApartOrFoundAreReported() {
    Run run =
        fill(
            GERMAN
                + member(11, "Ada", "1/2")
                + member(12, "Bo", "12")
                + member(13, "Cy", "Team 11")
                + member(14, "Di", "D"),
            "12_5",
            "Team 1.1_13",
            "D_11");
    assertThat(graded()).containsExactly("T14");
    assertThat(run.err())
        .contains("several groups have the name `12`", "no group called `Team 1.1`");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aParticipantNeedsBothTheirNumberAndTheirName() {
    Run run =
        fill(
            """
            Identifier,Full name,Status,Grade,Maximum grade
            Participant 11,Ada O'Neil,Submitted for grading,,10
            Participant 12,Bo Li,Submitted for grading,,10
            Participant 13,Cy Young,Submitted for grading,,10
            """,
            "Ada ONeil_11",
            "s123 Li Bo_12",
            "Blue team_13");
    assertThat(graded()).containsExactly("Participant 11", "Participant 12");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("the id 13 belongs to Cy Young in the sheet, and not to `Blue team`");
  }

  @Test
  void aSheetWithoutNamesIsMatchedByNumberOnlyIfItCannotHaveGroups() {
    String sheet = "Identifier,%s,Grade,Maximum grade\nParticipant 11,%s,,10\n";
    assertThat(fill(sheet.formatted("Group", "B"), "Ada_11").err()).contains("not to `Ada`");
    assertThat(fill(sheet.formatted("Full name", ""), "Ada_11").err()).contains("by number alone");
    assertThat(graded()).containsExactly("Participant 11");
  }

  @Test
  void anonymousWorkIsMatchedByNumberAndAnonymousGroupsByName() {
    String sheet =
        """
        ID,Status,Gruppe,Bewertung,Bestwertung
        Teilnehmer/in11,Zur Bewertung abgegeben,A,,10
        Teilnehmer/in12,Keine Abgabe,B,,10
        """;
    assertThat(fill(sheet, "Teilnehmerin_11").out()).contains("no hand-in: Teilnehmer/in12");
    assertThat(graded()).containsExactly("Teilnehmer/in11");
    fill(sheet, "A_12");
    assertThat(graded()).containsExactly("Teilnehmer/in11");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed | Submitted for grading | Draft (not submitted) - Graded | Yes | No
          ID,Name,Status,Bewertung,Bestwertung,Änderbar | Zur Bewertung abgegeben | Entwurf (nicht abgegeben) | Ja | Nein
          ID,Имя,Статус,Оценка,Максимум,Этап,Изменяема | Отправлено для оценивания | Черновик (не отправлен) | x,Да | x,Нет
          """)
  void aLockedRowIsLeftAloneAndADraftIsReported(
      String header, String submitted, String draft, String yes, String no) {
    String rows = "%s\nP1,Ada,%s,,10,%s\nP2,Bo,%s,,10,%3$s\nP3,Cy,%2$s,4,10,%s\n";
    Run run = fill(rows.formatted(header, submitted, yes, draft, no), "Ada_1", "Bo_2", "Cy_3");
    assertThat(graded()).containsExactly("P1", "P2");
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("Bo gets 10.00 for a draft"),
            line -> assertThat(line).contains("Cy earned 10.00, which is not entered"));
    assertThat(run.out()).contains("Grades are entered for 2 of 3").doesNotContain("This changes");
  }

  @Test
  void inAnUnknownLanguageTheInstructorIsToldWhatWasNotChecked() {
    Run run = fill("Kod,Izena,Egoera,Nota,Gehienez,Alda\nP1,Ada,Zirriborroa,,10,Bai\n", "Ada_1");
    assertThat(graded()).containsExactly("P1");
    assertThat(run.err()).contains("work of Ada is only a draft", "not check for locked grades");
  }

  @ParameterizedTest
  @CsvSource({"Identifier,Full name,Grade,Maximum grade", "ID,Name,Bewertung,Bestwertung"})
  void notesAboveAndBelowTheHeadingsAreKept(String id, String name, String grade, String most) {
    String headings = String.join(",", id, name, grade, most);
    Run run = fill("Week 3\n" + headings + "\nLab 1,checked\nP1,Ada,,10\nP2,Bo,,10\n", "Ada_1");
    assertThat(graded()).containsExactly("P1");
    assertThat(run.out()).contains("1 of 2 students under `" + grade + "`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          team_2_4713_998878_work.json                  | Bo | `team_2` seems to be a group
          team_101_4713_998878_work.json                | Bo | `team_101` seems to be a group
          team_5_LATE_4713_998878_work.json             | Bo | `team_5` seems to be a group
          bo_4713_998878_20261234_work.json             | Bo |
          bo_4713_998878_Cy_5_assignsubmission_file.json | Bo |
          cy_5_4713_998878_work.json                    | Cy |
          team_5_4713_998878_work.json                  |    | could be 4713 or 5
          team_5_4800_998878_work.json                  |    | could be 4800 or 5
          lab_5_2_work.json                             |    | belongs to Cy
          cy_4713_998878_work.json                      |    | belongs to Bo
          anon_04713_998878_work.json                   |    | anonymous
          Cy_5_assignsubmission_file_work.json          |    | the sheet is from Canvas
          """)
  void aCanvasNameIsSplitWithTheHelpOfTheSheet(String file, String owner, String said) {
    Run run = fill(CANVAS + "Ada,4712,S,\nBo,4713,S,\nCy,5,S,\n", "ada_4712_990000_w.json", file);
    assertThat(graded()).isEqualTo(owner == null ? List.of("Ada") : List.of("Ada", owner));
    assertThat(run.status()).isEqualTo(owner == null ? 1 : 0);
    assertThat(run.err().lines()).hasSize(said == null ? 0 : 1).allMatch(one -> one.contains(said));
    assertThat(run.out().contains("their group may have one"))
        .isEqualTo(run.err().contains("seems to be a group"));
  }

  @Test
  void canvasGroupsThatEndInTheSameNumberAreBothGraded() {
    fill(CANVAS + "Ada,4712,S,\nBo,4713,S,\n", "a_200_4712_9001_w.json", "b_200_4713_9002_w.json");
    assertThat(graded()).containsExactly("Ada", "Bo");
  }

  @Test
  void fullWidthBracketsStillMarkAnAssignment() {
    Run run = fill(CANVAS.replace("(7)", "（7）") + "Ada,11,S,\n", "ada_11_9001_w.json");
    assertThat(graded()).containsExactly("Ada");
    assertThat(run.err()).contains("Canvas will not recognize the heading");
  }
}
