package shadelab.ui.settings;

import impl.org.controlsfx.skin.AutoCompletePopup;
import impl.org.controlsfx.skin.AutoCompletePopupSkin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.event.EventHandler;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.ui.control.Widgets;

/** A search field that suggests settings while the user types. */
final class SettingSearch extends HBox {
  private static final int MAX_ROWS = 10;
  private static final double ROW_EMS = 2;

  private final CustomTextField field = Widgets.growing(new CustomTextField());
  private final Label noMatchLabel = Widgets.label("No match", "faint");

  /**
   * The current suggestions. ControlsFX requests suggestions on a new thread for each keystroke,
   * and the results may arrive in any order. So every request returns this same list, which
   * ControlsFX reads only on the JavaFX application thread.
   */
  private final List<SettingIndex.Entry> results = new ArrayList<>();

  private SettingIndex index = new SettingIndex(List.of());

  SettingSearch(Consumer<SettingIndex.Entry> onChoose, Runnable close) {
    field.setId("search");
    field.setAccessibleText("Find a setting");
    field.setPromptText("Find a setting, such as bias or kd");
    field.setLeft(Widgets.icon(Feather.SEARCH));
    AutoCompletionBinding<SettingIndex.Entry> suggestions =
        TextFields.bindAutoCompletion(field, request -> results);
    suggestions.setDelay(0);
    suggestions.prefWidthProperty().bind(field.widthProperty());
    suggestions.setOnAutoCompleted(event -> onChoose.accept(event.getCompletion()));
    skin(suggestions.getAutoCompletionPopup());
    // The user may press Enter before the suggestions appear.
    field.setOnAction(event -> results.stream().findFirst().ifPresent(onChoose));
    EventHandler<KeyEvent> escape =
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close.run();
            event.consume();
          }
        };
    field.setOnKeyPressed(escape);
    suggestions.setHideOnEscape(false);
    suggestions.getAutoCompletionPopup().setConsumeAutoHidingEvents(false);
    suggestions.getAutoCompletionPopup().getScene().addEventFilter(KeyEvent.KEY_PRESSED, escape);
    field
        .textProperty()
        .addListener(
            (unused, old, now) -> {
              results.clear();
              results.addAll(index.find(now));
              field.setRight(!now.isBlank() && results.isEmpty() ? noMatchLabel : null);
            });
    getChildren().addAll(field, Widgets.iconButton(Feather.X, "Close the search (Esc)", close));
    getStyleClass().addAll("line", "search");
  }

  void start(SettingIndex settings) {
    index = settings;
    field.clear();
    field.requestFocus();
  }

  /**
   * Replaces the popup's skin. The default skin shows only one text in each row, and its height
   * ignores the font size.
   */
  private void skin(AutoCompletePopup<SettingIndex.Entry> popup) {
    popup.setSkin(new AutoCompletePopupSkin<>(popup, unused -> new Suggestion()));
    ListView<?> list = (ListView<?>) popup.getSkin().getNode();
    list.setId("suggestions");
    list.getStylesheets().clear();
    list.fixedCellSizeProperty()
        .bind(field.fontProperty().map(font -> Math.ceil(ROW_EMS * font.getSize())));
    list.prefHeightProperty()
        .bind(
            Bindings.min(MAX_ROWS, Bindings.size(list.getItems()))
                .multiply(list.fixedCellSizeProperty())
                .add(2));
  }

  private static final class Suggestion extends ListCell<SettingIndex.Entry> {
    private final Label title = Widgets.label("");
    private final Label location = Widgets.label("", "faint");
    private final HBox row = Widgets.row(title, Widgets.spacer(), location);

    Suggestion() {
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      setPrefWidth(0);
      title.setMinWidth(USE_PREF_SIZE);
    }

    @Override
    protected void updateItem(SettingIndex.@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(entry == null ? null : row);
      if (entry != null) {
        title.setText(entry.title());
        location.setText(entry.location());
        setAccessibleText(entry.title() + ", " + entry.location());
      }
    }
  }
}
