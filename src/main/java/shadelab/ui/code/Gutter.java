package shadelab.ui.code;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import shadelab.base.Words;
import shadelab.ui.control.Widgets;

/** Shows a line's number, and the chips beside or under that line. */
final class Gutter extends Region {
  /** The width of one character of the JetBrains Mono font, in ems. */
  static final double CHAR_WIDTH_EMS = 0.6;

  /** The width of the gutter, in characters. */
  static final int WIDTH_CHARS = 5;

  private final Label number;
  private final Pane values = Widgets.styled(new Pane(), "values");
  private final int line;
  private final BiConsumer<Node, Chip> onChipPressed;
  private LineLayout lineLayout = LineLayout.NONE;

  /** The chips of one line, and the number of rows that the line has under its code. */
  record LineLayout(List<LineRoom.Placed> chips, int extraRows, boolean erroneous) {
    static final LineLayout NONE = new LineLayout(List.of(), 0, false);
  }

  /** Creates the gutter of a line. Lines are counted from 0. */
  Gutter(int line, BiConsumer<Node, Chip> onChipPressed) {
    this.line = line;
    this.onChipPressed = onChipPressed;
    number = Widgets.label(Integer.toString(line + 1), "line-number");
    values.setManaged(false);
    values.setPickOnBounds(false);
    values.setId("values:" + (line + 1));
    // The gutter stays in place when the code scrolls sideways, but the chips move with the code.
    values.translateXProperty().bind(layoutXProperty().negate());
    getChildren().addAll(values, number);
    getStyleClass().add("gutter");
  }

  int line() {
    return line;
  }

  /**
   * Shows a line's chips. The labels are reused, because dragging a slider changes every value in
   * every frame.
   */
  void show(LineLayout newLayout) {
    boolean moves = !footprint(lineLayout).equals(footprint(newLayout));
    lineLayout = newLayout;
    Widgets.setPseudoClass(this, "erroneous", newLayout.erroneous());
    while (values.getChildren().size() < newLayout.chips().size()) {
      values.getChildren().add(chip(values.getChildren().size()));
    }
    values.getChildren().remove(newLayout.chips().size(), values.getChildren().size());
    for (int i = 0; i < newLayout.chips().size(); i++) {
      Label label = (Label) values.getChildren().get(i);
      Chip chip = newLayout.chips().get(i).chip();
      label.setText(chip.text());
      for (Chip.Style style : Chip.Style.values()) {
        Widgets.setPseudoClass(label, Words.key(style), chip.style() == style);
      }
    }
    if (moves) {
      requestLayout();
    }
  }

  /** Returns everything that the places and the sizes of a line's chips depend on. */
  private static List<?> footprint(LineLayout layout) {
    return layout.chips().stream()
        .map(at -> List.of(layout.extraRows(), at.row(), at.column(), at.chip().text().length()))
        .toList();
  }

  @Override
  protected double computePrefWidth(double height) {
    return snapSizeX(WIDTH_CHARS * charWidth());
  }

  @Override
  protected double computePrefHeight(double width) {
    return 0;
  }

  @Override
  protected void layoutChildren() {
    number.resizeRelocate(0, 0, getWidth(), getHeight());
    double rowHeight = getHeight() / (1 + lineLayout.extraRows());
    for (int i = 0; i < lineLayout.chips().size(); i++) {
      LineRoom.Placed placed = lineLayout.chips().get(i);
      Node chip = values.getChildren().get(i);
      chip.autosize();
      chip.relocate(
          snapPositionX(getWidth() + placed.column() * charWidth()),
          snapPositionY(placed.row() * rowHeight + 1));
    }
  }

  private double charWidth() {
    return CHAR_WIDTH_EMS * number.getFont().getSize();
  }

  private Label chip(int index) {
    Label label = Widgets.label("", "chip");
    label.setOnMouseEntered(
        event -> {
          String text =
              index < lineLayout.chips().size()
                  ? lineLayout.chips().get(index).chip().tooltip()
                  : "";
          label.setTooltip(text.isEmpty() ? null : new Tooltip(text));
        });
    label.setOnMousePressed(
        event -> {
          onChipPressed.accept(label, lineLayout.chips().get(index).chip());
          event.consume();
        });
    return label;
  }
}
