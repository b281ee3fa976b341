package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.controlsfx.control.NotificationPane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.image.Pictures;
import shadelab.ui.model.background.Messages;

/** ControlsFX is made for another theme, and without controlsfx.css it is invisible or white. */
class ThemesTest extends WindowFixture {
  private static final Logger CSS = Logger.getLogger("javafx.css");

  private final List<String> warnings = new ArrayList<>();
  private final Handler listener =
      new Handler() {
        @Override
        public void publish(LogRecord entry) {
          warnings.add(entry.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @BeforeEach
  void listen() {
    CSS.addHandler(listener);
  }

  @AfterEach
  void stopListening() {
    CSS.removeHandler(listener);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachControlHasTheThemesBackgroundAndStandsOutFromIt(boolean dark) {
    openScene();
    interact(() -> app.preferences().dark().set(dark));
    settle();
    assertLegible(".switches .segmented-button", dark);
    assertLegible(".status-bar", dark);

    click("help:objects.ball.material.kd");
    assertLegible(".popover", dark);
    clickOn("Animate this setting");
    settle();
    click("ends");
    assertLegible(".range-slider", dark);

    click("find");
    write("k");
    await(() -> !lookup("#suggestions .list-cell").queryAll().isEmpty());
    assertLegible("#search", dark);
    assertLegible("#suggestions", dark);

    interact(
        () ->
            app.editor()
                .messages()
                .show(Messages.Severity.ERROR, "Too long for one line. ".repeat(12)));
    await(() -> lookup(".notification-bar .label").query().getOpacity() == 1);
    assertLegible(".notification-bar", dark);
    assertThat(lookup(".notification-bar .label > .text").queryText().getText())
        .isEqualTo(((NotificationPane) node("message")).getText());
    assertThat(warnings).isEmpty();
  }

  private void assertLegible(String selector, boolean dark) {
    double[] levels =
        read(
            () -> {
              SnapshotParameters over = new SnapshotParameters();
              over.setFill(dark ? Color.BLACK : Color.WHITE);
              Image image = lookup(selector).query().snapshot(over, null);
              int width = (int) image.getWidth();
              return IntStream.range(0, width * (int) image.getHeight())
                  .mapToDouble(
                      i ->
                          Pictures.brightness(image.getPixelReader().getArgb(i % width, i / width)))
                  .sorted()
                  .toArray();
            });
    double background = levels[levels.length / 2];
    double ink = dark ? levels[levels.length - 1] : levels[0];
    assertThat(background).as(selector + " background").isBetween(dark ? 0 : 0.75, dark ? 0.25 : 1);
    assertThat(Math.abs(ink - background)).as(selector + " contrast").isGreaterThan(0.35);
  }
}
