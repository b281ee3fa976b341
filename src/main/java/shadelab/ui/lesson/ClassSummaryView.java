package shadelab.ui.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.lesson.grading.Assignment;
import shadelab.lesson.grading.ClassMarks;
import shadelab.lesson.grading.ClassSummary;
import shadelab.lesson.grading.ClassWarnings;
import shadelab.lesson.grading.GradeTable;
import shadelab.lesson.grading.Gradebook;
import shadelab.lesson.grading.Roster;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Typefaces;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;

/**
 * A summary of a graded class for the instructor, with buttons that save the marks and fill in a
 * gradebook.
 */
public final class ClassSummaryView extends VBox {
  private static final int MAX_TALLIES = 4;

  private final ClassMarks marks;
  private final String course;
  private final Map<Assignment.LessonPoints, CheckBox> counted = new LinkedHashMap<>();
  private final MenuButton lessons = Widgets.styled(new MenuButton(), Styles.SMALL);
  private final Label headline = Widgets.paragraph("", "step-title");
  private final VBox page = Widgets.styled(new VBox(), "class-page");
  private final Label status = Widgets.paragraph("", "verdict");
  private final Label advice = Widgets.paragraph("");
  private final ChoiceBox<String> column = Widgets.styled(new ChoiceBox<>(), Styles.SMALL);
  private final Button choose =
      Widgets.button("Choose a gradebook…", this::chooseGradebook, Styles.SMALL);
  private final Button save =
      Widgets.button("Save with grades…", this::saveGradebook, Styles.SMALL, Styles.ACCENT);
  private final BackgroundWorker files;
  private Optional<Roster> roster = Optional.empty();
  private Optional<Gradebook> gradebook = Optional.empty();

  /**
   * Creates the summary.
   *
   * @param allLessons an assignment that contains every lesson of the course
   * @param files the worker that reads and writes the spreadsheets
   */
  public ClassSummaryView(
      ClassMarks marks, String course, Assignment allLessons, BackgroundWorker files) {
    this.files = files;
    this.marks = marks;
    this.course = course;
    for (Assignment.LessonPoints lesson : allLessons.lessons()) {
      CheckBox box = new CheckBox(lesson.title());
      box.setMnemonicParsing(false);
      box.setSelected(true);
      Typefaces.bindFont(box, box.textProperty());
      box.setOnAction(event -> refresh());
      counted.put(lesson, box);
    }
    lessons.setMnemonicParsing(false);
    Typefaces.bindFont(lessons, lessons.textProperty());
    lessons
        .getItems()
        .add(Widgets.item("Only lessons that students handed in", this::countAttempted));
    counted.values().forEach(box -> lessons.getItems().add(new CustomMenuItem(box, false)));
    MenuButton table = Widgets.styled(new MenuButton("Save a table of points"), Styles.SMALL);
    table.setMinWidth(USE_PREF_SIZE);
    table
        .getItems()
        .addAll(
            Widgets.item("One row for each task…", () -> saveTable(false)),
            Widgets.item("One row for each student and lesson…", () -> saveTable(true)));
    column.setAccessibleText("The assignment to fill in");
    column.setOnAction(event -> refresh());
    headline.setId("class-headline");
    status.setId("class-status");
    advice.setId("class-advice");
    getStyleClass().add("class");
    getChildren()
        .addAll(
            headline,
            lessons,
            Widgets.scrolling(page),
            status,
            advice,
            Widgets.row(table, Widgets.spacer(), choose, column, save));
    refresh();
  }

  /**
   * Loads a gradebook from Moodle or Canvas. Its list of students also shows who handed in nothing.
   */
  public void loadGradebook(Path sheet) {
    inBackground(
        () -> Roster.read(sheet),
        read -> {
          roster = Optional.of(read);
          choose.setText("Choose another gradebook…");
          column.getItems().setAll(read.columns().stream().map(Roster.Column::heading).toList());
          column.setStyle(Typefaces.styleFor(String.join("", column.getItems())));
          column.setValue(read.columns().size() == 1 ? column.getItems().get(0) : null);
          refresh();
        });
  }

  private void countAttempted() {
    counted.forEach(
        (lesson, box) ->
            box.setSelected(new Assignment(List.of(lesson)).isAttemptedIn(marks.entries())));
    refresh();
  }

  private void refresh() {
    Assignment assignment =
        new Assignment(
            counted.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList());
    ClassSummary summary = ClassSummary.of(marks, assignment);
    headline.setText(
        summary.students() == 0
            ? "No student has handed in work on these lessons"
            : Words.plural(summary.students(), "student")
                + ", with a mean of "
                + Numbers.brief(summary.meanPoints(), 3)
                + " points out of "
                + Numbers.brief(assignment.outOf(), 6));
    lessons.setText(
        "Counting "
            + assignment.lessons().size()
            + " of "
            + Words.plural(counted.size(), "lesson")
            + " in “"
            + course
            + "”");
    fillGradebook(assignment);
    page.getChildren().clear();
    List<String> missing = gradebook.map(Gradebook::absent).orElse(summary.missing());
    section(
        gradebook
            .map(filled -> "Students with " + filled.absence())
            .orElse("Students with missing work"),
        Stream.of(
                missing.isEmpty()
                    ? (gradebook.isPresent() ? "Nobody." : "")
                    : String.join(" · ", missing),
                gradebook.isPresent() ? "" : "Choose a gradebook to see who sent no file at all.")
            .filter(line -> !line.isEmpty())
            .map(Widgets::paragraph));
    List<String> notes =
        gradebook
            .map(filled -> Stream.concat(filled.errors().stream(), filled.warnings().stream()))
            .orElseGet(
                () ->
                    Stream.concat(
                        ClassWarnings.of(marks).stream(),
                        marks.entries().stream()
                            .filter(entry -> entry.status() == ClassMarks.Status.NOT_GRADED)
                            .map(ClassMarks.Entry::message)))
            .map(this::shortened)
            .toList();
    if (!notes.isEmpty()) {
      page.getChildren()
          .add(
              Widgets.collapsible(
                  Words.plural(notes.size(), "warning") + " to check",
                  notes.size() < 4
                      || summary.students() == 0
                      || gradebook.filter(filled -> !filled.errors().isEmpty()).isPresent(),
                  () ->
                      Widgets.styled(
                          new VBox(
                              notes.stream()
                                  .map(note -> Widgets.paragraph(note, "faint"))
                                  .toArray(Node[]::new)),
                          "items")));
    }
    section(
        "Hardest tasks (students who were wrong, tried again or viewed the solution)",
        tallies(summary.hardest()));
    section("Most common mistakes", tallies(summary.mistakes()));
    if (summary.writtenAnswers() > 0) {
      page.getChildren()
          .add(
              Widgets.paragraph(
                  "The table of points includes "
                      + Words.plural(summary.writtenAnswers(), "written answer")
                      + " for you to read.",
                  "faint"));
    }
  }

  private void fillGradebook(Assignment assignment) {
    gradebook = Optional.empty();
    showStatus(roster.isPresent() ? "Choose the assignment to fill in." : "", false);
    roster
        .filter(unused -> column.getValue() != null)
        .ifPresent(
            sheet ->
                attempt(
                    () -> {
                      Gradebook filled =
                          new Gradebook(sheet, sheet.column(column.getValue()), marks, assignment);
                      gradebook = Optional.of(filled);
                      showStatus(filled.summary(), false);
                    }));
    advice.setText(Words.typeset(gradebook.flatMap(Gradebook::uploadAdvice).orElse("")));
    Widgets.setShown(advice, !advice.getText().isEmpty());
    Widgets.setShown(column, column.getItems().size() > 1);
    Widgets.setShown(save, roster.isPresent());
    save.setDisable(gradebook.isEmpty());
  }

  /**
   * Shortens the file name at the start of a message. The name becomes relative to the downloaded
   * zip or folder.
   */
  private String shortened(String message) {
    return Words.typeset(
        marks.entries().stream()
            .map(ClassMarks.Entry::source)
            .filter(source -> message.startsWith(source.displayPath()))
            .findFirst()
            .map(source -> source.file() + message.substring(source.displayPath().length()))
            .orElse(message));
  }

  private void section(String title, Stream<? extends Node> lines) {
    VBox box = Widgets.styled(new VBox(lines.toArray(Node[]::new)), "items");
    if (!box.getChildren().isEmpty()) {
      box.getChildren().add(0, Widgets.label(title, "pane-title"));
      page.getChildren().add(box);
    }
  }

  private static Stream<Node> tallies(List<ClassSummary.Tally> all) {
    return all.stream()
        .limit(MAX_TALLIES)
        .map(
            tally -> {
              ClassSummary.Task task = tally.task();
              ProgressBar bar =
                  Widgets.styled(
                      new ProgressBar((double) tally.students() / tally.tried()), Styles.SMALL);
              VBox words =
                  new VBox(
                      Widgets.label(
                          tally.mistake().isEmpty() ? task.prompt() : "“" + tally.mistake() + "”"),
                      Widgets.label(
                          tally.mistake().isEmpty()
                              ? task.lesson() + " ▸ " + task.step()
                              : task.prompt(),
                          "faint"));
              words.setMinWidth(0);
              return Widgets.row(
                  Widgets.styled(
                      new VBox(Widgets.label(tally.students() + " of " + tally.tried()), bar),
                      "tally"),
                  Widgets.growing(words));
            });
  }

  private void chooseGradebook() {
    FileChoosers.open(
            getScene().getWindow(),
            "Choose Moodle's grading worksheet or Canvas's gradebook",
            FileChoosers.FileType.CSV)
        .ifPresent(this::loadGradebook);
  }

  private void saveGradebook() {
    gradebook.ifPresent(
        filled -> save(Disk.stem(roster.orElseThrow().sheet().file()) + "-filled", filled.bytes()));
  }

  private void saveTable(boolean totals) {
    char separator = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ';' : ',';
    save(totals ? "totals" : "marks", GradeTable.csv(marks, totals, separator).getBytes(UTF_8));
  }

  private void save(String stem, byte[] table) {
    FileChoosers.save(getScene().getWindow(), "Save", FileChoosers.FileType.CSV, stem)
        .ifPresent(
            path ->
                inBackground(
                    () -> {
                      Disk.write(path, table);
                      return path;
                    },
                    written -> showStatus("Saved " + path.getFileName(), false)));
  }

  private <T> void inBackground(Supplier<T> work, Consumer<T> done) {
    Messages.whenDone(files.enqueue(work), done, error -> showStatus(error.text(), true));
  }

  /**
   * Runs work, and shows any error in this view. The main window's messages would be hidden behind
   * this view.
   */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException error) {
      showStatus(error.text(), true);
    }
  }

  private void showStatus(String text, boolean isError) {
    status.setText(Words.typeset(text));
    Widgets.setPseudoClass(status, "wrong", isError);
    Widgets.setShown(status, !text.isEmpty());
  }
}
