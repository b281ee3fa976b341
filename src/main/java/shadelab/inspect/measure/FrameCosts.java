package shadelab.inspect.measure;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import shadelab.geometry.World;
import shadelab.render.Frame;
import shadelab.render.raster.Projection;
import shadelab.render.raster.Rasterizer;
import shadelab.render.raster.SpanSink;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Shadows;

/** The cost of a frame, as counts that are the same on every computer. */
public record FrameCosts(
    long triangles,
    long lightingEvaluations,
    long silhouetteEdges,
    long volumeFragments,
    long mapBytes) {
  public static FrameCosts of(Frame frame) {
    long litPoints =
        switch (frame.scene().shading().frequency()) {
          case FLAT -> frame.world().triangleCount();
          case GOURAUD -> frame.world().vertexCount();
          case PHONG -> frame.gBuffer().coveredPixels();
        };
    long edges = 0;
    long fragments = 0;
    long bytes = 0;
    List<String> lights = frame.scene().enabledLights();
    for (String light : lights) {
      switch (frame.scene().shadows().method()) {
        case MAP -> bytes += frame.mask(light, MapMask.class).map().bytes();
        case VOLUME -> {
          StencilMask stencil = frame.mask(light, StencilMask.class);
          edges += stencil.volume().edgeCount();
          fragments += stencil.fragments();
        }
        case NONE, RAY -> {}
      }
    }
    return new FrameCosts(
        frame.world().triangleCount(), litPoints * lights.size(), edges, fragments, bytes);
  }

  /**
   * Returns the number of fragments that are drawn into the shadow maps, or 0 for another shadow
   * method. The count is separate from the other counts, because it needs a rasterization of its
   * own.
   */
  public static long mapFragments(Frame frame) {
    Shadows shadows = frame.scene().shadows();
    if (shadows.method() != Shadows.Method.MAP) {
      return 0;
    }
    World world = frame.world();
    LongAdder count = new LongAdder();
    SpanSink counter = spans -> count.add(spans.pixelCount());
    for (String light : frame.scene().enabledLights()) {
      for (Projection view : frame.mask(light, MapMask.class).map().views()) {
        if (shadows.map().faces() == Shadows.Faces.BOTH) {
          Rasterizer.drawCasters(world, view, counter);
        } else {
          Rasterizer.draw(world, world.triangleCount(), view, counter);
        }
      }
    }
    return count.sum();
  }

  /** Returns the size of the shadow maps, in units of 2²⁰ bytes. */
  public double mapMegabytes() {
    return mapBytes / 1048576.0;
  }
}
