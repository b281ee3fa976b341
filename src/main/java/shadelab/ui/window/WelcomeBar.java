package shadelab.ui.window;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.file.Course;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/** The welcome message that is shown when Shadelab starts for the first time. */
final class WelcomeBar extends HBox {
  WelcomeBar(AppModel app) {
    BooleanProperty welcomed = app.preferences().welcomed();
    Label words =
        Widgets.growing(
            Widgets.paragraph(
                "Welcome. Click the picture to see why a pixel has its colour. The lessons explain"
                    + " the terms on this screen."));
    getChildren()
        .addAll(
            words,
            Widgets.button(
                "Start lesson 1",
                () -> app.opener().open(Course.bundled().files().get(0)),
                Styles.SMALL,
                Styles.ACCENT),
            Widgets.iconButton(Feather.X, "Close this welcome message", () -> welcomed.set(true)));
    getStyleClass().addAll("line", "welcome");
    Widgets.observe(() -> Widgets.setShown(this, !welcomed.get()), welcomed);
  }
}
