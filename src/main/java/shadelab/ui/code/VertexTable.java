package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import shadelab.glsl.ast.Variable;
import shadelab.inspect.explain.ShaderValues;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.scene.Vec3;
import shadelab.ui.control.Widgets;

/**
 * A table of the three vertices of the pinned pixel's triangle. It shows each vertex's barycentric
 * weight and the values that the vertex passes to the fragment shader.
 */
final class VertexTable extends GridPane {
  private static final int MAX_ROWS = 6;

  private final List<ToggleButton> headings = new ArrayList<>();

  /**
   * Creates the table.
   *
   * @param onCornerChosen is called with the corner (0, 1 or 2) that the user wants to debug
   */
  VertexTable(IntConsumer onCornerChosen) {
    getStyleClass().add("vertex-table");
    setMinHeight(USE_PREF_SIZE);
    for (int k = 0; k < 3; k++) {
      int corner = k;
      ToggleButton heading =
          new ToggleButton() {
            @Override
            public void fire() {
              if (isFocusTraversable()) {
                onCornerChosen.accept(corner);
              }
            }
          };
      heading.getStyleClass().add(Styles.SMALL);
      heading.setTooltip(new Tooltip());
      heading.setWrapText(true);
      heading.setMinHeight(USE_PREF_SIZE);
      heading.setId("vertex:" + k);
      headings.add(heading);
    }
  }

  /**
   * Fills the table. While a vertex is being debugged, only the weights are listed, because the
   * values are already beside the lines of the vertex shader.
   */
  void show(PixelTrace trace, OptionalInt debuggedCorner) {
    getChildren().retainAll(headings);
    for (int k = 0; k < 3; k++) {
      PixelTrace.Corner corner = trace.corners().get(k);
      ToggleButton heading = headings.get(k);
      heading.setText(
          "Vertex " + corner.vertex() + ", weight " + ShaderValues.number(corner.weight()));
      heading.setSelected(debuggedCorner.equals(OptionalInt.of(k)));
      heading
          .getTooltip()
          .setText(
              "The weight (barycentric coordinate) says how much this vertex contributes to the"
                  + " pinned pixel. The three weights add up to 1."
                  + (corner.trace().isEmpty()
                      ? ""
                      : " Click to see how the vertex shader ran for this vertex."));
      heading.setFocusTraversable(corner.trace().isPresent());
      Widgets.setPseudoClass(heading, "inert", corner.trace().isEmpty());
      if (heading.getParent() == null) {
        add(heading, k + 1, 0);
      }
      int row = 1;
      for (Map.Entry<String, String> value :
          debuggedCorner.isPresent()
              ? Map.<String, String>of().entrySet()
              : outputsOf(trace, corner).entrySet()) {
        if (k == 0) {
          Label name = Widgets.label(value.getKey(), "faint");
          name.setMinWidth(USE_PREF_SIZE);
          add(name, 0, row);
        }
        add(Widgets.paragraph(value.getValue(), "vertex-value"), k + 1, row++);
      }
    }
  }

  /**
   * Returns the vertex shader's outputs by name. If there is no vertex shader, this returns the
   * vertex's position and normal in world space.
   */
  private static Map<String, String> outputsOf(PixelTrace trace, PixelTrace.Corner corner) {
    Map<String, String> values = new LinkedHashMap<>();
    if (corner.trace().isEmpty()) {
      values.put("position", ShaderValues.vector(Vec3.of(corner.position()).numbers()));
      values.put("normal", ShaderValues.vector(Vec3.of(corner.normal()).numbers()));
    }
    corner
        .trace()
        .ifPresent(
            vertexTrace ->
                trace.vertexFile().orElseThrow().unit().globals(Variable.Storage.OUTPUT).stream()
                    .sorted(Comparator.comparing(Variable::isBuiltIn))
                    .limit(MAX_ROWS)
                    .forEach(
                        output ->
                            values.put(
                                output.name(),
                                vertexTrace.steps().stream()
                                    .filter(step -> step.probe().name().equals(output.name()))
                                    .reduce((earlier, later) -> later)
                                    .map(ShaderValues::value)
                                    .orElse("not set"))));
    return values;
  }
}
