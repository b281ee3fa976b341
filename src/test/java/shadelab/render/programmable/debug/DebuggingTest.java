package shadelab.render.programmable.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.measure.ShadowErrors;
import shadelab.inspect.overlay.Overlays;
import shadelab.inspect.overlay.PinArrows;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.pixel.FlaggedPixels;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.Playback;
import shadelab.io.scene.ShaderFiles;
import shadelab.render.Frame;
import shadelab.render.raster.Projection;
import shadelab.scene.Scene;
import shadelab.scene.binding.InputGuesses;
import shadelab.testing.SceneKit;

/**
 * Compares the values that the debugger reads from a frame with values that are known
 * independently.
 */
class DebuggingTest {
  private static final int SIDE = 64;
  private static final String SCENE = SceneKit.SPOTLIT_BALL + "shadows: {map: {size: 256}}";
  private static final Pixel ON_FLOOR = new Pixel(32, 50);

  private static Scene floor(String... texts) {
    return InputGuesses.attachShaders(
        SceneKit.scene(SCENE),
        "floor",
        Stream.of(texts)
            .map(
                text ->
                    text.contains("gl_Position")
                        ? ShaderFiles.of(Path.of("a.vert"), text, ShaderStage.VERTEX)
                        : ShaderFiles.of(Path.of("a.frag"), text, ShaderStage.FRAGMENT))
            .toList());
  }

  private static PixelTrace trace(Frame frame) {
    return PixelExplainer.explain(frame, ON_FLOOR).trace().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "x, 3",
    "pair.m[1].x, 7",
    "pair.m[1][0], 7",
    "pair.m[1].yx.g, 7",
    "x:3, 1",
    "pair.m[1], 7",
    "vertex height, 5"
  })
  void aVariablesPictureHasItsValueAtEachPixel(String name, double factor) {
    Frame frame =
        SceneKit.draw(
            floor(
                    "in vec3 position; uniform mat4 modelViewProjectionMatrix; out float across;\n"
                        + "void main() { across = 4.0 * position.x; float height = 5.0 * across;"
                        + " gl_Position = modelViewProjectionMatrix * vec4(position, 1); }",
                    "in float across; struct Pair { int n; mat2 m; };\n"
                        + "void main() {\n"
                        + "float x = across;\n"
                        + "x *= 3.0;\n"
                        + "Pair pair = Pair(1, mat2(1)); pair.m[1].x = 7.0 * across;\n"
                        + "gl_FragColor = vec4(1); }")
                .with("show.variable", name),
            SIDE);
    VariablePicture values = frame.shaders().orElseThrow().variable().orElseThrow();
    for (int x = 0; x < SIDE; x++) {
      assertThat((double) values.components()[0][ON_FLOOR.y() * SIDE + x])
          .isCloseTo(factor * frame.gBuffer().position(x, ON_FLOOR.y()).x, within(1e-3));
    }
    assertThat(values.sizes()[24 * SIDE + 32]).as("the ball has no such variable").isZero();
    Picture shown = Overlays.draw(frame, 0.2, null);
    assertThat(Pictures.brightness(shown.at(60, ON_FLOOR.y())))
        .isGreaterThan(Pictures.brightness(shown.at(3, ON_FLOOR.y())) + 0.1);
  }

  @Test
  void theVerticesWeightsBlendToThePixelsOwnPoint() {
    Frame frame =
        SceneKit.draw(
            floor(
                    "in vec3 vPosition; void main() { vec3 P = vPosition; gl_FragColor = vec4(P,"
                        + " 1); }")
                .with("show.arrows", "P"),
            SIDE);
    Vector3d blended = new Vector3d();
    trace(frame).corners().forEach(corner -> blended.fma(corner.weight(), corner.position()));
    assertThat(blended.distance(frame.gBuffer().position(ON_FLOOR.x(), ON_FLOOR.y())))
        .isLessThan(1e-4);
    assertThat(
            trace(frame)
                .vector(ShownVariable.arrows(frame.scene().show()).get(0))
                .orElseThrow()
                .distance(blended))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"world, 1", "eye, 0"})
  void anArrowPointsAlongTheAxesOfItsSpace(String space, int rightwards) {
    // The camera looks from the side. So −z in world space points to the right, and −z in eye space
    // points into the picture.
    Frame frame =
        SceneKit.draw(
            SceneKit.with(
                floor("void main() { vec3 W = vec3(0, 0, -1); gl_FragColor = vec4(W, 1); }"),
                "camera.position=[6,5,0] show.arrows=W show.arrow-space=" + space),
            SIDE);
    List<PinArrows.Stroke> strokes =
        PinArrows.of(
            Projection.of(frame.scene().camera(), 400, 400),
            new Vector2d(200, 200),
            PixelExplainer.explain(frame, ON_FLOOR),
            Set.of(),
            1);
    assertThat(strokes)
        .singleElement()
        .satisfies(
            stroke ->
                assertThat(stroke.points().get(1).x() - 200)
                    .isCloseTo(96.0 * rightwards, within(2 * PinArrows.CLEAR_RADIUS)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = sqrt(vPosition.x);",
        "x = pow(vPosition.x, 2.0);",
        "x = 1.0 / max(vPosition.x, 0.0);",
        "float y; if (vPosition.x > 0.0) y = 1.0; x = y;",
        "float a[2] = float[](0.0, 1.0); x = a[vPosition.x < 0.0 ? 2 : 1];"
      })
  void whatIsUndefinedIsFlaggedAtItsPixelsAndItsLine(String line) {
    Frame frame =
        SceneKit.draw(
            floor(
                "in vec3 vPosition;\nvoid main() { float x;\n"
                    + line
                    + "\nfloat later = 0.5 * x;\ngl_FragColor = vec4(later); }"),
            SIDE);
    BitSet flagged = frame.shaders().orElseThrow().flagged();
    assertThat(flagged.get(ON_FLOOR.y() * SIDE, (ON_FLOOR.y() + 1) * SIDE).stream())
        .containsExactlyElementsOf(IntStream.range(0, SIDE / 2).boxed().toList());
    assertThat(FlaggedPixels.of(frame).orElseThrow().texts())
        .singleElement()
        .asString()
        .startsWith("a.frag:3: ");
    assertThat(Overlays.drawOnScreen(frame, List.of(), 1, null).pixels())
        .contains(Palette.UNDEFINED);
    assertThat(Overlays.draw(frame, 1, null).pixels()).isEqualTo(frame.picture().pixels());
  }

  @Test
  void steppingPassesOverCallsAndMarksWhatAnEarlierCallLeft() {
    Playback playback =
        new Playback(
            trace(
                    SceneKit.draw(
                        floor(
                            """
                            float f(float x) {
                              if (x > 1.0) return x;
                              float y = 2.0 * x;
                              return y;
                            }
                            void main() {
                              float a = f(1.0);
                              gl_FragColor = vec4(f(a));
                            }\
                            """),
                        SIDE))
                .fragment());
    assertThat(IntStream.range(0, playback.length()).map(stop -> playback.at(stop).at().line()))
        .containsExactly(7, 1, 2, 3, 4, 7, 8, 1, 2, 8);
    assertThat(List.of(playback.stepOver(0, 1), playback.stepOver(5, -1), playback.stepOver(9, 1)))
        .containsExactly(5, 0, 10);
    assertThat(playback.stepsThrough(1)).as("the call, and its argument").isEqualTo(2);
    assertThat(playback.nextOn(2, 2)).hasValue(8);
    assertThat(playback.lines(4).get(3).earlier()).isFalse();
    assertThat(playback.lines(10).get(3).earlier()).isTrue();
    assertThat(playback.lines(10).get(2).steps())
        .map(ShaderValues::of)
        .containsExactly("true", "returns 2");
  }

  @ParameterizedTest
  @CsvSource({
    "lit, -0.004, true, false",
    "lit, 0.002, false, false",
    "lit, 0.9, false, true",
    "1 - shadow, 0.002, false, false",
    "shadow, 0.002, true, true"
  })
  void aShadersOwnShadowTestIsScoredAgainstRays(
      String named, double bias, boolean acne, boolean leak) {
    ShadowErrors errors =
        new ShadowErrors(
            SceneKit.draw(
                floor(
                        """
                        #pragma shadow_test(%s)
                        in vec3 vPosition; uniform sampler2D shadowMap; uniform mat4 lightMatrix;
                        void main() {
                          vec4 clip = lightMatrix * vec4(vPosition, 1);
                          vec3 inMap = clip.xyz / clip.w * 0.5 + 0.5;
                          float lit = inMap.z - (%s) <= texture(shadowMap, inMap.xy).r ? 1.0 : 0.0;
                          float shadow = 1.0 - lit;
                          gl_FragColor = vec4(lit);
                        }\
                        """
                            .formatted(named, bias))
                    .with("shadows.method", "ray"),
                SIDE));
    assertThat(errors.fraction(ShadowErrors.Verdict.ACNE) > 0.02).as("acne").isEqualTo(acne);
    assertThat(errors.fraction(ShadowErrors.Verdict.LEAK) > 0.02).as("leak").isEqualTo(leak);
  }
}
