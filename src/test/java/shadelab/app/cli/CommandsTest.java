package shadelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.io.image.Images;
import shadelab.io.scene.SceneFiles;
import shadelab.render.Renderer;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.SceneKit;
import shadelab.testing.Slow;

@Slow
class CommandsTest {
  @TempDir Path folder;
  private Path scene;
  private Path lesson;

  @BeforeEach
  void writeFiles() {
    lesson = LessonKit.write(folder);
    scene = folder.resolve("ball.yaml");
  }

  private static JsonNode json(String line) throws IOException {
    return new ObjectMapper().readTree(line);
  }

  @Test
  void renderWritesTheRenderersOwnPicture() {
    Path out = folder.resolve("out.png");
    assertThat(
            Run.of(
                "render", scene, "-o", out, "--size", "64x48", "--set", "shading.frequency=flat"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Images.read(out).pixels())
        .isEqualTo(
            new Renderer()
                .draw(SceneFiles.open(scene).with("shading.frequency", "flat"), 64, 48)
                .picture()
                .pixels());
  }

  @Test
  void explainGivesTheDrawnColourAsJsonAndAsText() throws IOException {
    JsonNode report =
        json(Run.of("explain", scene, "--size", "64x48", "--pixel", "30,18", "--json").out());
    int drawn = new Renderer().draw(SceneFiles.open(scene), 64, 48).picture().at(30, 18);
    assertThat(report.get("object").asText()).isEqualTo("ball");
    for (int c = 0; c < 3; c++) {
      int channel = c;
      assertThat(report.get("color").get(c).asInt()).isCloseTo(SceneKit.level(drawn, c), within(1));
      assertThat(
              255
                  * Stream.of("emissive", "ambient", "diffuse", "specular")
                      .mapToDouble(term -> report.get("terms").get(term).get(channel).asDouble())
                      .sum())
          .isCloseTo(SceneKit.level(drawn, c), within(1.0));
    }
    assertThat(Run.of("explain", scene, "--size", "64x48", "--pixel", "30,18").out())
        .contains(report.get("story").get(0).asText(), "N·L");
    assertThat(
            json(Run.of("explain", scene, "--pixel", "0,0", "--json").out()).get("object").isNull())
        .isTrue();
  }

  @Test
  void infoGivesALineForEachModelInOrder() throws IOException {
    Run run =
        Run.of(
            "info",
            folder.resolve("missing.obj"),
            FileKit.write(folder, "t.obj", "v 0 0 0\nv 2 0 0\nv 0 3 0\nf 1 2 3\n"),
            "--json");
    List<String> lines = run.out().lines().toList();
    assertThat(run.status()).isEqualTo(1);
    assertThat(json(lines.get(0)).get("error").asText()).contains("no such file");
    assertThat(json(lines.get(1)).get("area").asDouble()).isEqualTo(3);
  }

  @Test
  void sweepWritesAcneFallingAsTheBiasRises() {
    List<String> lines =
        Run.of(
                "sweep",
                scene,
                "--set",
                "shadows.method=map",
                "--from",
                "0",
                "--to",
                "0.01",
                "--steps",
                "2")
            .out()
            .lines()
            .toList();
    assertThat(lines.get(0).replace("\"", "")).isEqualTo("shadows.map.bias,acne,leak");
    assertThat(Double.parseDouble(lines.get(1).split(",")[1])).isGreaterThan(0.2);
    assertThat(Double.parseDouble(lines.get(2).split(",")[1])).isLessThan(0.01);
  }

  @Test
  void checkFailsOnAFalseClaimAndGoesOnToTheNextLesson() {
    assertThat(Run.of("check", folder).status()).isZero();
    FileKit.write(folder, "a-false.md", LessonKit.LESSON.replace("acne > 5%", "acne < 5%"));
    Run run = Run.of("check", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a-false.md:22: ");
    assertThat(run.out()).contains("acne.md: 2 steps, 6 checks, all passed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | render SCENE -o OUT --set shadows.map.bais=1 | did you mean `bias`?
          1 | render SCENE -o OUT --size 99999x10 | cannot be drawn
          1 | render LESSON -o OUT --step 9 | there is no step 9
          1 | explain SCENE --pixel 640,0 | outside the picture
          1 | animate SCENE -o OUT | there is nothing to animate
          1 | missing.yaml | no such file
          2 | render SCENE | Missing required option
          2 | render SCENE -o OUT --size big | is not a size
          2 | bench SCENE --change nothing | Invalid value
          2 | rendr | did you mean `render`?
          """)
  void badInputAndWrongUsageAreToldApartWithNoStackTrace(int status, String line, String message) {
    Map<String, Object> names =
        Map.of("SCENE", scene, "LESSON", lesson, "OUT", folder.resolve("out"));
    Run run =
        Run.of(Stream.of(line.split(" ")).map(word -> names.getOrDefault(word, word)).toArray());
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
