package shadelab.ui.inspector;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.rendering.DisplayUpdate;

/** An enlarged picture of the pinned pixel and its neighbours, with the pixel's RGB values. */
final class Magnifier extends VBox {
  private final Canvas canvas = new Canvas();
  private final Label numbers = Widgets.label("", "rgb");
  private final Label name = Widgets.paragraph("", "faint");

  Magnifier() {
    getStyleClass().add("magnifier");
    canvas.setAccessibleText("The pixels around the pinned point");
    // The caption is under the picture, so the pictures in a row stay level when a caption wraps.
    getChildren().addAll(numbers, name);
    numbers.setGraphic(canvas);
    numbers.setMinWidth(0);
    // The magnifiers share the row equally, whatever the lengths of their captions.
    setPrefWidth(0);
    HBox.setHgrow(this, Priority.ALWAYS);
  }

  /** Shows a pixel. {@code magnifierCount} is the number of magnifiers in the row. */
  void show(DisplayUpdate.Inspection inspection, int magnifierCount) {
    Picture neighbours = inspection.neighbours();
    double cell = magnifierCount > 3 ? 5 : magnifierCount == 2 ? 6 : 7;
    canvas.setWidth(cell * neighbours.width());
    canvas.setHeight(cell * neighbours.height());
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    for (int y = 0; y < neighbours.height(); y++) {
      for (int x = 0; x < neighbours.width(); x++) {
        graphics.setFill(Widgets.color(neighbours.at(x, y)));
        graphics.fillRect(x * cell, y * cell, cell, cell);
      }
    }
    double corner = cell * (neighbours.width() - 1) / 2;
    graphics.setStroke(Color.WHITE);
    graphics.strokeRect(corner - 0.5, corner - 0.5, cell + 1, cell + 1);
    graphics.setStroke(Color.BLACK);
    graphics.strokeRect(corner - 1.5, corner - 1.5, cell + 3, cell + 3);
    int rgb = inspection.report().drawn();
    numbers.setId("rgb:" + inspection.view());
    numbers.setContentDisplay(magnifierCount > 2 ? ContentDisplay.TOP : ContentDisplay.LEFT);
    numbers.setText(
        magnifierCount > 2
            ? (rgb >> 16 & 255) + " " + (rgb >> 8 & 255) + " " + (rgb & 255)
            : "R "
                + (rgb >> 16 & 255)
                + "\nG "
                + (rgb >> 8 & 255)
                + "\nB "
                + (rgb & 255)
                + (inspection.report().isClamped() ? "\nclamped" : ""));
    name.setText(Words.viewLetter(inspection.view()) + "  " + inspection.label());
    Widgets.setShown(name, magnifierCount > 1);
  }
}
