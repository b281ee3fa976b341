package shadelab.ui;

import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import shadelab.support.Words;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.background.Messages;

/** Shows the current message over the top of the window. */
final class Banner extends HBox {
  private static final double NEWS_SECONDS = 4;

  Banner(Messages messages) {
    Label text = Widgets.growing(Widgets.paragraph(""));
    text.setId("message");
    PauseTransition fade = new PauseTransition(Duration.seconds(NEWS_SECONDS));
    fade.setOnFinished(event -> messages.clear());
    getChildren()
        .addAll(
            text,
            Widgets.tool(
                Feather.COPY,
                "Copy the message",
                () ->
                    Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText()))),
            Widgets.tool(Feather.X, "Dismiss the message (Esc)", messages::clear));
    getStyleClass().addAll("line", "banner");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.TOP_CENTER);
    StackPane.setMargin(this, new Insets(44, 12, 12, 12));
    Widgets.follow(
        () -> {
          fade.stop();
          setVisible(messages.current().get().isPresent());
          messages
              .current()
              .get()
              .ifPresent(
                  message -> {
                    text.setText(message.text());
                    text.setGraphic(
                        Widgets.icon(
                            switch (message.kind()) {
                              case NEWS -> Feather.INFO;
                              case WARNING -> Feather.ALERT_TRIANGLE;
                              case ERROR -> Feather.ALERT_OCTAGON;
                            }));
                    Stream.of(Messages.Kind.values())
                        .forEach(
                            kind -> Widgets.mark(this, Words.key(kind), kind == message.kind()));
                    if (message.kind() == Messages.Kind.NEWS) {
                      fade.play();
                    }
                  });
        },
        messages.current());
  }
}
