package shadelab.ui.dock;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import shadelab.base.Words;
import shadelab.inspect.panel.Panel;
import shadelab.scene.Shadows;
import shadelab.scene.parameter.ParameterId;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.SceneEditor;

/** The content of a panel's help popover, which says what the panel shows and how to read it. */
final class PanelHelp {
  private PanelHelp() {}

  static HelpButton.Content of(Panel panel, SceneEditor editor) {
    List<Node> paragraphs =
        new ArrayList<>(
            List.of(Widgets.paragraph(panel.help()), Widgets.paragraph(howToRead(panel))));
    if (!editor.content().scenes().stream().allMatch(panel::isUnusedBy)) {
      return new HelpButton.Content(paragraphs, List.of());
    }
    paragraphs.add(
        Widgets.paragraph(
            "The picture does not use this buffer, because another shadow method is selected."
                + " Shadelab computes the buffer only for this panel. During a drag or an"
                + " animation, the panel is dimmed and is not updated.",
            "faint"));
    Shadows.Method method = panel.method().orElseThrow();
    return new HelpButton.Content(
        paragraphs,
        List.of(
            Widgets.item(
                "Use shadow " + Words.key(method) + "s",
                () -> editor.edit(ParameterId.SHADOW_METHOD.to(method)))));
  }

  private static String howToRead(Panel panel) {
    return switch (panel) {
      case NORMALS ->
          "A normal is the direction that a surface faces. This panel shows the normal's x, y and z"
              + " in world space as red, green and blue. For example, a floor faces up along y, so"
              + " the floor is green. With flat shading, each triangle has one normal and therefore"
              + " one colour.";
      case DEPTH ->
          "The depth buffer, or z-buffer, stores the depth of the nearest surface at each"
              + " pixel. Yellow is near the eye, and dark blue is far from the eye.";
      case LIGHT_DEPTH ->
          "A shadow map is a picture of depths as seen from the light."
              + " Each texel (a pixel of the map) stores the depth of the surface that is nearest"
              + " to the light. The depth is 0 at the light's near plane and 1 at its far plane. A"
              + " point is in shadow if its own depth is greater than the stored depth plus the"
              + " bias.";
      case LIGHT_VIEW ->
          "Every surface that is visible from"
              + " the light is lit. You see no shadows here, because each shadow is exactly behind"
              + " the object that casts it.";
      case DEPTH_MATCH ->
          "The two depths match if they differ by less than the bias. The point is then on"
              + " the surface that the light sees. Otherwise the shadow map stores a different"
              + " surface, or the point is outside the shadow map.";
      case STENCIL ->
          "A shadow volume is the region of space that an object hides from the light. Follow the"
              + " ray from the eye to the surface. Add 1 where the ray enters a shadow volume, and"
              + " subtract 1 where the ray leaves a shadow volume. A count of 0 means that the"
              + " point is lit, and any other count means shadow. The z-fail algorithm counts along"
              + " the part of the ray that is behind the surface instead.";
      case VOLUME_FRAGMENTS ->
          "Each face needs a depth test at every pixel that it covers, so yellow pixels are slow.";
      case SHADOW_ERROR ->
          "Shadow acne is a point that is drawn in shadow, although its exact ray reaches the"
              + " light. A light leak is a point that is drawn lit, although its ray is blocked. A"
              + " larger bias gives less acne but more leaks.";
      case DIFFERENCE ->
          "A pixel is dark where the views have"
              + " the same colour. The colour scale always ends at the largest difference, so a"
              + " bright colour can mean a small difference. Read the number at the end of the"
              + " scale.";
      case COST ->
          "The counts are for a picture of 640 × 480 pixels, which is the size that goals use. The"
              + " counts are the same on every computer, but the times depend on your computer. A"
              + " pass that is marked as reused did not need to run for this frame, so the panel"
              + " shows the time of its last run.";
      case SWEEP ->
          "Each point is measured from a picture with a different value of one setting. Enlarge the"
              + " panel to choose the measure, the setting and the range of values.";
      case SIDE_VIEW, SECTION ->
          "Click a surface in the picture to pin a point. The diagram shows a cross-section of the"
              + " real scene through the pinned point. You can drag anything that has a ring. A"
              + " dotted ring shows the direction of something that is outside the diagram. Drag"
              + " the dotted ring to move that thing around the pinned point.";
      case PSEUDOCODE ->
          "Click a surface in the picture to pin a point. The marked lines are the lines that ran"
              + " for that pixel. The values that they computed are on the right.";
      case LOBE ->
          "Click a surface in the picture to pin a point. Each curve shows the brightness of the"
              + " highlight for every direction of the eye. Where the curve is far from the point,"
              + " an eye in that direction sees a bright highlight. The curves are not multiplied"
              + " by ks.";
      case COSINE ->
          "On a tilted surface, the same beam covers a larger area, so each part of the surface"
              + " receives less light. Click a pixel to mark its angle on the plot.";
      case FALLOFF ->
          "At a distance d, the light's intensity is multiplied by the attenuation f(d) = min(1, 1"
              + " / (a + b·d + c·d²)). The curve is flat where the fraction is greater than 1. Real"
              + " light follows 1/d², which the plot also shows for comparison.";
      case ROW ->
          "Click a pixel to choose the row. With flat shading, the line looks like stairs. With"
              + " Gouraud shading, the line has straight segments.";
      case STAGES ->
          "The counts are for a picture of 640 × 480 pixels. This view evaluates the lighting"
              + " equation in the marked stage.";
      case PIPELINE ->
          "Enlarge this panel to see its settings. They let you show one stage of the pipeline, or"
              + " stop the drawing after some of the triangles.";
    };
  }
}
