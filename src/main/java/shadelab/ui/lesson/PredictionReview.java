package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.progress.WrongPrediction;
import shadelab.lesson.task.Question;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/**
 * Offers a second try at the predictions that the student got wrong, one at a time. It appears on
 * the recap page of the last lesson in each part of a course. The second tries are not recorded.
 */
final class PredictionReview extends VBox {

  private final AppModel app;
  private List<WrongPrediction> wrong = List.of();

  PredictionReview(AppModel app, Lesson lesson) {
    this.app = app;
    setId("review");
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

  private void offer(List<WrongPrediction> found) {
    wrong = found;
    Button start = Widgets.button("Start the review", () -> ask(0), Styles.SMALL, Styles.ACCENT);
    getChildren()
        .setAll(
            Widgets.label("REVIEW", "task-kind"),
            Widgets.paragraph(
                (found.size() == 1
                        ? "One of your predictions in this part of the course was wrong."
                        : found.size()
                            + " of your predictions in this part of the course were wrong.")
                    + " A second try helps you to remember the right answer. It does not change"
                    + " your points."),
            start);
    Widgets.setShown(this, !found.isEmpty());
  }

  private void ask(int number) {
    WrongPrediction prediction = wrong.get(number);
    Question question = prediction.question();
    VBox outcome = Widgets.styled(new VBox(), "reply");
    getChildren()
        .setAll(
            Widgets.label("REVIEW · " + (number + 1) + " OF " + wrong.size(), "task-kind"),
            Widgets.paragraph(
                prediction.lesson().title() + ": " + prediction.step().title(), "faint"),
            new ProseView(question.prompt(), app.preferences()));
    if (question.form() instanceof Question.Choice choice && !choice.several()) {
      ToggleGroup group = new ToggleGroup();
      choice.options().forEach(option -> getChildren().add(row(question, option, group, outcome)));
    } else {
      getChildren()
          .add(
              Widgets.button(
                  "Show the answer",
                  () ->
                      outcome
                          .getChildren()
                          .setAll(
                              Widgets.paragraph(
                                  "The answer is: " + question.answer().replace("\n", "; ")),
                              new ProseView(question.why(), app.preferences())),
                  Styles.SMALL));
    }
    boolean isLast = number == wrong.size() - 1;
    getChildren()
        .addAll(
            outcome,
            Widgets.styled(
                new FlowPane(
                    Widgets.button(
                        isLast ? "End the review" : "Next question",
                        isLast ? () -> offer(wrong) : () -> ask(number + 1),
                        Styles.SMALL),
                    Widgets.button(
                        "Open this step",
                        () -> app.opener().open(prediction.link()),
                        Styles.SMALL)),
                "trials"));
    ScrollRequest.sendFor(this);
  }

  private HBox row(Question question, Question.Option option, ToggleGroup group, VBox outcome) {
    RadioButton button = new RadioButton();
    button.setToggleGroup(group);
    button.setId("review:" + option.text().plain());
    button.setAccessibleText(option.text().plain());
    button.setMinWidth(USE_PREF_SIZE);
    Widgets.observe(
        () -> {
          if (button.isSelected()) {
            Label verdict =
                Widgets.paragraph(
                    option.right() ? "That is right." : "That is not right.", "verdict");
            verdict.setId("review-verdict");
            Widgets.setPseudoClass(verdict, "wrong", !option.right());
            outcome
                .getChildren()
                .setAll(
                    verdict,
                    new ProseView(
                        option.right() ? question.why() : option.reply(), app.preferences()));
          }
        },
        button.selectedProperty());
    HBox row = new HBox(button, Widgets.growing(new ProseView(option.text(), app.preferences())));
    row.setOnMouseClicked(event -> button.setSelected(true));
    return Widgets.styled(row, "option");
  }
}
