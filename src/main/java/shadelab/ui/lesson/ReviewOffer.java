package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.progress.WrongPrediction;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/**
 * The card that starts a {@link PredictionReview}. It appears on the recap page of the last lesson
 * in each part of a course, if the student got any of that part's predictions wrong.
 */
final class ReviewOffer extends VBox {

  private final AppModel app;

  ReviewOffer(AppModel app, Lesson lesson) {
    this.app = app;
    setId("review-offer");
    getStyleClass().add("task");
    Widgets.setShown(this, false);
    Course course = app.courses().opened().get().orElseGet(Course::bundled);
    StudentWork current = app.player().savedWork();
    app.worker("review")
        .run(
            () ->
                course.partEndingWith(lesson).stream()
                    .flatMap(
                        file ->
                            lesson.isIn(file)
                                ? WrongPrediction.in(lesson, current).stream()
                                : stored(file))
                    .toList(),
            this::offer,
            app.editor().messages()::report);
  }

  /** Reads a lesson only if it has saved work, because reading a lesson loads its models. */
  private Stream<WrongPrediction> stored(Path file) {
    return app.work().find(file).work().stream()
        .flatMap(work -> WrongPrediction.in(LessonReader.read(file), work).stream());
  }

  private void offer(List<WrongPrediction> wrong) {
    getChildren()
        .setAll(
            Widgets.label("REVIEW", "task-kind"),
            Widgets.paragraph(
                (wrong.size() == 1
                        ? "One of your predictions in this part of the course was wrong."
                        : wrong.size()
                            + " of your predictions in this part of the course were wrong.")
                    + " A second try helps you to remember the right answer. Your first answers"
                    + " stay saved."),
            Widgets.button(
                "Start the review",
                () -> app.courses().review().set(wrong),
                Styles.SMALL,
                Styles.ACCENT));
    Widgets.setShown(this, !wrong.isEmpty());
  }
}
