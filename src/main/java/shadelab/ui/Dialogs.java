package shadelab.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import shadelab.format.file.Bundled;
import shadelab.format.file.DataFolder;
import shadelab.support.InputException;
import shadelab.support.Words;
import shadelab.ui.control.Typefaces;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;
import shadelab.view.PictureSize;

/** The few dialogs that the window has, in its own theme. */
record Dialogs(Stage stage, Preferences preferences) {
  /** A view's width, and its share of the main window's height. */
  private static final double VIEW_EMS = 54;

  private static final double VIEW_SHARE = 0.8;
  private static final double SHORTCUTS_EMS = 62;
  private static final List<Map.Entry<String, PictureSize>> USUAL_SIZES =
      List.of(
          Map.entry("Wide slide", new PictureSize(1920, 1080)),
          Map.entry("4:3 slide", new PictureSize(1600, 1200)),
          Map.entry("Half a slide", new PictureSize(960, 1080)),
          Map.entry("4K", new PictureSize(3840, 2160)));

  /** What to do with unsaved changes. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  Unsaved askUnsaved() {
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    ButtonType answer =
        show(
            "Unsaved changes",
            Widgets.paragraph("Your scene has changes that are not saved. Save them?"),
            save,
            discard,
            ButtonType.CANCEL);
    return answer.equals(save)
        ? Unsaved.SAVE
        : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
  }

  /** Empty if it is cancelled or left blank. */
  Optional<String> askText(String title, String question, String suggestion) {
    TextField field = new TextField(suggestion);
    field.setAccessibleText(question);
    Typefaces.fitted(field, field.textProperty());
    field.setId("asked");
    Platform.runLater(field::requestFocus);
    ButtonType answer =
        show(
            title,
            Widgets.styled(new VBox(Widgets.label(question), field), "asking"),
            ButtonType.OK,
            ButtonType.CANCEL);
    return Optional.of(field.getText().strip())
        .filter(text -> answer.equals(ButtonType.OK) && !text.isEmpty());
  }

  /** A picture's size as typed or picked; empty if it is cancelled. */
  Optional<PictureSize> askSize(PictureSize last) {
    TextField field = new TextField(last.text());
    field.setId("asked");
    field.setAccessibleText("Width and height in pixels");
    HBox usual = Widgets.row();
    USUAL_SIZES.forEach(
        size ->
            usual
                .getChildren()
                .add(
                    Widgets.button(
                        size.getKey(), () -> field.setText(size.getValue().text()), Styles.SMALL)));
    Platform.runLater(field::requestFocus);
    Label note =
        Widgets.paragraph(
            "It has the views, panels and arrows on show, in the window's theme.", "faint");
    Dialog<ButtonType> dialog =
        dialog(
            "Save the picture",
            Widgets.styled(
                new VBox(Widgets.label("Its size in pixels:"), field, usual, note), "asking"),
            ButtonType.OK,
            ButtonType.CANCEL);
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                PictureSize.parse(field.getText());
              } catch (InputException fault) {
                note.setText(Words.capitalize(Words.typeset(fault.reason())));
                note.getStyleClass().add(Styles.DANGER);

                event.consume();
              }
            });
    return dialog
        .showAndWait()
        .filter(ButtonType.OK::equals)
        .map(unused -> PictureSize.parse(field.getText()));
  }

  /** Two columns of keys and what they do. */
  void shortcuts(List<List<String>> all) {
    int half = (all.size() + 1) / 2;
    HBox columns = Widgets.styled(new HBox(), "shortcuts");
    for (List<List<String>> rows : List.of(all.subList(0, half), all.subList(half, all.size()))) {
      GridPane grid = Widgets.styled(new GridPane(), "keys");
      rows.forEach(
          row ->
              grid.addRow(
                  grid.getRowCount(), Widgets.label(row.get(0), "key"), Widgets.label(row.get(1))));
      grid.setMinWidth(Region.USE_PREF_SIZE);
      columns.getChildren().add(grid);
    }
    view("Keyboard shortcuts", new ScrollPane(columns), SHORTCUTS_EMS);
  }

  /** For content that scrolls, and so has no height of its own. */
  void view(String title, Node content) {
    view(title, content, VIEW_EMS);
  }

  private void view(String title, Node content, double ems) {
    Dialog<ButtonType> dialog = dialog(title, content, ButtonType.CLOSE);
    dialog.setResizable(true);
    // Under GTK a window may open at 200 × 200 pixels, unless its least size forbids that.
    Stage own = (Stage) dialog.getDialogPane().getScene().getWindow();
    own.setMinWidth(Math.min(stage.getWidth(), ems * Widgets.EM * preferences.zoom()));
    own.setMinHeight(VIEW_SHARE * stage.getHeight());
    dialog.getDialogPane().setPrefSize(own.getMinWidth(), own.getMinHeight());
    dialog.showAndWait();
  }

  void about() {
    ButtonType licences = new ButtonType("Licences", ButtonBar.ButtonData.LEFT);
    ButtonType answer =
        show(
            "About Shadelab",
            Widgets.paragraph(
                "Shadelab "
                    + Bundled.version()
                    + "\n"
                    + "A teaching lab for lighting, shading and shadows.\n"
                    + "Free software under the MIT licence.\n\n"
                    + "Your progress is kept in\n"
                    + DataFolder.path()),
            licences,
            ButtonType.CLOSE);
    if (answer.equals(licences)) {
      view("Licences", new LicenceView());
    }
  }

  private ButtonType show(String title, Node content, ButtonType... buttons) {
    return dialog(title, content, buttons).showAndWait().orElse(ButtonType.CANCEL);
  }

  private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(stage);
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getStyleClass().add("own-dialog");
    dialog.getDialogPane().getButtonTypes().addAll(buttons);
    Theme.style(dialog.getDialogPane(), preferences);
    return dialog;
  }
}
