package shadelab.ui.window;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.ui.control.Typefaces;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.background.Messages;

/**
 * Shows the current message in a bar that slides up over the bottom of the views. The pane has the
 * same bounds as the views and clips the bar, so a message never covers a control. The pane has no
 * other content, and mouse events outside the bar pass through it.
 */
final class MessagePane extends NotificationPane {
  private static final double NEWS_SECONDS = 4;

  /** The bar's greatest width, in ems. Longer lines are hard to read. */
  private static final double MAX_EMS = 52;

  private static final double NARROW_EMS = 34;

  /** The height that the bar's padding and border add to its text, in ems. */
  private static final double FRAME_EMS = 2;

  /**
   * Matches the folder before a file name and a line number. The folder is not displayed, but the
   * Copy button includes it.
   */
  private static final Pattern FOLDER =
      Pattern.compile("(?m)^(?:[A-Za-z]:)?[/\\\\][^:\\n]*[/\\\\](?=[^:\\n]+:\\d+: )");

  private final PauseTransition fade = new PauseTransition(Duration.seconds(NEWS_SECONDS));

  private final Label text;
  private final Action copy;

  /** In a narrow bar, a message that is only news has no Copy button, so its text has room. */
  private boolean isNarrow;

  MessagePane(Messages messages) {
    setId("message");
    // The bar grows to fit wrapped text only if it slides in from the bottom.
    setShowFromTop(false);
    setCloseButtonVisible(false);
    copy =
        new Action(
            "Copy",
            event ->
                messages
                    .current()
                    .get()
                    .ifPresent(message -> Widgets.copyToClipboard(message.text())));
    getActions().addAll(copy, new Action("Dismiss", event -> messages.clear()));
    fade.setOnFinished(event -> messages.clear());
    setPickOnBounds(false);
    setFocusTraversable(false);
    setManaged(false);
    // A NotificationPane ignores show() until it has a skin.
    setSkin(createDefaultSkin());
    text = (Label) lookup(".notification-bar .label");
    // A long message ends with an ellipsis if the views are small. The tooltip has the whole text.
    Tooltip wholeText = new Tooltip();
    wholeText.textProperty().bind(textProperty());
    wholeText.setWrapText(true);
    wholeText.setMaxWidth(MAX_EMS * Widgets.EM);
    wholeText.setShowDuration(Duration.INDEFINITE);
    text.setTooltip(wholeText);
    getChildren().forEach(bar -> Widgets.filterKeys(bar, key -> false));
    Widgets.observe(
        () -> messages.current().get().ifPresentOrElse(this::present, this::hide),
        messages.current());
  }

  /** Centres the pane in an area of its parent, and limits the text to the area's height. */
  void placeIn(Bounds area, double em) {
    double width = Math.floor(Math.min(area.getWidth(), MAX_EMS * em));
    isNarrow = width < NARROW_EMS * em;
    resizeRelocate(
        Math.rint(area.getCenterX() - width / 2), area.getMinY(), width, area.getHeight());
    text.setMaxHeight(Math.max(0, area.getHeight() - FRAME_EMS * em));
  }

  /** Disables the default style sheet, so that controlsfx.css styles the pane. */
  @Override
  public @Nullable String getUserAgentStylesheet() {
    return null;
  }

  private void present(Messages.Message message) {
    setText(Words.typeset(FOLDER.matcher(message.text()).replaceAll("")));
    setStyle(Typefaces.styleFor(getText()));
    setGraphic(
        Widgets.icon(
            switch (message.severity()) {
              case NEWS -> Feather.INFO;
              case WARNING -> Feather.ALERT_TRIANGLE;
              case ERROR -> Feather.ALERT_OCTAGON;
            }));
    Stream.of(Messages.Severity.values())
        .forEach(kind -> Widgets.setPseudoClass(this, Words.key(kind), kind == message.severity()));
    fade.stop();
    if (message.severity() == Messages.Severity.NEWS) {
      fade.play();
    }
    boolean hasCopy = message.severity() != Messages.Severity.NEWS || !isNarrow;
    if (!hasCopy) {
      getActions().remove(copy);
    } else if (!getActions().contains(copy)) {
      getActions().add(0, copy);
    }
    show();
  }
}
