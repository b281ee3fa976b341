package shadelab.lesson.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.InputException;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.pixel.Pixel;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.export.Handout;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.task.Preset;
import shadelab.lesson.task.Readout;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;

/** Tests settings links, live values and coloured vectors in a lesson's text. */
class ActiveProseTest {

  @TempDir Path folder;

  /** A floor under a directional light that is 60° from the normal. */
  private Lesson floorLesson(String text) {
    return LessonReader.read(
        FileKit.write(
            folder,
            "floor.md",
            """
            ---
            format: 2
            colour-vectors: true
            scene:
              camera: {position: [0, 3, 3], target: [0, 0, 0]}
              lights: {sun: {type: directional, direction: [1.7320508, -1, 0]}}
              objects: {floor: {shape: plane, scale: 9}}
            ---

            ## Floor

            %s

            ```lab
            pin: [320, 240]
            views: [{label: A}, {label: B, set: {lights.sun.direction: [0, -1, 0]}}]
            ```
            """
                .formatted(text)));
  }

  @Test
  void aLinkHasItsSettingsAndItsPin() {
    Step step =
        floorLesson("[Go](set:lights.sun.direction=[0,-2,1]&ambient=0.25&pin=10,20)").step(1);
    Preset preset =
        Preset.of(step.text().find(SettingsLink.class).findFirst().orElseThrow(), step.content());
    assertThat(preset.changes())
        .extracting(change -> change.path().text() + " " + change.value().text())
        .containsExactly("lights.sun.direction [0, -2, 1]", "ambient 0.25");
    assertThat(preset.pin()).contains(new Pixel(10, 20));
  }

  @Test
  void liveValuesAreReadFromTheSceneAndPrintedInAHandout() {
    Lesson lesson =
        floorLesson(
            "Values: <value:pin.n-dot-l>, <value:pin.n-dot-l@2>, <value:pin.angle-n-l>,"
                + " <value:lights.sun.direction.x>, <value:triangles>.");
    Step step = lesson.step(1);
    Meter meter = new Meter();
    assertThat(
            step.liveValues()
                .map(value -> Readout.of(value, step.content()).read(step.content(), meter)))
        .startsWith("0.500", "1.000", "60°", "1.73");
    assertThat(Handout.of("", List.of(lesson), false)).contains("Values: 0.500, 1.000, 60°, 1.73");
  }

  @Test
  void aSettingIsReadWhereItsSliderChangesIt() {
    Step step =
        LessonKit.read(
                folder,
                "The test",
                "<value:ambient> <value:ambient@1>",
                "{label: Shadow map}",
                "{set: {ambient: 0.25}}")
            .step(1);
    assertThat(
            step.liveValues()
                .map(value -> Readout.of(value, step.content()).read(step.content(), new Meter())))
        .containsExactly("0.8", "0.25");
  }

  @Test
  void onlyTheVectorsOfAFormulaAreColoured() {
    Formula formula =
        floorLesson("$N \\cdot L + \\Lambda I_L + \\text{No Light} + \\mathit{R} + RGB$")
            .step(1)
            .text()
            .find(Formula.class)
            .findFirst()
            .orElseThrow();
    assertThat(formula.styledTex(false))
        .isEqualTo(
            "{\\textcolor{0072B2}{N}} \\cdot {\\textcolor{9A7400}{L}} + \\Lambda I_L"
                + " + \\text{No Light} + \\mathit{R} + RGB");
    assertThat(LessonKit.read(folder, "$d$", "$N$").step(1).text().find(Formula.class))
        .as("a lesson without the key")
        .allMatch(plain -> plain.styledTex(false).equals(plain.tex()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[a](set:ambient) | does not give a setting a value",
        "[a](set:lights.moon.on=true) | moon",
        "[a](set:ambient=-1) | -1",
        "[a](set:camera.near=500) | camera.near",
        "[a](set:pin=700,10) | is not a pixel",
        "<value:acnee> | acne",
        "<value:pin.n-dot-x> | n-dot-x",
        "<value:acne@3> | needs 3 views",
        "<value:target> | cannot show the measure"
      })
  void anErrorInALinkOrAValueNamesItsLine(String text, String reason) {
    assertThatThrownBy(() -> floorLesson(text))
        .isInstanceOfSatisfying(
            InputException.class,
            error -> assertThat(error.text()).contains("floor.md:12:", reason));
  }

  @Test
  void aLinkOutsideAStepAndAValueInAQuestionAreRefused() {
    assertThatThrownBy(() -> LessonKit.read(folder, "## Stripes", "[a](set:ambient=1)\n\n## A"))
        .hasMessageContaining("works only inside a step");
    assertThatThrownBy(() -> LessonKit.read(folder, "Try powers of ten.", "See <value:acne>."))
        .hasMessageContaining("works only in a step's text");
  }
}
