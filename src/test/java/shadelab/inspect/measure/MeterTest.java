package shadelab.inspect.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static shadelab.testing.SceneKit.scene;
import static shadelab.testing.SceneKit.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.InputException;
import shadelab.inspect.pixel.Pixel;
import shadelab.scene.Scene;
import shadelab.scene.parameter.ParameterPath;

class MeterTest {
  /**
   * The floor is 480 pixels square. Its left quarter is in shadow and has the brightness 0.2. The
   * lit part has the brightness 0.8.
   */
  private static final Scene QUARTER =
      scene(
          """
          camera: {position: [0, 1, 0], target: 0, up: [0, 0, -1], fov: 90}
          lights: {sun: {type: directional, direction: [0, -1, 0]}}
          objects:
            floor: {shape: plane, material: {ka: 0.25, kd: 0.6, ks: 0}}
            roof: {shape: plane, position: [-1.5, 2, 0]}
          shadows: {method: ray, map: {size: 512}, ray: {samples: 4}}
          """);

  private final Meter meter = new Meter();

  @ParameterizedTest
  @CsvSource({
    "SHADOW, 0.25",
    "PENUMBRA, 0",
    "ACNE, 0",
    "LEAK, 0",
    "SOFT_ERROR, 0",
    "BRIGHTNESS, 0.65",
    "CONTRAST, 0.259808",
    "CLIPPED, 0",
    "PIXEL, 0.8",
    "HIGHLIGHT_PEAK, 0",
    "TRIANGLES, 4",
    "LIGHTING_EVALUATIONS, 230400",
    "MAP_MEMORY, 0"
  })
  void measuresOfAQuarterShadowedFloor(Measure measure, double expected) {
    assertThat(read(measure, QUARTER)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "LEAK, shadows.method=none, 0.25",
    "SOFT_ERROR, shadows.method=none, 0.25",
    "CLIPPED, lights.sun.intensity=2, 0.75",
    "ACNE, shadows.method=map shadows.map.test=two-sided shadows.map.bias=0, 0.75",
    "HIGHLIGHT_PEAK, objects.floor.material.ks=0.4, 0.4",
    "HIGHLIGHT_AREA, objects.floor.material.ks=0.4 objects.floor.material.shininess=1, 0.75",
    "HIGHLIGHT_PEAK, objects.floor.material.ks=0.4 shading.terms.specular=false, 0",
    "LIGHTING_EVALUATIONS, shading.frequency=flat, 4",
    "LIGHTING_EVALUATIONS, shading.frequency=gouraud lights.second.type=point, 16",
    "SILHOUETTE_EDGES, shadows.method=volume, 8",
    "MAP_MEMORY, shadows.method=map, 1",
    "MAP_MEMORY, shadows.method=map shadows.map.bits=16 lights.sun.type=point, 3",
    "SHADOW, output.supersample=2, 0.25"
  })
  void measuresFollowTheSettings(Measure measure, String settings, double expected) {
    assertThat(read(measure, with(QUARTER, settings))).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aSunWithARadiusHasAPenumbraAsWideAsItsAngleSays() {
    // A light with radius 0.5 at 10 units blurs the shadow of an edge 2 units away by 0.1 on each
    // side.
    Scene soft =
        with(QUARTER, "lights.sun.radius=0.5 objects.roof.scale=[1, 1, 2] shadows.ray.samples=16");
    assertThat(read(Measure.PENUMBRA, soft)).isBetween(0.08, 0.1);
  }

  @Test
  void viewsAreComparedWithEachOtherAndWithTheTarget() {
    MeasureInput input =
        new MeasureInput(
            List.of(QUARTER, QUARTER.with("shadows.method", "none")),
            Optional.of(QUARTER.with("ambient", "0")),
            Optional.of(new Pixel(100, 240)));
    assertThat(meter.read(Measure.DIFFERENCE, input, 0)).isCloseTo(0.25 * 0.6, within(1e-6));
    assertThat(meter.read(Measure.TARGET, input, 0)).isCloseTo(0.2, within(1e-6));
    assertThat(meter.read(Measure.PIXEL, input, 0)).isCloseTo(0.2, within(1e-6));
    assertThat(meter.read(Measure.PIXEL, input, 1)).isCloseTo(0.8, within(1e-6));
  }

  @Test
  void aMeasureThatCannotBeTakenSaysWhy() {
    assertThatThrownBy(() -> read(Measure.DIFFERENCE, QUARTER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs 2 views");
    assertThatThrownBy(() -> read(Measure.TARGET, QUARTER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs a goal");
    MeasureInput outside =
        new MeasureInput(List.of(QUARTER), Optional.empty(), Optional.of(new Pixel(640, 0)));
    assertThatThrownBy(() -> meter.read(Measure.PIXEL, outside, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("0,0 to 639,479");
    assertThat(read(Measure.ACNE, QUARTER.with("objects.*.visible", "false"))).isNaN();
  }

  @Test
  void aSweepMeasuresEachStep() {
    List<Sweep.Point> points = run(sweep("objects.floor.material.kd", 0, 0.8, 5));
    assertThat(points).map(Sweep.Point::value).containsExactly(0.0, 0.2, 0.4, 0.6, 0.8);
    assertThat(points)
        .allSatisfy(
            point ->
                assertThat(point.readings().get(0)).isCloseTo(0.2 + point.value(), within(1e-6)));
  }

  @Test
  void aSweepLeavesOutRepeatedAndImpossibleValues() {
    assertThat(run(sweep("shadows.map.pcf", 1, 3, 9)))
        .map(Sweep.Point::value)
        .containsExactly(1.0, 2.0, 3.0);
    assertThat(run(sweep("camera.position.y", 0, 1, 3)))
        .map(Sweep.Point::value)
        .containsExactly(0.5, 1.0);
  }

  @Test
  void theBiasSweepStartsAtZeroWithAcneAndEndsWithLeaks() {
    Scene low =
        with(
            QUARTER,
            "shadows.method=map lights.sun.direction=[0.3, -1, 0.1] objects.roof.position=[-1.5,"
                + " 0.1, 0]");
    Sweep usual = Sweep.ofBias();
    List<Sweep.Point> points = new ArrayList<>();
    new Sweep(usual.parameter(), usual.scale(), 2, usual.measures())
        .run(new MeasureInput(low), meter, points::add);
    assertThat(points).map(Sweep.Point::value).containsExactly(0.0, 0.3);
    assertThat(points).map(point -> point.readings().get(0) > 0.2).containsExactly(true, false);
    assertThat(points).map(point -> point.readings().get(1) > 0.002).containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "shadows.method, 1, 5, not a number",
    "ambient, 0, 5, values of a sweep must be different",
    "ambient, 1, 1, steps in a sweep must be from 2 to 1000",
    "ambient, -1, 5, out of range"
  })
  void aSweepThatMakesNoSenseIsRefused(String path, double to, int steps, String reason) {
    assertThatThrownBy(() -> sweep(path, 0, to, steps))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static Sweep sweep(String path, double from, double to, int steps) {
    return Sweep.of(
        ParameterPath.of(QUARTER, path),
        Optional.of(from),
        Optional.of(to),
        steps,
        List.of(Measure.PIXEL));
  }

  private List<Sweep.Point> run(Sweep sweep) {
    List<Sweep.Point> points = new ArrayList<>();
    sweep.run(new MeasureInput(QUARTER), meter, points::add);
    return points;
  }

  private double read(Measure measure, Scene scene) {
    return meter.read(measure, new MeasureInput(scene), 0);
  }
}
