package shadelab.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.Course;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.Desk;

/** What a first start says. */
final class Welcome extends HBox {
  Welcome(Desk desk) {
    BooleanProperty welcomed = desk.preferences().welcomed();
    VBox words =
        Widgets.growing(
            new VBox(
                Widgets.label("Welcome to Shadelab", "pane-title"),
                Widgets.paragraph(
                    "Click any pixel to see why it has its colour. Drag to look round.")));
    getChildren()
        .addAll(
            words,
            Widgets.button(
                "Start lesson 1", () -> desk.open(Course.bundled().files().get(0)), Styles.ACCENT),
            Widgets.tool(Feather.X, "Dismiss the welcome", () -> welcomed.set(true)));
    getStyleClass().addAll("line", "welcome");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
    StackPane.setMargin(this, new Insets(12));
    visibleProperty().bind(welcomed.not());
  }
}
