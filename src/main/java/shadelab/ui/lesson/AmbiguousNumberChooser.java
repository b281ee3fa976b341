package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import shadelab.base.Words;
import shadelab.lesson.task.TypedNumber;
import shadelab.ui.control.Widgets;

/**
 * Asks the student what an ambiguous number means, with a button for each interpretation. For
 * example, the dot in 4.096 can be a decimal point or a thousands separator.
 */
final class AmbiguousNumberChooser extends VBox {
  private static final double GAP = Widgets.EM / 2;

  private final Label request = Widgets.paragraph("");
  private final FlowPane buttons = new FlowPane(GAP, GAP);
  private Consumer<String> onChoose = text -> {};

  AmbiguousNumberChooser() {
    super(GAP);
    request.setId("which-reading");
    getChildren().addAll(request, buttons);
    Widgets.setShown(this, false);
  }

  /**
   * Connects this chooser to a field. A chosen interpretation is written into the field and
   * submitted. Any edit of the field hides the chooser.
   */
  void attachTo(TextField field, Runnable submit) {
    field.textProperty().addListener((unused, old, now) -> Widgets.setShown(this, false));
    onChoose =
        text -> {
          field.requestFocus();
          field.setText(text);
          submit.run();
        };
  }

  /**
   * Shows the question if there are several interpretations, and returns whether it was shown. The
   * first interpretation must be the one with a decimal sign.
   */
  boolean askIfAmbiguous(String typed, List<TypedNumber.Interpretation> readings) {
    Widgets.setShown(this, !readings.isEmpty());
    if (readings.isEmpty()) {
      return false;
    }
    List<String> texts = readings.stream().map(TypedNumber.Interpretation::text).toList();
    request.setText(
        Words.typeset(Words.quote(typed))
            + " can mean "
            + texts.get(0)
            + " (with a decimal sign) or "
            + String.join(" or ", texts.subList(1, texts.size()))
            + " (with a thousands separator). Which do you mean? This does not count as a try.");
    buttons.getChildren().setAll(texts.stream().map(this::buttonFor).toList());
    return true;
  }

  private Button buttonFor(String text) {
    Button button = Widgets.button("I mean " + text, () -> onChoose.accept(text), Styles.SMALL);
    button.setId("reading:" + text);
    return button;
  }
}
