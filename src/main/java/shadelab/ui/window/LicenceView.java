package shadelab.ui.window;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import shadelab.io.file.Bundled;
import shadelab.ui.control.Widgets;

/**
 * Shows the licences that are packed in the jar. They have thousands of lines, so this is a
 * ListView, which lays out only the visible lines.
 */
final class LicenceView extends ListView<String> {
  /** Matches a long line up to the last space that fits into the view's 88 columns. */
  private static final Pattern LONG_LINE = Pattern.compile("(?=.{89})(.{1,88}) ");

  LicenceView() {
    getStyleClass().add("licences");
    setAccessibleText("Licences");
    setPlaceholder(
        Widgets.label(
            "This development build does not include the licence texts. See docs/licences.md."));
    // If Shadelab does not run from its jar, these resource names would find the files of some
    // library.
    if (Files.isRegularFile(Bundled.codeLocation())) {
      add("/LICENSE");
      add("/META-INF/THIRD-PARTY.txt");
    }
    // A ListView consumes Escape, so the dialog would not close by itself.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            getScene().getWindow().hide();
          }
        });
  }

  private void add(String resource) {
    try (InputStream file = LicenceView.class.getResourceAsStream(resource)) {
      if (file != null) {
        String text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
        getItems().addAll(LONG_LINE.matcher(text + "\n").replaceAll("$1\n").lines().toList());
      }
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
