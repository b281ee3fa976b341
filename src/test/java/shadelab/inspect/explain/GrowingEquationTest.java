package shadelab.inspect.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import shadelab.inspect.explain.GrowingEquation.Part;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.scene.Shading;
import shadelab.testing.SceneKit;

class GrowingEquationTest {

  private static final String FLOOR =
      """
      camera: {position: [0, 3, 4], target: [0, 0, 0]}
      ambient: 0.5
      lights: {lamp: {position: [3, 4, 0], attenuation: {a: 0, b: 0.4}}}
      objects: {floor: {shape: plane, material: {color: [0.2, 1, 0.5], ka: 0.2, kd: 0.5, ks: 0}}}
      """;

  private static Optional<GrowingEquation.Values> values(Set<Part> parts, String settings) {
    return new GrowingEquation(parts)
        .valuesAt(
            PixelExplainer.explain(
                SceneKit.draw(SceneKit.with(SceneKit.scene(FLOOR), settings), 101),
                new Pixel(50, 50)));
  }

  @Test
  void theEquationHasOnlyThePartsThatAreListed() {
    assertThat(
            new GrowingEquation(Set.of(Part.AMBIENT, Part.DIFFUSE))
                .tex(Shading.Reflection.PHONG)
                .replace("\\,", "")
                .replace(" ", ""))
        .isEqualTo("I=Ck_aI_a+\\mathrm{diffuse}");
    assertThat(new GrowingEquation(EnumSet.allOf(Part.class)).tex(Shading.Reflection.PHONG))
        .containsSubsequence("k_e", "\\sum", "f(d)", "spot", "\\big(", "N \\cdot L", "V \\cdot R")
        .doesNotContain("mathrm");
  }

  @Test
  void theNumbersAreThoseOfTheStrongestChannel() {
    GrowingEquation.Values green =
        values(EnumSet.allOf(Part.class), "shading.frequency=phong").orElseThrow();
    assertThat(green.channelName()).isEqualTo("green");
    assertThat(green.textOf(Part.AMBIENT)).isEqualTo("0.100");
    assertThat(green.textOf(Part.ATTENUATION)).isEqualTo("0.5");
    assertThat(green.textOf(Part.LAMBERT)).isEqualTo("0.400");
    assertThat(WorkedEquation.number(green.total())).isEqualTo("0.300");
  }

  @Test
  void thereAreNoNumbersIfTheyWouldNotAddUpToThePixel() {
    assertThat(values(Set.of(Part.AMBIENT, Part.LAMBERT), "shading.frequency=phong")).isEmpty();
    assertThat(values(EnumSet.allOf(Part.class), "shading.frequency=gouraud")).isEmpty();
  }
}
