package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.lesson.work.StudentWork;
import shadelab.panel.canvas.PanelStyle;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.view.FigureRenderer;
import shadelab.view.LabState;

/** A goal: its conditions as they stand, its hints, and the way to be shown. */
final class GoalCard extends VBox {
  private static final int TARGET_WIDTH = 300;
  private static final int TARGET_HEIGHT = 225;
  private final LessonPlayer player;
  private final LessonPlayer.Position at;
  private final List<Label> conditions = new ArrayList<>();
  private final List<Label> values = new ArrayList<>();
  private final Label verdict = Widgets.paragraph("", "verdict");
  private final VBox hints = Widgets.styled(new VBox(), "hints");

  /** {@code painter} draws the goal's target, if it has one. */
  GoalCard(AppModel app, LessonPlayer.Position at, Goal goal, BackgroundWorker painter) {
    player = app.player();
    this.at = at;
    getStyleClass().addAll("task", "goal");
    getChildren()
        .addAll(Widgets.label("GOAL", "task-kind"), new ProseView(goal.text(), app.preferences()));
    goal.target()
        .ifPresent(
            target -> {
              PictureView picture = new PictureView();
              picture.setAccessibleText("The picture to match");
              picture.setMaxWidth(TARGET_WIDTH);
              picture
                  .minHeightProperty()
                  .bind(picture.widthProperty().multiply((double) TARGET_HEIGHT / TARGET_WIDTH));
              double scale = app.preferences().screenScale().get();
              painter.run(
                  () ->
                      new FigureRenderer()
                          .draw(
                              new LabState(target),
                              (int) (TARGET_WIDTH * scale),
                              (int) (TARGET_HEIGHT * scale),
                              PanelStyle.PRINT),
                  picture::show,
                  app.editor().messages()::report);
              getChildren().add(picture);
            });
    for (Condition check : goal.checks()) {
      Label condition = Widgets.paragraph(check.label(), "condition");
      Label value = Widgets.label("…", "reading");
      value.setMinWidth(USE_PREF_SIZE);
      if (check.source() instanceof Condition.OfMeasure measured) {
        Widgets.named(condition, check.label() + ". " + measured.measure().help());
      }
      conditions.add(condition);
      values.add(value);
      getChildren().add(Widgets.row(condition, Widgets.spacer(), value));
    }
    Button hint = Widgets.button("Hint", () -> {}, Styles.SMALL);
    hint.setOnAction(
        event -> {
          hints
              .getChildren()
              .add(new ProseView(goal.hints().get(hints.getChildren().size()), app.preferences()));
          Widgets.show(hints, true);
          hint.setText("Another hint");
          hint.setDisable(hints.getChildren().size() == goal.hints().size());
        });
    Widgets.show(hint, !goal.hints().isEmpty());
    Widgets.show(hints, false);
    verdict.setId("goal-verdict");
    verdict.setGraphic(Widgets.icon(Feather.AWARD));
    getChildren()
        .addAll(
            verdict,
            hints,
            Widgets.row(
                hint,
                Widgets.named(
                    Widgets.button("Show me", player::showSolution, Styles.SMALL),
                    "Show me a solution. The goal is then recorded as shown.")));
    refresh();
  }

  void refresh() {
    List<Condition.Reading> readings = player.readings().get();
    for (int i = 0; i < conditions.size(); i++) {
      boolean met = readings.size() == conditions.size() && readings.get(i).met();
      conditions.get(i).setGraphic(Widgets.icon(met ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
      Widgets.mark(conditions.get(i), "met", met);
      values.get(i).setText(readings.size() == conditions.size() ? readings.get(i).value() : "…");
    }
    Optional<StudentWork.Attempt> attempt = player.work().get().attempt(at.original(), at.step());
    boolean met = Goal.isMet(readings);
    Widgets.mark(this, "met", met);
    String aid =
        attempt.filter(StudentWork.Attempt::shown).isPresent() ? ", with the solution shown." : ".";
    verdict.setText(
        met
            ? (at.ownModel().isPresent()
                ? "Goal met. On your own model it is not recorded."
                : "Goal met" + aid)
            : attempt.isPresent() ? "You met this goal earlier" + aid : "");
    Widgets.show(verdict, !verdict.getText().isEmpty());
  }
}
