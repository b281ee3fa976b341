package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.Lesson;
import shadelab.lesson.Practice;
import shadelab.lesson.file.Course;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.progress.StudentWork;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * A lesson's last page. It shows the main points, the steps that are not done yet, and links to the
 * next lessons.
 */
final class RecapPage extends VBox {
  RecapPage(AppModel app, Lesson lesson) {
    getStyleClass().add("prose");
    setId("recap");
    LessonPlayer player = app.player();
    getChildren().add(Widgets.paragraph("Recap", "step-title"));
    lesson
        .recap()
        .forEach(
            point ->
                getChildren()
                    .add(
                        new HBox(
                            Widgets.label("•", "bullet"),
                            Widgets.growing(new ProseView(point, app.preferences())))));
    List<Integer> unfinished =
        IntStream.range(0, lesson.steps().size())
            .filter(index -> !player.work().get().isDone(lesson, lesson.steps().get(index)))
            .boxed()
            .toList();
    getChildren()
        .add(
            Widgets.paragraph(
                unfinished.isEmpty()
                    ? "You have finished every step."
                    : "You have not finished "
                        + (unfinished.size() == 1 ? "step " : "steps ")
                        + unfinished.stream()
                            .map(index -> Integer.toString(index + 1))
                            .collect(Collectors.joining(", "))
                        + ".",
                "faint"));
    if (!app.preferences().presenting().get()) {
      getChildren().add(new ReviewOffer(app, lesson));
    }
    List<Path> course = app.courses().opened().get().map(Course::files).orElse(List.of());
    IntStream.range(1, course.size())
        .filter(index -> lesson.isIn(course.get(index - 1)))
        .mapToObj(course::get)
        .forEach(next -> getChildren().add(linkTo(next, app)));
    lesson.practice().ifPresent(practice -> getChildren().add(linkTo(practice, app)));
    getChildren()
        .add(
            Widgets.row(
                Widgets.withTooltip(
                    Widgets.button("Start again", player::startAgain, Styles.SMALL),
                    "Play the lesson again for practice. Your first predictions and your right"
                        + " answers stay saved."),
                Widgets.button(
                    "All lessons", () -> app.courses().browsing().set(true), Styles.SMALL)));
    listRemovedTasks(
        app.preferences().presenting().get() ? List.of() : player.savedWork().goneFrom(lesson));
  }

  private void listRemovedTasks(List<StudentWork.Entry> removed) {
    if (!removed.isEmpty()) {
      getChildren()
          .addAll(
              Widgets.paragraph("No longer in this lesson", "pane-title"),
              Widgets.paragraph(
                  "These tasks were removed from the lesson after you did them. Your answers are"
                      + " kept, and they go into your hand-in file.",
                  "faint"));
      removed.forEach(
          entry ->
              getChildren()
                  .add(
                      Widgets.paragraph(
                          entry.prompt()
                              + "\n"
                              + (entry instanceof StudentWork.Attempt
                                  ? "You met this goal."
                                  : entry instanceof ShaderAnswer
                                      ? "Your code is kept."
                                      : "You answered: " + entry.text()),
                          "gone")));
    }
  }

  /**
   * Returns whether the recap page has anything to show. If not, the lesson ends at the list of
   * lessons.
   */
  static boolean hasContent(LessonPlayer player, Lesson lesson) {
    return !lesson.recap().isEmpty()
        || lesson.practice().isPresent()
        || !player.savedWork().goneFrom(lesson).isEmpty();
  }

  private static Button linkTo(Practice practice, AppModel app) {
    Button link =
        Widgets.button(
            "Program it yourself: " + practice.text(), () -> app.opener().open(practice));
    link.setId("practice");
    link.setMinSize(0, USE_PREF_SIZE);
    link.setWrapText(true);
    link.setGraphic(Widgets.icon(Feather.CODE));
    return link;
  }

  private static Button linkTo(Path lesson, AppModel app) {
    Button link = Widgets.button("Next lesson", () -> app.opener().open(lesson), Styles.ACCENT);
    app.worker("next-title")
        .run(
            () -> LessonBrowser.frontMatterOf(lesson),
            front -> front.ifPresent(found -> link.setText("Next lesson: " + found.title())),
            app.editor().messages()::report);
    return link;
  }
}
