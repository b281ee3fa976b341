package shadelab.scene;

import org.jspecify.annotations.Nullable;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * The settings of the alpha test, which cuts holes in a surface. Shadelab does not blend
 * transparent surfaces, so each point is either fully drawn or not drawn.
 */
public record Alpha(
    @Setting(
            label = "Alpha cutoff",
            keywords = "transparent glass cut-out mask",
            initial = "0",
            range = {0, 1000},
            slider = {0, 1},
            help =
                "Cuts a hole wherever the surface's alpha (its opacity) is below this value. A"
                    + " value of 0 cuts out nothing.")
        double cutoff,
    @Setting(
            label = "Opacity",
            keywords = "alpha transparent",
            initial = "1",
            range = {0, 1},
            when = "cutoff!=0",
            help = "Multiplies the alpha of the texture and of the vertex colours.")
        double opacity,
    @Setting(
            id = ParameterId.ALPHA_MAP,
            label = "Opacity map",
            keywords = "alpha mask",
            initial = "none",
            when = "cutoff!=0",
            help =
                "An image that replaces the texture's alpha. Its brightness is used if the image"
                    + " has no alpha.")
        @Nullable Texture map) {

  public static Alpha solid() {
    return Parameters.defaults(Alpha.class);
  }

  public Alpha withCutoff(double other) {
    return new Alpha(other, opacity, map);
  }
}
