package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Button;
import shadelab.ui.control.Widgets;

/** Gives a task's solution. While that would cost its points, it takes a second press. */
final class ShowMeButton extends Button {
  private static final String USUAL = "Show me";

  ShowMeButton(BooleanSupplier costsPoints, Runnable show) {
    super(USUAL);

    setMinWidth(USE_PREF_SIZE);
    getStyleClass().add(Styles.SMALL);
    Widgets.named(this, "Show me a solution. Your hand-in then says that it was shown.");
    setOnAction(
        event -> {
          if (getText().equals(USUAL) && costsPoints.getAsBoolean()) {
            setText("Show me, for no points");
            setAccessibleText("Press again to see a solution, which earns no points");
          } else {
            setText(USUAL);
            show.run();
          }
        });
  }
}
