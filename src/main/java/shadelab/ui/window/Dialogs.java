package shadelab.ui.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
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
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.figure.PictureSize;
import shadelab.io.file.Bundled;
import shadelab.io.file.DataFolder;
import shadelab.ui.control.Typefaces;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.preferences.Preferences;

/** Shows the window's dialogs, in the window's theme. */
record Dialogs(Stage stage, Preferences preferences) {
  /** The width of a dialog with scrolling content, in ems. */
  private static final double VIEW_EMS = 54;

  /** The height of a dialog with scrolling content, as a fraction of the main window's height. */
  private static final double VIEW_HEIGHT_FRACTION = 0.8;

  private static final double SHORTCUTS_EMS = 68;
  private static final List<Map.Entry<String, PictureSize>> PRESET_SIZES =
      List.of(
          Map.entry("Wide slide", new PictureSize(1920, 1080)),
          Map.entry("4:3 slide", new PictureSize(1600, 1200)),
          Map.entry("Half a slide", new PictureSize(960, 1080)),
          Map.entry("4K", new PictureSize(3840, 2160)));

  /** The user's choices for a scene with unsaved changes. */
  enum UnsavedChoice {
    SAVE,
    DISCARD,
    CANCEL
  }

  UnsavedChoice askUnsaved() {
    return choose(
        "Unsaved changes",
        "Your scene has changes that are not saved. Save them?",
        Map.of(
            new ButtonType("Save", ButtonBar.ButtonData.YES),
            UnsavedChoice.SAVE,
            new ButtonType("Don't save", ButtonBar.ButtonData.NO),
            UnsavedChoice.DISCARD,
            ButtonType.CANCEL,
            UnsavedChoice.CANCEL));
  }

  /** The user's choices when another program has changed the scene's file. */
  enum ConflictChoice {
    SAVE_AS,
    OVERWRITE,
    RELOAD,
    CANCEL
  }

  ConflictChoice askConflict(Path file) {
    return choose(
        "The file has changed",
        "Another program has changed "
            + file.getFileName()
            + " since Shadelab opened it, so your scene is not saved yet.\n\n"
            + "To keep both versions, save your scene under another name. “Replace the file” loses"
            + " the other program's changes. “Load the file” loses your changes.",
        Map.of(
            new ButtonType("Save under another name…", ButtonBar.ButtonData.YES),
            ConflictChoice.SAVE_AS,
            new ButtonType("Replace the file", ButtonBar.ButtonData.LEFT),
            ConflictChoice.OVERWRITE,
            new ButtonType("Load the file", ButtonBar.ButtonData.LEFT),
            ConflictChoice.RELOAD,
            ButtonType.CANCEL,
            ConflictChoice.CANCEL));
  }

  /** The user's choices when quitting before everything has been written. */
  enum QuitChoice {
    EXPORT,
    QUIT,
    CANCEL
  }

  QuitChoice askQuit(boolean workSaved, Optional<SaveQueue.Problem> problem) {
    Map<ButtonType, QuitChoice> choices = new HashMap<>();
    choices.put(new ButtonType("Quit anyway", ButtonBar.ButtonData.LEFT), QuitChoice.QUIT);
    choices.put(
        new ButtonType("Keep the window open", ButtonBar.ButtonData.CANCEL_CLOSE),
        QuitChoice.CANCEL);
    if (workSaved) {
      return choose(
          "A file is not finished",
          "Shadelab is still saving, exporting or grading. If you quit now, that work stops, and"
              + " its file is not written.",
          choices);
    }
    choices.put(new ButtonType("Export my work…", ButtonBar.ButtonData.YES), QuitChoice.EXPORT);
    return choose(
        "Your work is not saved",
        "Your newest work is not saved yet. If you quit now, you will lose that work. You can first"
            + " export your work on the lessons to another folder, for example on a USB drive."
            + problem
                .map(found -> "\n\nThe problem: " + Words.typeset(found.reason()) + ".")
                .orElse(""),
        choices);
  }

  /**
   * Asks a question with a button for each choice. The buttons are added in the order of the enum
   * constants. Closing the dialog selects the last choice.
   */
  private <E extends Enum<E>> E choose(String title, String question, Map<ButtonType, E> choices) {
    List<ButtonType> buttons =
        choices.keySet().stream()
            .sorted(Comparator.comparing(button -> requireNonNull(choices.get(button))))
            .toList();
    Label text = Widgets.paragraph(question, "question");
    Dialog<ButtonType> dialog = dialog(title, text, buttons.toArray(ButtonType[]::new));
    buttons.forEach(
        button ->
            ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false));
    return requireNonNull(
        choices.get(dialog.showAndWait().orElse(buttons.get(buttons.size() - 1))));
  }

  /** Asks for a line of text. The result is empty if the user cancels or leaves the field blank. */
  Optional<String> askText(String title, String question, String suggestion) {
    TextField field = new TextField(suggestion);
    field.setAccessibleText(question);
    Typefaces.bindFont(field, field.textProperty());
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

  /** Asks for a picture's size. The result is empty if the user cancels. */
  Optional<PictureSize> askSize(PictureSize last) {
    TextField field = new TextField(last.text());
    field.setId("asked");
    field.setAccessibleText("Width and height in pixels");
    HBox presets = Widgets.row();
    PRESET_SIZES.forEach(
        size ->
            presets
                .getChildren()
                .add(
                    Widgets.button(
                        size.getKey(), () -> field.setText(size.getValue().text()), Styles.SMALL)));
    Platform.runLater(field::requestFocus);
    Label note =
        Widgets.paragraph(
            "The saved picture has the same views, panels, arrows and theme as the window.",
            "faint");
    Dialog<ButtonType> dialog =
        dialog(
            "Save the picture",
            Widgets.styled(
                new VBox(
                    Widgets.label("Width and height of the picture, in pixels:"),
                    field,
                    presets,
                    note),
                "asking"),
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
              } catch (InputException error) {
                note.setText(Words.capitalize(Words.typeset(error.reason())));
                note.getStyleClass().add(Styles.DANGER);

                event.consume();
              }
            });
    return dialog
        .showAndWait()
        .filter(ButtonType.OK::equals)
        .map(unused -> PictureSize.parse(field.getText()));
  }

  /**
   * Shows the keyboard shortcuts in two columns. Each item holds the keys and their description.
   */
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

  /**
   * Shows scrolling content in a resizable dialog. Such content has no natural height, so the
   * dialog's height is based on the main window.
   */
  void view(String title, Node content) {
    view(title, content, VIEW_EMS);
  }

  private void view(String title, Node content, double ems) {
    Dialog<ButtonType> dialog = dialog(title, content, ButtonType.CLOSE);
    dialog.setResizable(true);
    // Under GTK, a window may open at 200 × 200 pixels unless its minimum size is larger.
    Stage dialogStage = (Stage) dialog.getDialogPane().getScene().getWindow();
    dialogStage.setMinWidth(Math.min(stage.getWidth(), ems * Widgets.EM * preferences.zoom()));
    dialogStage.setMinHeight(VIEW_HEIGHT_FRACTION * stage.getHeight());
    dialog.getDialogPane().setPrefSize(dialogStage.getMinWidth(), dialogStage.getMinHeight());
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
                    + "Your progress is saved in this folder:\n"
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
