package shadelab.ui.window;

import java.util.Optional;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import shadelab.ui.code.CodePane;
import shadelab.ui.code.ShaderFileActions;
import shadelab.ui.control.Divider;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.shader.OpenShaders;

/**
 * A split pane with the shader editor to the left of the pictures. The editor is created when it is
 * first opened.
 */
final class CodeSplit extends HBox {
  private static final double INITIAL_FRACTION = 0.5;
  private static final double MAX_AUTOMATIC_FRACTION = 0.66;

  private final AppModel app;
  private final OpenShaders shaders;
  private final ShaderFileActions files;
  private final Divider divider;
  private @Nullable CodePane code;

  CodeSplit(AppModel app, ShaderFileActions files, Region pictures) {
    this.app = app;
    this.files = files;
    shaders = app.shaders();
    Preferences preferences = app.preferences();
    ReadOnlyDoubleProperty widthFraction = preferences.number(Preferences.NumericPreference.CODE);
    divider =
        new Divider(
            "Width of the code",
            Orientation.VERTICAL,
            moved ->
                preferences.set(
                    Preferences.NumericPreference.CODE, (codeWidth() + moved) / getWidth()));
    getChildren().addAll(divider, Widgets.growing(pictures));
    setMinSize(0, 0);
    setPrefSize(0, 0);
    shaders
        .editing()
        .addListener(
            (unused, was, now) -> {
              if (now) {
                shaders.object().set(app.editor().selection().object().get());
              }
            });
    Widgets.observe(
        this::arrange,
        shaders.editing(),
        app.player().awaitingPrediction(),
        widthProperty(),
        preferences.panelStyle(),
        widthFraction);
  }

  Optional<CodePane> code() {
    return Optional.ofNullable(code).filter(Node::isVisible);
  }

  /**
   * Returns the editor's width. Until the user drags the divider, the editor takes more than half
   * of the width if a line of 80 characters needs that room.
   */
  private double codeWidth() {
    Preferences preferences = app.preferences();
    double fraction = preferences.number(Preferences.NumericPreference.CODE).get();
    double wanted =
        Math.min(CodePane.comfortableWidth(preferences), MAX_AUTOMATIC_FRACTION * getWidth());
    return Math.round(Math.max(fraction * getWidth(), fraction == INITIAL_FRACTION ? wanted : 0));
  }

  private void arrange() {
    boolean shown = shaders.editing().get() && !app.player().awaitingPrediction().get();
    if (shown && code == null) {
      code = new CodePane(app, files);
      getChildren().add(0, code);
    }
    Widgets.setShown(divider, shown);
    if (code != null) {
      Widgets.setShown(code, shown);
      double width = codeWidth();
      code.setMinWidth(width);
      code.setPrefWidth(width);
      code.setMaxWidth(width);
    }
  }
}
