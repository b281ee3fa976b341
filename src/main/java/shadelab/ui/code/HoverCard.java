package shadelab.ui.code;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import shadelab.base.Numbers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.shader.Hover;

/**
 * A transparent layer over the code. When the pointer rests on the code, the layer marks a range of
 * the code, and shows a card that describes that range.
 */
final class HoverCard extends Pane {
  private static final Duration DELAY = Duration.ofMillis(350);
  private static final double MARGIN = 4;

  private final CodeArea area;
  private final IntFunction<Optional<Hover>> describe;
  private Optional<MouseOverTextEvent> resting = Optional.empty();

  /**
   * Creates the layer.
   *
   * @param describe describes the code at an index of the text
   */
  HoverCard(CodeArea area, IntFunction<Optional<Hover>> describe) {
    this.area = area;
    this.describe = describe;
    setMouseTransparent(true);
    setMinSize(0, 0);
    area.setMouseOverTextDelay(DELAY);
    area.addEventHandler(
        MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
        event -> {
          resting = Optional.of(event);
          refresh();
        });
    area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hide());
    area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hide());
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
    area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
    area.textProperty().addListener((unused, old, now) -> hide());
  }

  /** Describes the code under the pointer again, because its value may have changed. */
  void refresh() {
    getChildren().clear();
    resting.ifPresent(
        event ->
            describe
                .apply(event.getCharacterIndex())
                .ifPresent(hover -> show(hover, screenToLocal(event.getScreenPosition()))));
  }

  /** Shows a message beside the caret, until the next key or click. */
  void showAtCaret(String message) {
    hide();
    Point2D place =
        area.getCaretBounds()
            .map(caret -> screenToLocal(caret.getMinX(), caret.getMinY()))
            .orElse(Point2D.ZERO);
    show(new Hover(0, 0, "", List.of(message)), place);
  }

  private void hide() {
    resting = Optional.empty();
    getChildren().clear();
  }

  private void show(Hover hover, Point2D pointer) {
    double top = pointer.getY();
    double bottom = pointer.getY();
    String text = area.getText();
    for (int from = hover.from(); from < hover.to(); ) {
      int lineEnd = text.indexOf('\n', from);
      int to = lineEnd < 0 ? hover.to() : Math.min(lineEnd, hover.to());
      Optional<Bounds> onScreen =
          from < to ? area.getCharacterBoundsOnScreen(from, to) : Optional.empty();
      if (onScreen.isPresent()) {
        Bounds bounds = screenToLocal(onScreen.orElseThrow());
        Region mark = Widgets.styled(new Region(), "hover-mark");
        mark.setManaged(false);
        double left = Math.max(0, bounds.getMinX() - 1);
        double right = Math.min(getWidth(), bounds.getMaxX() + 1);
        mark.resizeRelocate(left, bounds.getMinY(), right - left, bounds.getHeight());
        getChildren().add(mark);
        top = Math.min(top, bounds.getMinY());
        bottom = Math.max(bottom, bounds.getMaxY());
      }
      from = to + 1;
    }
    VBox card = Widgets.styled(new VBox(), "hover-card");
    card.setId("hover");
    card.setManaged(false);
    if (!hover.code().isEmpty()) {
      card.getChildren().add(Widgets.paragraph(hover.code(), "code-text"));
    }
    hover.notes().forEach(note -> card.getChildren().add(Widgets.paragraph(note, "hover-note")));
    getChildren().add(card);
    card.applyCss();
    double width = Math.min(card.prefWidth(-1), getWidth() - 2 * MARGIN);
    double height = card.prefHeight(width);
    boolean fitsAbove = top - height - MARGIN >= 0;
    card.resizeRelocate(
        snapPositionX(Numbers.clamp(pointer.getX() - 30, MARGIN, getWidth() - width - MARGIN)),
        snapPositionY(
            fitsAbove
                ? top - height - MARGIN
                : Math.max(0, Math.min(bottom + MARGIN, getHeight() - height))),
        width,
        height);
  }
}
