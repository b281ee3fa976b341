package shadelab.inspect.explain;

import java.util.List;
import java.util.Optional;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.ShadowEvidence;
import shadelab.render.shadow.map.MapMask;
import shadelab.scene.Shadows;

/** Explains in sentences why a shadow method found a pixel lit or in shadow. */
public final class ShadowSummary {
  private static final List<String> FACES = List.of("+x", "−x", "+y", "−y", "+z", "−z");

  private ShadowSummary() {}

  /**
   * Describes how the shadow method decided, and whether an exact ray agrees with that decision.
   */
  public static String of(
      PixelReport report, PixelReport.LightContribution contribution, ShadowEvidence shadow) {
    Optional<String> blocker = shadow.blocker().map(found -> PixelSummary.name(found.object()));
    return shadow
        .evidence()
        .match(
            unshadowed ->
                blocker
                    .map(
                        blockerName ->
                            "Shadows are off, so the light passes straight through "
                                + blockerName
                                + ".")
                    .orElse("Shadows are off, and nothing blocks the light."),
            texel ->
                texel(report.scene().shadows().map(), texel, contribution.visibility())
                    + againstExactRay(
                        contribution.visibility(), blocker, ", so this is shadow acne."),
            count -> count(count) + againstExactRay(contribution.visibility(), blocker, "."),
            rays -> rays(rays, contribution.visibility(), shadow));
  }

  /** Describes the position of a texel in words. */
  public static String describeTexel(ShadowEvidence.Texel texel) {
    return "texel ("
        + texel.probe().column()
        + ", "
        + texel.probe().row()
        + ")"
        + (texel.cube() ? " of the " + faceName(texel.probe().face()) + " face" : "");
  }

  public static String faceName(int face) {
    return FACES.get(face);
  }

  private static String rays(ShadowEvidence.Rays rays, double visibility, ShadowEvidence shadow) {
    if (rays.count() > 1) {
      return Math.round(visibility * rays.count())
          + " of "
          + rays.count()
          + " rays reach the light's disc.";
    }
    return shadow
        .blocker()
        .map(
            found ->
                "The ray to the light hits "
                    + PixelSummary.name(found.object())
                    + ", "
                    + Numbers.brief(found.distance(), 3)
                    + " units away.")
        .orElse("The ray to the light hits nothing.");
  }

  /**
   * Describes whether an exact ray agrees with the method.
   *
   * @param falseShadow the end of the sentence, for when the method found a shadow that does not
   *     exist
   */
  private static String againstExactRay(
      double visibility, Optional<String> blocker, String falseShadow) {
    if ((visibility >= 0.5) == blocker.isEmpty()) {
      return " An exact ray agrees"
          + blocker.map(blockerName -> ": " + blockerName + " blocks the light.").orElse(".");
    }
    return blocker
        .map(
            blockerName ->
                " That result is wrong: an exact ray hits "
                    + blockerName
                    + ", so this is a light leak.")
        .orElse(" That result is wrong: an exact ray reaches the light" + falseShadow);
  }

  private static String texel(
      Shadows.Mapping settings, ShadowEvidence.Texel texel, double visibility) {
    MapMask.Probe probe = texel.probe();
    if (!probe.covered()) {
      return "The point is outside the light's frustum, so the shadow map has no depth for the"
          + " point. The point is treated as lit.";
    }
    DepthTestText figures = DepthTestText.of(probe, settings);
    double gap = probe.depth() - probe.stored();
    boolean filtered = settings.pcf() > 1 || settings.pcss();
    return "The point is "
        + figures.gap().replace("−", "")
        + (gap > 0 ? " behind" : " in front of")
        + " the depth stored in "
        + describeTexel(texel)
        + (gap <= 0 && probe.lit()
            ? ""
            : probe.lit()
                ? ", which is within the bias of " + figures.bias()
                : ", which is more than the bias of " + figures.bias())
        + ", so the test finds that the point is "
        + (probe.lit() ? "lit." : "in shadow.")
        + (filtered
            ? " Over all the filter's texels, "
                + Math.round(100 * visibility)
                + "% of the tests find that the point is lit."
            : "");
  }

  private static String count(ShadowEvidence.Count count) {
    long counted = count.steps().stream().filter(step -> step.crossing().change() != 0).count();
    return "The ray from the eye crosses "
        + Words.plural(counted, "shadow volume face")
        + (count.algorithm() == Shadows.Algorithm.Z_PASS ? " in front of" : " behind")
        + " the surface, and the count ends at "
        + count.stencil()
        + (count.stencil() == 0
            ? ", so the point is lit."
            : ". The count is not 0, so the point is in shadow.")
        + (count.algorithm() == Shadows.Algorithm.NAIVE
            ? " The naive method counts in the same way as z-fail."
            : "");
  }
}
