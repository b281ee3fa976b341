package shadelab.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.stage.Stage;
import shadelab.inspect.figure.LabState;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.FileNames;
import shadelab.io.model.ModelFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.export.Handout;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonWriter;
import shadelab.lesson.grading.Assignment;
import shadelab.lesson.grading.ClassMarks;
import shadelab.lesson.grading.Grader;
import shadelab.lesson.grading.Submission;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.lesson.ClassSummaryView;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.ViewSetup;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * The menu actions for lessons, such as handing in work, writing lessons, saving handouts and
 * grading.
 */
record LessonActions(Stage stage, AppModel app, Dialogs dialogs) {
  void openCourse() {
    FileChoosers.chooseFolder(stage, "Open a folder of lessons").ifPresent(app.opener()::open);
  }

  void handIn() {
    dialogs
        .askText(
            "Export my work",
            "Your name, as your instructor knows it:",
            app.preferences().name().get())
        .ifPresent(
            name ->
                FileChoosers.save(stage, "Export my work", FileChoosers.FileType.HAND_IN, name)
                    .ifPresent(path -> app.exporter().handIn(name, path)));
  }

  void useOwnModel() {
    FileChoosers.open(stage, "Use my own model", FileChoosers.FileType.MODEL)
        .ifPresent(
            file ->
                app.files()
                    .run(() -> FileChoosers.readModel(file), this::useModel, messages()::report));
  }

  private void useModel(Model model) {
    app.player().useModel(Optional.of(model));
    List<String> warnings = new ArrayList<>(ModelFiles.briefWarnings(model));
    if (model.materials().size() > 0) {
      warnings.add(
          0, "Your model is drawn with the lesson's material instead of its own material.");
    }
    messages().warn(warnings);
  }

  /** Creates a lesson file that starts with the current scene. */
  void create() {
    Scene scene = app.editor().setup().get().scene();
    FileChoosers.save(stage, "New lesson", FileChoosers.FileType.LESSON, "my-lesson")
        .ifPresent(
            path ->
                messages()
                    .whenDone(
                        app.writes()
                            .enqueue(
                                () -> {
                                  LessonWriter.create(path, scene);
                                  return path;
                                }),
                        written -> {
                          app.opener().openAt(written, 0);
                          messages()
                              .show(
                                  Messages.Severity.WARNING,
                                  "Edit "
                                      + written
                                      + " in any text editor. Each time you save it, the lesson"
                                      + " reloads here.");
                        }));
  }

  void addStep() {
    if (app.player().position().get().flatMap(at -> at.step().tasks().exercise()).isPresent()) {
      messages()
          .show(
              Messages.Severity.WARNING,
              "The views of an exercise cannot be added as a step. Go to a step that has no"
                  + " exercise, and set up the new step there.");
      return;
    }
    app.player()
        .position()
        .get()
        .ifPresent(
            at ->
                dialogs
                    .askText("Add this scene as a step", "The step's heading:", "")
                    .ifPresent(title -> append(at.original(), title)));
  }

  /**
   * Appends the current state to a lesson as a new step. The step refers to its shaders by file
   * name, so the shaders are saved first.
   */
  private void append(Lesson lesson, String title) {
    ViewSetup setup = app.editor().setup().get();
    LabState shown = app.editor().content();
    List<Scene> scenes = Bundled.contains(lesson.file()) ? List.of() : shown.scenes();
    messages()
        .whenDone(
            app.shaderSaver()
                .saveAll(scenes, Disk.folderOf(lesson.file()), true)
                .thenApply(setup::withShaders)
                .thenApply(
                    saved ->
                        new LabState(
                            saved.scene(),
                            saved.views(),
                            shown.panels(),
                            shown.pin(),
                            shown.sweep(),
                            shown.focus()))
                .thenCompose(
                    content ->
                        app.writes()
                            .enqueue(
                                () -> {
                                  LessonWriter.append(lesson, title, content);
                                  return lesson.file();
                                })),
            file -> app.opener().openAt(file, Integer.MAX_VALUE));
  }

  void saveHandout(boolean answers) {
    app.player()
        .position()
        .get()
        .map(LessonPlayer.Position::lesson)
        .ifPresent(
            lesson ->
                FileChoosers.save(
                        stage,
                        "Save a handout",
                        FileChoosers.FileType.HTML,
                        lesson.id() + (answers ? "-answers" : ""))
                    .ifPresent(
                        path ->
                            app.exporter()
                                .export(
                                    path,
                                    () ->
                                        Disk.writeText(
                                            path,
                                            Handout.of(
                                                lesson.title(), List.of(lesson), answers)))));
  }

  void gradeZip() {
    FileChoosers.open(stage, "Choose the zip from Moodle or Canvas", FileChoosers.FileType.ZIP)
        .ifPresent(this::grade);
  }

  void gradeFolder() {
    FileChoosers.chooseFolder(stage, "Choose the folder of hand-ins").ifPresent(this::grade);
  }

  /** Grades a zip or a folder of hand-ins against the open course and the bundled lessons. */
  void grade(Path download) {
    Course course = app.courses().opened().get().orElseGet(Course::bundled);
    messages()
        .whenDone(
            app.exports()
                .<Supplier<Node>>enqueue(
                    () -> {
                      Grader grader = new Grader(List.of(Course.bundled(), course));
                      Assignment allLessons = Assignment.of(List.of(course), grader);
                      ClassMarks marks = ClassMarks.of(Submission.in(download), grader);
                      return () ->
                          new ClassSummaryView(marks, course.name(), allLessons, app.writes());
                    }),
            view -> dialogs.view(FileNames.of(download), view.get()));
  }

  private Messages messages() {
    return app.editor().messages();
  }
}
