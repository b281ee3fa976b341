package shadelab.lesson.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.pixel.Pixel;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.scene.KnownAssets;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.StateText;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.check.LessonChecker;
import shadelab.lesson.export.AnimationExport;
import shadelab.lesson.export.Handout;
import shadelab.render.Renderer;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.SceneKit;

class AuthoringTest {
  @TempDir Path folder;

  @Test
  void theTemplatePassesItsCheck() {
    Path file = folder.resolve("my lesson.md");
    LessonWriter.create(file, SceneKit.scene(LessonKit.SCENE));
    assertThat(new LessonChecker().check(LessonReader.read(file)))
        .isNotEmpty()
        .allMatch(LessonChecker.Finding::passed);
  }

  @Test
  void anAddedStepSetsOnlyWhatDiffersAndReadsBackTheSame() {
    Lesson lesson = LessonKit.read(folder);
    Scene scene = lesson.steps().get(1).scene().with("objects.ball.material.kd", "0.25");
    LabState content =
        new LabState(
            scene,
            List.of(View.of(Change.parse(scene, "shading.frequency", "flat", Assets.NONE))),
            List.of(Panel.NORMALS),
            Optional.of(Meter.pinAt(scene.camera(), new Pixel(300, 200))),
            Optional.empty());
    LessonWriter.append(lesson, "Costs $5 *or* <more>", content);
    Step added = LessonReader.read(lesson.file()).steps().get(2);
    assertThat(Disk.readText(lesson.file()))
        .startsWith(LessonKit.LESSON)
        .contains("set:\n  objects.ball.material.kd: 0.25\ncontrols");
    assertThat(added.title()).isEqualTo("Costs $5 *or* <more>");
    assertThat(added.content().scenes()).isEqualTo(content.scenes());
    assertThat(added.content().measuredPixel()).contains(new Pixel(300, 200));
  }

  @Test
  void aZipOpensAsACourseInNaturalOrderWithoutItsReadme() {
    Path zip =
        FileKit.write(
            folder,
            "week.zip",
            FileKit.zip(
                UTF_8,
                "week/10-b.md",
                LessonKit.LESSON,
                "week/2-a.md",
                LessonKit.LESSON,
                "week/README.md",
                "# Hello",
                "week/ball.yaml",
                LessonKit.SCENE));
    Course course = Course.of(zip);
    assertThat(course.files()).extracting(Disk::stem).containsExactly("2-a", "10-b");
    assertThat(LessonReader.read(course.files().get(0)).steps()).hasSize(2);
  }

  @Test
  void aHandoutIsSelfContainedAndKeepsTextAsText() {
    Lesson lesson =
        LessonKit.read(
            folder,
            "Café acne",
            "A <i>title</i>",
            "The test",
            "<script>alert(1)</script>\n\n[x](javascript:alert(1)) The test",
            "Remove the stripes.",
            "<img src=x onerror=y>");
    String page = Handout.of(lesson.title(), List.of(lesson), false);
    assertThat(page)
        .doesNotContain(
            "<script",
            "<i>",
            "<img src=x",
            "javascript:",
            "A texel covers",
            "Those stripes",
            "0.002")
        .contains("&lt;script&gt;", "alt=\"d'\"");
    assertThat(
            Pattern.compile("<img [^>]*src=\"(.{15})")
                .matcher(page)
                .results()
                .map(found -> found.group(1)))
        .hasSize(4)
        .containsOnly("data:image/png;");
    assertThat(Handout.of("", List.of(lesson), true))
        .contains("A texel covers", "Those stripes", "shadows.map.bias = 0.002");
  }

  @Test
  void aFilmHasFramesThatMoveInTrueColours() throws IOException {
    Scene scene = SceneKit.scene(LessonKit.SCENE);
    Path file = folder.resolve("film.gif");
    AnimationExport.write(
        file,
        new LabState(scene),
        new Animation(
            ParameterPath.of(scene, "objects.ball.material.kd"),
            new Value.Scalar(0),
            new Value.Scalar(1),
            0.4,
            true),
        80,
        60);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream input = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(input);
      assertThat(reader.getNumImages(true)).isEqualTo(10);
      for (int frame : new int[] {0, 5}) {
        Picture drawn =
            new Renderer()
                .draw(scene.with("objects.ball.material.kd", "" + frame / 5), 80, 60)
                .picture();
        BufferedImage image = reader.read(frame);
        assertThat(
                IntStream.range(0, 100)
                    .map(
                        i ->
                            Pictures.difference(
                                image.getRGB(35 + i % 10, 15 + i / 10),
                                drawn.at(35 + i % 10, 15 + i / 10)))
                    .average()
                    .orElseThrow())
            .isLessThan(8);
      }
    }
  }

  @Test
  void aStateSurvivesBeingWrappedInAMessage() {
    LabState content = LessonKit.read(folder).steps().get(0).content();
    String text = StateText.write(content);
    assertThat(text).hasSizeLessThan(400);
    assertThat(
            StateText.read(
                "Try this: " + text.substring(0, 60) + "\r\n" + text.substring(60) + " Thanks",
                List.of()))
        .isEqualTo(content);
    assertThatThrownBy(() -> StateText.read(text.substring(0, 60) + ".", List.of()))
        .hasMessageContaining("damaged or incomplete");
  }

  @Test
  void anOpenModelIsKnownByAWindowsPathToo() {
    Scene scene =
        SceneFiles.open(FileKit.write(folder, "mine.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
    String path = "C:\\Users\\me\\mine.obj";
    assertThat(new KnownAssets(List.of(scene)).model(path).text()).isEqualTo("mine.obj");
    assertThatThrownBy(() -> new KnownAssets(List.of()).model(path))
        .hasMessageContaining("`mine.obj`; open that file first");
  }

  @Test
  void aStateNamesAModelThatTheReaderMustHaveOpen() {
    Scene scene =
        SceneFiles.open(FileKit.write(folder, "mine.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
    String text = StateText.write(new LabState(scene));
    assertThat(StateText.read(text, List.of(scene)).scene()).isEqualTo(scene);
    assertThatThrownBy(() -> StateText.read(text, List.of()))
        .hasMessageContaining("`mine.obj`; open that file first");
  }

  @Test
  void anAddedStepKeepsTheFilesBytesEncodingAndLineEnds() {
    FileKit.savedForms("---\ntitle: Café\n---\n## Thé\n")
        .forEach(
            (form, bytes) -> {
              Lesson lesson = LessonReader.read(FileKit.write(folder, "a.md", bytes));
              LessonWriter.append(lesson, "Bézier [k = 2]", lesson.steps().get(0).content());
              byte[] longer = Disk.read(lesson.file(), 1000);
              assertThat(longer).as(form).startsWith(bytes);
              assertThat(LessonReader.read(lesson.file()).steps())
                  .as(form)
                  .extracting(Step::title)
                  .containsExactly("Thé", "Bézier [k = 2]");
              assertThat(
                      Pattern.compile("\r\n|\r|\n")
                          .matcher(new String(longer, Encodings.charsetOf(bytes)))
                          .results()
                          .map(MatchResult::group)
                          .distinct())
                  .as(form)
                  .hasSize(1);
            });
  }
}
