package shadelab.inspect.panel;

import java.util.List;
import java.util.Optional;
import shadelab.base.Words;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.scene.parameter.ParameterId;

/**
 * The panels, each of which shows one aspect of how a frame was drawn. A lesson refers to a panel
 * by its key, such as {@code light-depth}.
 */
public enum Panel {
  NORMALS(
      "Normals",
      "The normal that lighting uses at each pixel, shown as a colour.",
      Shadows.Method.NONE,
      ParameterId.SHOW_NORMALS),
  DEPTH("Depth buffer", "Each pixel's distance from the eye.", Shadows.Method.NONE),
  LIGHT_DEPTH(
      "Light's depth map",
      "The shadow map, with its contrast increased. A point light's map has six faces.",
      Shadows.Method.MAP,
      ParameterId.SHOW_LIGHT,
      ParameterId.SHADOW_MAP_SIZE,
      ParameterId.SHOW_FRUSTUM),
  LIGHT_VIEW(
      "Light's view",
      "The scene as seen from the light. The light cannot see any of its own shadows.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LIGHT),
  DEPTH_MATCH(
      "Depths match",
      "A pixel is green if its depth from the light matches the depth in the shadow map.",
      Shadows.Method.MAP,
      ParameterId.SHOW_LIGHT,
      ParameterId.SHADOW_BIAS,
      ParameterId.SHOW_TEXELS),
  STENCIL(
      "Stencil counts",
      "The stencil count of the shadow volumes at each pixel.",
      Shadows.Method.VOLUME,
      ParameterId.SHOW_LIGHT,
      ParameterId.VOLUME_ALGORITHM,
      ParameterId.VOLUME_REPLAY,
      ParameterId.SHOW_SILHOUETTES,
      ParameterId.SHOW_VOLUMES),
  VOLUME_FRAGMENTS(
      "Volume fragments",
      "The number of faces of shadow volumes that are drawn over each pixel.",
      Shadows.Method.VOLUME,
      ParameterId.SHOW_LIGHT,
      ParameterId.VOLUME_ALGORITHM),
  SHADOW_ERROR(
      "Shadow error",
      "Shadow acne and light leaks, found by comparing the shadows with exact rays.",
      Shadows.Method.NONE),
  DIFFERENCE(
      "Difference",
      "The difference between the first two views at each pixel, on a fixed colour scale.",
      Shadows.Method.NONE),
  COST(
      "Cost",
      "The amount of work in each view, and the time that each pass takes.",
      Shadows.Method.NONE),
  SWEEP(
      "Graph of measures",
      "A plot of measures against a parameter. Click the plot to set the parameter.",
      Shadows.Method.NONE),
  SIDE_VIEW(
      "Side view",
      "A textbook diagram of the scene at the pinned point. You can drag the light, the eye or the"
          + " point.",
      Shadows.Method.NONE,
      ParameterId.SHOW_DIAGRAM,
      ParameterId.SHOW_LIGHT),
  PSEUDOCODE(
      "Pseudocode",
      "The algorithm, with the lines that ran for the pinned pixel and their values.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LISTING),
  SECTION(
      "Cross-section",
      "The side view of the shadow method, in a panel of normal size.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LIGHT),
  LOBE(
      "Reflection lobe",
      "The highlight's strength in every direction, for the Phong and Blinn-Phong models.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LIGHT),
  COSINE(
      "Lambert's cosine",
      "A plot of the diffuse light against the angle between N and L.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LIGHT),
  FALLOFF(
      "Attenuation",
      "A plot of the attenuation f(d), with the pinned pixel's distance marked.",
      Shadows.Method.NONE,
      ParameterId.SHOW_LIGHT),
  ROW(
      "Along the row",
      "A plot of the brightness along the pinned pixel's row, for each view.",
      Shadows.Method.NONE),
  PIPELINE(
      "Pipeline",
      "The frame at each stage of the pipeline, from vertices to shading.",
      Shadows.Method.NONE,
      ParameterId.SHOW_STAGE,
      ParameterId.SHOW_PROGRESS),
  STAGES(
      "Pipeline diagram",
      "The stages of the pipeline, with a count for each stage. The stages that the views show are"
          + " marked, or else the stage that computes the lighting.",
      Shadows.Method.NONE,
      ParameterId.SHADING_FREQUENCY);

  private final String title;
  private final String help;
  private final Shadows.Method method;
  private final List<ParameterId> options;

  Panel(String title, String help, Shadows.Method method, ParameterId... options) {
    this.title = title;
    this.help = help;
    this.method = method;
    this.options = List.of(options);
  }

  public String title() {
    return title;
  }

  public String help() {
    return help;
  }

  /** Returns whether this panel is a diagram that needs more room than the picture. */
  public boolean isDiagram() {
    return this == SIDE_VIEW || this == PSEUDOCODE;
  }

  /** Returns whether this panel explains the built-in lighting of the pinned pixel. */
  public boolean explainsBuiltInLighting() {
    return isDiagram() || this == SECTION || this == LOBE || this == COSINE || this == FALLOFF;
  }

  /** Returns the shadow method whose buffer this panel shows, if there is one. */
  public Optional<Shadows.Method> method() {
    return method == Shadows.Method.NONE ? Optional.empty() : Optional.of(method);
  }

  /** Returns whether this panel shows a buffer that the scene's picture does not use. */
  public boolean isUnusedBy(Scene scene) {
    return method().filter(required -> required != scene.shadows().method()).isPresent()
        && !(this == LIGHT_DEPTH && scene.hasShaderReadingMap());
  }

  /**
   * Returns the title. If the panel describes one of several views, the title includes that view's
   * letter.
   */
  public String title(int view, int views) {
    boolean ofOneView =
        views > 1 && this != DIFFERENCE && this != ROW && this != SWEEP && this != COST;
    return title() + (ofOneView ? " · " + Words.viewLetter(view) : "");
  }

  /** Returns the parameters whose controls appear beside this panel. */
  public List<ParameterId> options() {
    return options;
  }
}
