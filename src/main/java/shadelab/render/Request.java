package shadelab.render;

import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.render.antialias.SampleOffset;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;

/**
 * A request to draw one picture.
 *
 * @param rayBudget the maximum number of rays per pixel for a soft shadow. A small budget gives a
 *     quick preview.
 * @param triangleFraction the fraction of the triangles that the camera draws, from 0 to 1. A value
 *     below 1 shows a partly drawn frame.
 * @param offset the position of the sample within each pixel
 */
public record Request(
    Scene scene,
    int width,
    int height,
    int rayBudget,
    double triangleFraction,
    SampleOffset offset) {

  public Request {
    int factor = scene.output().supersample();
    if (width < 1 || height < 1 || (long) Math.max(width, height) * factor > Limits.PICTURE_SIDE) {
      throw new InputException(
          "a picture of "
              + width
              + "×"
              + height
              + " cannot be drawn; the width and the height, multiplied by the supersampling, must"
              + " each be from 1 to "
              + Limits.PICTURE_SIDE);
    }
  }

  public Request(Scene scene, int width, int height, int rayBudget, double triangleFraction) {
    this(scene, width, height, rayBudget, triangleFraction, SampleOffset.NONE);
  }

  /** Creates a request at full quality. */
  public Request(Scene scene, int width, int height) {
    this(scene, width, height, Integer.MAX_VALUE, 1);
  }

  /** Returns whether the ray budget gives a soft shadow fewer rays than the scene specifies. */
  public boolean isRayLimited() {
    return scene.shadows().method() == Shadows.Method.RAY
        && rayBudget < scene.shadows().ray().samples()
        && scene.hasAreaLight();
  }

  public Request sampledAt(SampleOffset other) {
    return new Request(scene, width, height, rayBudget, triangleFraction, other);
  }
}
