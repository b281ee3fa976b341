package shadelab.ui;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.Stage;
import shadelab.format.file.Disk;
import shadelab.lesson.export.Handout;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonWriter;
import shadelab.lesson.grading.GradeTable;
import shadelab.lesson.grading.Grader;
import shadelab.scene.Scene;
import shadelab.ui.control.Choosers;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Messages;
import shadelab.ui.model.Player;
import shadelab.view.LabState;

/** What students and instructors do with whole lessons. */
record LessonActions(Stage stage, Desk desk, Dialogs dialogs) {
  void openCourse() {
    Choosers.folder(stage, "Open a folder of lessons").ifPresent(desk::open);
  }

  void handIn() {
    dialogs
        .askText(
            "Export my work",
            "Your name, as your instructor knows it:",
            desk.preferences().name().get())
        .ifPresent(
            name ->
                Choosers.save(stage, "Export my work", Choosers.Kind.HAND_IN, name)
                    .ifPresent(path -> desk.handIn(name, path)));
  }

  void useOwnModel() {
    Choosers.open(stage, "Use my own model", Choosers.Kind.MODEL)
        .ifPresent(
            file ->
                desk.files()
                    .run(
                        () -> Choosers.readModel(file),
                        model -> desk.player().use(Optional.of(model)),
                        messages()::report));
  }

  /** The new lesson starts on the scene that is on screen. */
  void create() {
    Scene scene = desk.lab().setup().get().scene();
    Choosers.save(stage, "New lesson", Choosers.Kind.LESSON, "my-lesson")
        .ifPresent(
            path ->
                desk.files()
                    .run(
                        () -> {
                          LessonWriter.create(path, scene);
                          return path;
                        },
                        written -> {
                          desk.openAt(written, 0);
                          messages()
                              .say(
                                  Messages.Kind.WARNING,
                                  "Edit "
                                      + written
                                      + " in any text editor. Each time you save it, the lesson"
                                      + " reloads here.");
                        },
                        messages()::report));
  }

  void addStep() {
    LabState content = desk.lab().content();
    desk.player()
        .position()
        .get()
        .ifPresent(
            at ->
                dialogs
                    .askText("Add this as a step", "The step's heading:", "")
                    .ifPresent(
                        title ->
                            desk.files()
                                .run(
                                    () -> {
                                      LessonWriter.append(at.original(), title, content);
                                      return at.original().file();
                                    },
                                    file -> desk.openAt(file, Integer.MAX_VALUE),
                                    messages()::report)));
  }

  void saveHandout(boolean answers) {
    desk.player()
        .position()
        .get()
        .map(Player.Position::lesson)
        .ifPresent(
            lesson ->
                Choosers.save(
                        stage,
                        "Save a handout",
                        Choosers.Kind.HTML,
                        lesson.id() + (answers ? "-answers" : ""))
                    .ifPresent(
                        path ->
                            desk.export(
                                path,
                                () ->
                                    Disk.writeText(
                                        path,
                                        Handout.of(lesson.title(), List.of(lesson), answers)))));
  }

  /** Grades against the bundled lessons and the course that is open. */
  void grade() {
    List<Course> courses =
        Stream.concat(Stream.of(Course.bundled()), desk.course().get().stream()).toList();
    Choosers.folder(stage, "The folder of hand-ins")
        .ifPresent(
            folder ->
                Choosers.save(stage, "Save the grades", Choosers.Kind.CSV, "grades")
                    .ifPresent(
                        path ->
                            desk.files()
                                .run(
                                    () -> {
                                      GradeTable table = new GradeTable(new Grader(courses), false);
                                      table.add(folder);
                                      Disk.writeText(
                                          path,
                                          table.csv(
                                              DecimalFormatSymbols.getInstance()
                                                          .getDecimalSeparator()
                                                      == ','
                                                  ? ';'
                                                  : ','));
                                      return table.faults();
                                    },
                                    faults ->
                                        messages()
                                            .say(
                                                faults.isEmpty()
                                                    ? Messages.Kind.NEWS
                                                    : Messages.Kind.WARNING,
                                                Stream.concat(
                                                        Stream.of("Saved " + path.getFileName()),
                                                        faults.stream().limit(6))
                                                    .collect(joining("\n"))),
                                    messages()::report)));
  }

  private Messages messages() {
    return desk.lab().messages();
  }
}
