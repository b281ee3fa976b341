package shadelab.ui.model.rendering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.base.InputException;
import shadelab.base.image.Picture;
import shadelab.inspect.explain.UndrawnVertex;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.pixel.FlaggedPixels;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.SubjectMask;
import shadelab.render.programmable.VertexProgram;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;

/**
 * A result that the render thread sends to the window. The pictures of views and panels are reused
 * after the listeners return, so a listener must copy their pixels.
 */
public sealed interface DisplayUpdate {
  /**
   * The content of every view. {@code rough} is true for a preview, which a better picture will
   * replace.
   */
  record Views(List<Cell> cells, boolean rough) implements DisplayUpdate {}

  /**
   * Announces that other content, such as another lesson step, has been loaded. Everything that is
   * shown belongs to the earlier content, and must be cleared.
   *
   * @param generation the number of loads so far
   */
  record Loading(int generation) implements DisplayUpdate {}

  /** The target picture of a goal. */
  record Target(Optional<Picture> picture) implements DisplayUpdate {}

  /** The content of one view. */
  sealed interface Cell {}

  /** A shaded picture, with its scene and the width in pixels at which it was rendered. */
  record SceneCell(Scene scene, Picture picture, int drawnWidth, SubjectMask subject)
      implements Cell {}

  /** A panel that a view shows instead of the shaded picture. */
  record PanelCell(Picture picture, PaintResult result) implements Cell {
    /** The height above the picture that is left free for the view's label, in layout units. */
    public static final double LABEL_HEIGHT = 30;
  }

  /** Marks a view's panel as out of date. The new panel follows when the input pauses. */
  record DeferredCell() implements Cell {}

  /** Marks a panel in the dock as out of date. The new panel follows when the input pauses. */
  record DeferredPanel(Panel panel) implements DisplayUpdate {}

  /** The picture of a panel in the dock, with the index of the view that the panel describes. */
  record PanelPicture(Panel panel, int view, Picture picture, PaintResult result)
      implements DisplayUpdate {}

  /**
   * The reports on the pinned pixel.
   *
   * @param placed the pin as the user placed it
   * @param found the pin at the surface point where this frame found it
   * @param inspections a report for each inspected view in which the pin is inside the picture
   */
  record PinnedPixel(Optional<Pin> placed, Optional<Pin> found, List<Inspection> inspections)
      implements DisplayUpdate {}

  /**
   * The report on the pinned pixel of one view.
   *
   * @param neighbours the surrounding pixels, for the magnifier
   * @param hidden whether the pinned point is behind the surface that the pixel shows
   * @param coarse whether the pixel belongs to a low-resolution preview
   */
  record Inspection(
      int view,
      String label,
      PixelReport report,
      Picture neighbours,
      boolean hidden,
      boolean coarse) {}

  /**
   * The vertex shaders of the views, with which the debugger can trace any vertex.
   *
   * @param programs for each view, the program of each object that has a vertex shader
   * @param undrawn a vertex of an object that the active view does not draw
   */
  record VertexShaders(List<Map<String, VertexProgram>> programs, Optional<UndrawnVertex> undrawn)
      implements DisplayUpdate {}

  /** The report on the pixel under the pointer. */
  record HoveredPixel(Optional<PixelReport> report) implements DisplayUpdate {}

  /**
   * Explanations that are shown over the picture.
   *
   * @param notice explains something surprising about the frame
   * @param flagged explains why some pixels are striped as undefined
   */
  record Notice(Optional<String> notice, Optional<FlaggedPixels> flagged)
      implements DisplayUpdate {}

  /**
   * Reports that a request could not be drawn.
   *
   * @param shaders the shaders that the request used
   */
  record Failure(InputException error, List<ShaderFile> shaders) implements DisplayUpdate {}
}
