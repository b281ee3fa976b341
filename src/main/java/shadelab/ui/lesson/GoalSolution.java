package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import shadelab.lesson.task.Goal;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.AccidentGuard;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/** A table of the settings in a goal's solution, with the student's values beside them. */
final class GoalSolution extends VBox {

  private final AppModel app;
  private final Map<ParameterPath, Label> studentValues = new LinkedHashMap<>();

  GoalSolution(AppModel app, Goal goal) {
    this.app = app;
    GridPane table = Widgets.styled(new GridPane(), "values");
    table.addRow(
        0,
        Widgets.label("Setting", "faint"),
        Widgets.label("Your value", "faint"),
        Widgets.label("Solution", "faint"));
    for (Change change : goal.solution()) {
      Label studentValue = Widgets.paragraph("");
      studentValues.put(change.path(), studentValue);
      table.addRow(
          table.getRowCount(),
          Widgets.paragraph(change.path().label(app.editor().scene())),
          studentValue,
          Widgets.paragraph(change.value().brief(), "reading"));
    }
    Button use =
        Widgets.withTooltip(
            Widgets.button("Use the solution", app.player().goal()::useSolution, Styles.SMALL),
            "Apply the solution. Your settings are kept under “Other versions”.");
    setId("goal-solution");
    getStyleClass().add("confirm");
    getChildren().addAll(table, AccidentGuard.protect(use));
    Widgets.setShown(this, false);
  }

  void refresh() {
    boolean shown = app.player().goal().solutionShown().get();
    if (shown && !isVisible()) {
      ScrollRequest.sendFor(this);
    }
    Widgets.setShown(this, shown);
    Scene scene = app.editor().scene();
    studentValues.forEach(
        (path, label) -> label.setText(path.existsIn(scene) ? path.get(scene).brief() : "none"));
  }
}
