package shadelab.inspect.measure;

import java.util.List;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.raster.ZBuffer;
import shadelab.render.shadow.ShaderMask;
import shadelab.render.shadow.ShadowMask;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.scene.parameter.ParameterId;

/**
 * Computes measures. The meter always draws at one size and at full quality, so that a result does
 * not depend on the window. If no pixel is covered, a fraction of the pixels is NaN, which
 * satisfies no condition.
 */
public final class Meter {
  public static final int WIDTH = 640;
  public static final int HEIGHT = 480;
  private static final double VISIBLE_HIGHLIGHT = 0.1;

  private final Renderer renderer = new Renderer();

  /** Pins a pixel of the meter's fixed-size picture. The pin then works in frames of any size. */
  public static Pin pinAt(Camera camera, Pixel pixel) {
    return Pin.through(camera, WIDTH, HEIGHT, pixel);
  }

  /** Computes a measure for the view with the given index, counted from 0. */
  public double read(Measure measure, MeasureInput input, int index) {
    int selected = measure == Measure.DIFFERENCE ? Math.max(1, index) : index;
    if (selected >= input.views().size()) {
      throw new InputException(
          "`"
              + Words.key(measure)
              + "` needs "
              + (selected + 1)
              + " views, and there "
              + (input.views().size() == 1 ? "is only one" : "are " + input.views().size()));
    }
    Scene scene = input.views().get(selected);
    Scene other =
        switch (measure) {
          case DIFFERENCE -> input.views().get(selected - 1);
          case TARGET ->
              input
                  .target()
                  .orElseThrow(
                      () ->
                          new InputException("the measure `target` needs a goal with a `target`"));
          case HIGHLIGHT_PEAK, HIGHLIGHT_AREA -> highlightOf(scene);
          default -> scene;
        };
    List<Frame> frames = frames(List.of(scene, other));
    return read(
        measure,
        frames.get(0),
        frames.get(1),
        input.pixel().orElse(new Pixel(WIDTH / 2, HEIGHT / 2)));
  }

  /**
   * Draws the frames on which measures are computed. The frames are valid until the meter is used
   * again.
   */
  public List<Frame> frames(List<Scene> scenes) {
    return renderer.draw(scenes.stream().map(scene -> new Request(scene, WIDTH, HEIGHT)).toList());
  }

  /**
   * Returns the mean difference between two frames of the same size, over the pixels that either
   * frame covers.
   */
  private static double difference(Frame a, Frame b) {
    Picture first = a.picture();
    Picture second = b.picture();
    return summarize(
            List.of(a, b), (x, y) -> Pictures.difference(first.at(x, y), second.at(x, y)) / 255.0)
        .mean();
  }

  private static double read(Measure measure, Frame frame, Frame other, Pixel pixel) {
    Picture picture = other.picture();
    PixelValue brightness = (x, y) -> Pictures.brightness(picture.at(x, y));
    List<Frame> selected = List.of(frame);
    return switch (measure) {
      case ACNE -> new ShadowErrors(frame).fraction(ShadowErrors.Verdict.ACNE);
      case LEAK -> new ShadowErrors(frame).fraction(ShadowErrors.Verdict.LEAK);
      case SHADOW, PENUMBRA, SOFT_ERROR -> ofMasks(measure, frame);
      case HIGHLIGHT_PEAK -> summarize(selected, brightness).peak();
      case HIGHLIGHT_AREA ->
          summarize(selected, (x, y) -> brightness.at(x, y) > VISIBLE_HIGHLIGHT ? 1 : 0).mean();
      case BRIGHTNESS -> summarize(selected, brightness).mean();
      case CONTRAST -> summarize(selected, brightness).deviation();
      case CLIPPED ->
          summarize(selected, (x, y) -> Pictures.difference(picture.at(x, y), 0) == 255 ? 1 : 0)
              .mean();
      case PIXEL -> Pictures.brightness(PixelExplainer.explainLighting(frame, pixel).drawn());
      case DIFFERENCE, TARGET -> difference(frame, other);
      case TRIANGLES -> (double) FrameCosts.of(frame).triangles();
      case LIGHTING_EVALUATIONS -> (double) FrameCosts.of(frame).lightingEvaluations();
      case SILHOUETTE_EDGES -> (double) FrameCosts.of(frame).silhouetteEdges();
      case VOLUME_FRAGMENTS -> (double) FrameCosts.of(frame).volumeFragments();
      case MAP_MEMORY -> FrameCosts.of(frame).mapMegabytes();
    };
  }

  private static Scene highlightOf(Scene scene) {
    Shading.TermSwitches terms = scene.shading().terms();
    boolean shown =
        terms.only() == Shading.Term.ALL ? terms.specular() : terms.only() == Shading.Term.SPECULAR;
    Scene alone =
        scene
            .with(ParameterId.ONLY_TERM.to(Shading.Term.SPECULAR))
            .with(ParameterId.BACKGROUND.path().to(0));
    return shown ? alone : alone.with(ParameterId.REFLECTION_MODEL.to(Shading.Reflection.LAMBERT));
  }

  /**
   * Computes a measure of the shadow masks. Each pixel uses the light that gives that pixel the
   * highest value.
   */
  private static double ofMasks(Measure measure, Frame frame) {
    GBuffer gBuffer = frame.gBuffer();
    int width = gBuffer.width();
    float[] values = new float[width * gBuffer.height()];
    for (String light : frame.scene().enabledLights()) {
      ShadowMask method = frame.drawnMask(light).orElse(null);
      ShadowMask exact = measure == Measure.SOFT_ERROR ? frame.exactMask(light, true) : null;
      LightFacingPixels.forEach(
          frame,
          light,
          (x, y) -> {
            float visibility = method == null ? 1 : method.visibility(x, y);
            if (!ShaderMask.isKnown(visibility)) {
              return;
            }
            boolean counts =
                measure == Measure.SHADOW ? visibility < 0.5 : visibility > 0 && visibility < 1;
            values[y * width + x] =
                Math.max(
                    values[y * width + x],
                    exact != null ? Math.abs(visibility - exact.visibility(x, y)) : counts ? 1 : 0);
          });
    }
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum()
        / gBuffer.coveredPixels();
  }

  private interface PixelValue {
    double at(int x, int y);
  }

  private record Summary(double mean, double deviation, double peak) {}

  private static Summary summarize(List<Frame> frames, PixelValue value) {
    ZBuffer first = frames.get(0).gBuffer().zBuffer();
    ZBuffer last = frames.get(frames.size() - 1).gBuffer().zBuffer();
    int width = frames.get(0).request().width();
    int height = frames.get(0).request().height();
    double sum = 0;
    double squares = 0;
    double peak = Double.NaN;
    int count = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (covers(first, x, y, width) || covers(last, x, y, width)) {
          double here = value.at(x, y);
          sum += here;
          squares += here * here;
          count++;
          peak = here <= peak ? peak : here;
        }
      }
    }
    return new Summary(
        sum / count, Math.sqrt(Math.max(0, squares / count - (sum / count) * (sum / count))), peak);
  }

  private static boolean covers(ZBuffer samples, int x, int y, int width) {
    int factor = samples.view().width() / width;
    return samples.triangle(factor * x + factor / 2, factor * y + factor / 2) != ZBuffer.NONE;
  }
}
