package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.markdown.Listing;
import shadelab.ui.control.AccidentGuard;
import shadelab.ui.control.ListingView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.lesson.ExercisePlayer;

/**
 * Shows an exercise's solution under the student's code. The pane is hidden until the student asks
 * for the solution.
 */
final class SolutionPane extends VBox {
  SolutionPane(ExercisePlayer exercise) {
    ScrollPane scroller = Widgets.scrolling(new Region());
    scroller.setMinHeight(0);
    Button use =
        Widgets.withTooltip(
            Widgets.button("Use the solution", exercise::useSolution, Styles.SMALL),
            "Put the solution into the editor. Your code is kept under “Other versions”.");
    setId("solution");
    getStyleClass().add("solution");
    getChildren()
        .addAll(
            Widgets.row(
                Widgets.label("A solution for your part of the code", "pane-title"),
                Widgets.spacer(),
                AccidentGuard.protect(use),
                Widgets.iconButton(Feather.X, "Hide the solution", exercise::hideSolution)),
            scroller);
    Widgets.observe(
        () -> {
          Optional<String> lines = exercise.solution().get();
          Widgets.setShown(this, lines.isPresent());
          lines.ifPresent(code -> scroller.setContent(new ListingView(new Listing(code, "glsl"))));
        },
        exercise.solution());
  }
}
