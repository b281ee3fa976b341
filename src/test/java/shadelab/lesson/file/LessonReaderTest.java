package shadelab.lesson.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.InputException;
import shadelab.inspect.panel.Panel;
import shadelab.io.GltfKit;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.Studio;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.Prose;
import shadelab.scene.Alpha;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.scene.SceneObject;
import shadelab.scene.Shadows;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;

class LessonReaderTest {
  @TempDir Path folder;

  @Test
  void aStepsSceneHasEverySetSoFarButOnlyItsOwnViews() {
    Lesson lesson = LessonKit.read(folder);
    Step second = lesson.steps().get(1);
    assertThat(second.scene().shadows().map().size()).isEqualTo(256);
    assertThat(second.content().views()).hasSize(1);
    assertThat(second.content().panels()).isEmpty();
    assertThat(lesson.steps().get(0).content().scenes())
        .extracting(scene -> scene.shadows().method())
        .containsExactly(Shadows.Method.MAP, Shadows.Method.RAY);
    assertThat(lesson.steps().get(0).after().plain()).isEqualTo("Those stripes are acne.");
  }

  @Test
  void readsTheSameHoweverAnEditorSavesIt() {
    Lesson clean = LessonKit.read(folder);
    FileKit.savedForms(LessonKit.LESSON)
        .forEach(
            (form, bytes) -> {
              Lesson lesson = LessonReader.read(FileKit.write(folder, "saved.md", bytes));
              assertThat(lesson.title()).as(form).isEqualTo("Café acne");
              assertThat(lesson.steps())
                  .as(form)
                  .extracting(Step::content)
                  .isEqualTo(clean.steps().stream().map(Step::content).toList());
            });
  }

  @Test
  void understandsLetterCaseAndCurlyQuotes() {
    Lesson lesson =
        LessonKit.read(
            folder,
            "```lab",
            "```Lab",
            "predict:",
            "Predict:",
            "answer: Striped",
            "answer: “striped”",
            "light-depth",
            "Light-Depth");
    assertThat(lesson.steps().get(0).tasks().prediction().orElseThrow().answer())
        .isEqualTo("Striped");
    assertThat(lesson.steps().get(0).content().panels()).containsExactly(Panel.LIGHT_DEPTH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1 | format: 3 | 2 | newer Shadelab
          title: | titel: | 3 | unknown key `titel`
          ball.yaml | bowl.yaml | 4 | cannot find `bowl.yaml`
          ball.yaml | https://example.invalid/a.yaml | 4 | network address
          $d$ | $\\frobnicate$ | 9 | cannot be typeset
          $d$ | $\\includegraphics{a.png}$ | 9 | not allowed
          $d$ | ![a](no%20such.png) | 9 | cannot find `no such.png`
          shadows.map.size: 256 | objects.ball.material.shinyness: 5 | 12 | unknown parameter `shinyness`; did you mean `shininess`?
          shadows.map.size: 256 | shadows.map.size: 2 | 12 | out of range
          light-depth | light-dept | 16 | did you mean `light-depth`?
          panels: | pannels: | 16 | did you mean `panels`?
          answer: Striped | answer: Stripy | 20 | unknown answer
          acne > 5% | acnee > 5% | 22 | did you mean `acne`?
          acne > 5% | acne > 5 | 22 | did you mean 5%?
          acne > 5% | acne is big | 22 | is not a condition
          acne@2 | acne@3 | 22 | needs 3 views
          acne > 5% | target < 5% | 22 | needs a goal with a `target`
          [shadows.map.bias] | [lights.kee.on] | 30 | unknown light
          answer: 6 | answer: 6.0.0 | 32 | is not a number
          solution: | target: | 35 | `solution` is missing
          """)
  void aMistakeNamesItsLineAndItsCause(String right, String wrong, int line, String cause) {
    Path file = LessonKit.write(folder, right, wrong);
    assertThatThrownBy(() -> LessonReader.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aLabBlockIsNeverSilentlyIgnored() {
    assertThatThrownBy(() -> LessonKit.read(folder, "## Cure it", ""))
        .hasMessageContaining(":29: a step can have only one");
    assertThatThrownBy(() -> LessonKit.read(folder, "## Stripes", ""))
        .hasMessageContaining(":11: this `lab` block belongs to no step");
    assertThatThrownBy(() -> LessonKit.read(folder, "= 0]\n```", "= 0]"))
        .hasMessageContaining(":11: this `lab` block is never closed");
  }

  @Test
  void dollarsRoundPricesAreNotMaths() {
    Prose text =
        LessonKit.read(folder, "$d$ and $d'$", "$5 with $6, and $x_1 * y_1$").steps().get(0).text();
    assertThat(Prose.children(text.blocks().get(0)))
        .filteredOn(Formula.class::isInstance)
        .extracting(node -> ((Formula) node).tex())
        .containsExactly("x_1 * y_1");
  }

  @Test
  void anotherModelKeepsTheLessonsMaterialAndStandsWhereTheOldOneStood() {
    Lesson lesson = LessonKit.read(folder);
    Model far =
        ModelFiles.read(
            FileKit.write(folder, "far.obj", "v 900 500 0\nv 1000 500 0\nv 900 600 50\nf 1 2 3\n"));
    SceneObject swapped = lesson.withModel(far).steps().get(1).scene().objects().get("ball");
    assertThat(swapped.material().color()).isEqualTo(new Rgb(0.9, 0.4, 0.2));
    assertThat(swapped.bounds().minY()).isCloseTo(Studio.CLEARANCE, within(1e-6));
    assertThat(swapped.bounds().longestSide()).isCloseTo(2, within(1e-6));
  }

  @Test
  void mutatedLessonsEndInALessonOrOurOwnError() {
    LessonKit.write(folder);
    Random random = new Random(5);
    String noise = "#`$-:{}[],\n @%<\\*019";
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      StringBuilder text = new StringBuilder(LessonKit.LESSON);
      int at = random.nextInt(text.length() - 8);
      text.replace(
          at,
          at + random.nextInt(8),
          random.nextBoolean() ? "" : "" + noise.charAt(random.nextInt(noise.length())));
      try {
        assertThat(LessonReader.read(FileKit.write(folder, "mutant.md", text.toString())).steps())
            .isNotEmpty();
      } catch (InputException ours) {
        assertThat(ours.text()).contains("mutant.md:");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 350);
  }

  @Test
  void anotherModelBringsItsSidesAndHolesButNotItsColours() {
    GltfKit kit = new GltfKit();
    kit.texture(1, 0x0000FF00, 0xFF00FF00);
    Model leaf =
        kit.read(
            folder,
            "'meshes': [{'primitives': ["
                + kit.square(0, "", "'material': 0")
                + "]}], 'materials': [{'doubleSided': true, 'alphaMode': 'MASK',"
                + " 'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}]");
    Material shown =
        LessonKit.read(folder)
            .withModel(leaf)
            .steps()
            .get(1)
            .scene()
            .objects()
            .get("ball")
            .material();
    assertThat(shown.color()).isEqualTo(new Rgb(0.9, 0.4, 0.2));
    assertThat(shown.texture()).isNull();
    assertThat(shown.sides()).isEqualTo(Material.Sides.DOUBLE);
    assertThat(shown.alpha())
        .isEqualTo(new Alpha(0.5, 1, leaf.materials().values().get(0).texture()));
  }

  @Test
  void aModelWithNoImagesKeepsTheLessonsTiling() {
    GltfKit kit = new GltfKit();
    Model plain =
        kit.read(
            folder,
            "'meshes': [{'primitives': ["
                + kit.square(0, "", "'material': 0")
                + "]}], 'materials': [{}]");
    Lesson tiled =
        LessonKit.read(
            folder,
            "shadows.map.size: 256",
            "shadows.map.size: 256, objects.ball.material.mapping.scale-u: 3");
    assertThat(
            tiled
                .withModel(plain)
                .steps()
                .get(0)
                .scene()
                .objects()
                .get("ball")
                .material()
                .mapping()
                .scaleU())
        .isEqualTo(3);
  }
}
