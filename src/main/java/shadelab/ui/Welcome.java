package shadelab.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.file.Course;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.Desk;

/** What a first start says. */
final class Welcome extends HBox {
  Welcome(Desk desk) {
    BooleanProperty welcomed = desk.preferences().welcomed();
    Label words =
        Widgets.growing(
            Widgets.paragraph(
                "Welcome. Click any pixel to see why it has its colour, or let the course show you"
                    + " round."));
    getChildren()
        .addAll(
            words,
            Widgets.button(
                "Start lesson 1",
                () -> desk.open(Course.bundled().files().get(0)),
                Styles.SMALL,
                Styles.ACCENT),
            Widgets.tool(Feather.X, "Dismiss the welcome", () -> welcomed.set(true)));
    getStyleClass().addAll("line", "welcome");
    Widgets.follow(() -> Widgets.show(this, !welcomed.get()), welcomed);
  }
}
