package shadelab.render;

import java.util.List;
import shadelab.base.InputException;
import shadelab.scene.Scene;

/**
 * Draws frames. The renderer reruns only the passes whose inputs changed since the last call, and
 * views that are drawn together share their common passes.
 *
 * <p>Use each renderer from one thread at a time.
 */
public final class Renderer {
  private final PassCache cache = new PassCache();

  /** Draws one frame. The frame is valid until this renderer draws again. */
  public Frame draw(Scene scene, int width, int height) {
    return draw(List.of(new Request(scene, width, height))).get(0);
  }

  /** Draws one frame for each request. The frames are valid until this renderer draws again. */
  public List<Frame> draw(List<Request> requests) {
    return draw(requests, false);
  }

  /**
   * Returns one frame for each request, without drawing the pictures. Each buffer of a frame is
   * computed when it is first used. The frames are valid until this renderer draws again.
   */
  public List<Frame> prepare(List<Request> requests) {
    cache.startRound();
    return framesFor(requests);
  }

  /**
   * Draws a frame for a benchmark. Every pass runs again, and only the meshes and the memory of the
   * buffers are reused.
   */
  public Frame drawAfresh(Request request) {
    return draw(List.of(request), true).get(0);
  }

  /** Releases every buffer that the given frames do not need. The given frames stay valid. */
  public void keepOnly(List<Frame> frames) {
    cache.keepFor(frames.stream().flatMap(Frame::passes).toList());
    cache.dropSpares();
  }

  /**
   * Returns the milliseconds that the last drawing spent in phases that do not depend on the
   * picture's size.
   */
  public double fixedMillis() {
    return cache.millisThisRound(phase -> !phase.worksOnPixels());
  }

  /** Releases every buffer. */
  public void clear() {
    cache.clear();
  }

  /**
   * Returns whether a request's z-buffer and shadow masks are already cached, so that mainly the
   * lighting remains to be done. A vertex shader that has not run yet is assumed to move no vertex.
   */
  public boolean needsOnlyLighting(Request request) {
    FrameGraph graph =
        FrameGraph.of(request, positions -> cache.has(positions) && movesVertices(positions));
    return cache.has(graph.gBuffer().zBuffer()) && graph.masks().stream().allMatch(cache::has);
  }

  private List<Frame> draw(List<Request> requests, boolean afresh) {
    cache.startRound();
    if (afresh) {
      cache.retireAllBut(Phase.MESHES);
    }
    try {
      List<Frame> frames = framesFor(requests);
      frames.forEach(Frame::picture);
      return frames;
    } catch (OutOfMemoryError full) {
      cache.clear();
      throw InputException.outOfMemory();
    }
  }

  private List<Frame> framesFor(List<Request> requests) {
    List<Frame> frames =
        requests.stream()
            .map(request -> new Frame(request, FrameGraph.of(request, this::movesVertices), cache))
            .toList();
    cache.keepFor(frames.stream().flatMap(Frame::passes).toList());
    return frames;
  }

  private boolean movesVertices(ShaderPasses.VertexPositionPass positions) {
    return !cache.get(positions).isUnmoved();
  }
}
