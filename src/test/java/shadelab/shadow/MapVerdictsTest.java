package shadelab.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.SceneKit.SPOTLIT_BALL;
import static shadelab.testing.SceneKit.scene;
import static shadelab.testing.SceneKit.with;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadelab.raster.Scratch;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.render.Renderer;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.testing.RandomScenes;

class MapVerdictsTest {
  private static final int SIDE = 144;

  @ParameterizedTest
  @EnumSource(Light.Type.class)
  void everyPixelIsAsTheFilterWouldHaveIt(Light.Type type) {
    for (int seed = 0; seed < 24; seed++) {
      RandomScenes random = new RandomScenes(seed);
      Scene scene =
          with(
              random.casters(type, random.oneOf(List.of(RandomScenes.Flaw.values()))),
              "shadows.method=map shadows.map.size=" + (48 + random.below(400)));
      for (List<String> options :
          List.of(
              List.of("bias=0", "bias=0.00005", "bias=0.0005", "bias=0.004"),
              List.of("slope-bias=0", "slope-bias=0.5", "slope-bias=1", "slope-bias=3"),
              List.of("pcf=1", "pcf=2", "pcf=3", "pcf=5"),
              List.of("depth=linear", "depth=window"),
              List.of("bits=32", "bits=16", "bits=8"))) {
        scene = with(scene, "shadows.map." + random.oneOf(options));
      }
      scene =
          with(
              scene,
              random.oneOf(
                  List.of(
                      "objects.floor.rotation=" + random.triple(-20, 20),
                      "objects.floor.shape=cylinder objects.floor.scale=4,0.05,4",
                      "objects.a.material.sides=double objects.floor.material.sides=double")));
      Renderer renderer = new Renderer();
      for (int frame = 0; frame < 3; frame++) {
        scene = scene.withCamera(scene.camera().orbit(0.4, 0));
        MapMask mask = (MapMask) renderer.draw(scene, SIDE, SIDE).mask("key").orElseThrow();
        assertThat(differences(mask)).as("seed %d, frame %d", seed, frame).isEmpty();
      }
    }
  }

  @Test
  void mostPixelsNeedNoFilter() {
    Scene scene = with(scene(SPOTLIT_BALL), "shadows.method=map shadows.map.pcf=3");
    MapMask mask = (MapMask) new Renderer().draw(scene, 400, 400).mask("key").orElseThrow();
    Surface surface = mask.surface();
    MapVerdicts verdicts = new MapVerdicts(surface.world(), mask.map(), mask.settings(), null);
    verdicts.use(surface.view().shifted(1, 0));
    verdicts.use(surface.view());
    List<Matrix4dc> fromCamera =
        List.of(VerdictRows.fromCamera(surface.view(), mask.map().views().get(0)));
    long left = 0;
    try (Scratch scratch = new Scratch(MapLocator.rowLength(surface))) {
      MapLocator at = locator(mask, scratch);
      for (int y = 0; y < surface.height(); y++) {
        new VerdictRows(surface, verdicts, fromCamera, at, y + 1)
            .settle(y, new float[surface.width()]);
        left += at.pixels.to() - at.pixels.from();
      }
    }
    assertThat((double) left / surface.coveredPixels()).isBetween(0.01, 0.3);
  }

  private static MapLocator locator(MapMask mask, Scratch scratch) {
    return new MapLocator(
        mask.surface(), mask.map(), mask.settings(), PackedPixels.forThread(), scratch);
  }

  private static List<String> differences(MapMask mask) {
    List<String> found = new ArrayList<>();
    Surface surface = mask.surface();
    try (Scratch scratch = new Scratch(MapLocator.rowLength(surface))) {
      MapLocator at = locator(mask, scratch);
      MapFilter filter = new MapFilter(mask.map(), at, mask.settings(), 0);
      float[] seen = scratch.row();
      for (int row = 0; row < surface.height(); row++) {
        int y = row;
        at.pixels.takeAll(surface.runs(y));
        at.eachFace(y, (from, to) -> filter.fill(seen, y, at.face(from), from, to));
        for (int x = 0; x < surface.width(); x++) {
          if (surface.visibility().triangle(x, y) != Visibility.NONE
              && seen[x] != mask.seen(x, y)) {
            found.add(x + "," + y + ": " + mask.seen(x, y) + " for " + seen[x]);
          }
        }
      }
    }
    return found;
  }
}
