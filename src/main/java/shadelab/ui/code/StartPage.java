package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/** The page that the shader editor shows for an object that has no shader. */
final class StartPage extends VBox {
  private static final int MAX_DRAFTS = 5;

  private final AppModel app;
  private final ShaderFileActions files;

  StartPage(AppModel app, ShaderFileActions files) {
    this.app = app;
    this.files = files;
    getStyleClass().add("start-page");
  }

  void show(Optional<String> object) {
    getChildren()
        .setAll(
            Widgets.paragraph(
                object
                    .map(name -> "“" + name + "” uses the built-in lighting")
                    .orElse("The scene has no objects"),
                "step-title"));
    object.ifPresent(
        name ->
            getChildren()
                .addAll(
                    buttonWithHelp(
                        Widgets.button(
                            "Show the code",
                            () -> app.shaderActions().showCode(name),
                            Styles.ACCENT),
                        "See the built-in lighting as GLSL code, which you can change and debug."),
                    buttonWithHelp(
                        Widgets.button(
                            "Start a new shader",
                            () -> app.shaderActions().start(name, ShaderStage.FRAGMENT)),
                        "Begin with a short fragment shader, and add your own code."),
                    buttonWithHelp(
                        Widgets.button("Use my own files…", () -> files.choose(name)),
                        "Open a .frag file, a .vert file or both. You can also drop the files on"
                            + " the window.")));
    List<MenuItem> drafts = files.drafts();
    if (!drafts.isEmpty()) {
      getChildren().add(Widgets.label("Unsaved shaders", "note-heading"));
      drafts.stream()
          .limit(MAX_DRAFTS)
          .forEach(
              draft ->
                  getChildren()
                      .add(
                          Widgets.button(
                              draft.getText(),
                              draft::fire,
                              Styles.FLAT,
                              Styles.ACCENT,
                              Styles.SMALL)));
    }
  }

  private static Node buttonWithHelp(Button button, String help) {
    return Widgets.styled(new VBox(button, Widgets.paragraph(help, "faint")), "offer");
  }
}
