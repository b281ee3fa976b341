package shadelab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.testing.CarriedKit;
import shadelab.testing.ExerciseKit;
import shadelab.testing.Slow;
import shadelab.ui.model.lesson.ExercisePlayer;

@Slow
class CarriedCodePlayerTest {
  @TempDir Path data;
  @TempDir Path folder;
  private TestApp lab;
  private ExercisePlayer exercise;

  @BeforeEach
  void openLesson() {
    lab = new TestApp(data, CarriedKit.read(folder).file());
    exercise = lab.app.player().exercise();
  }

  @AfterEach
  void close() {
    lab.close();
  }

  private StringProperty open(int step) {
    lab.app.player().goToStep(step);
    lab.settle();
    return lab.app.shaders().document(lab.editor.scene().shaderFiles().get(0)).text();
  }

  private void type(StringProperty text, String old, String typed) {
    text.set(text.get().replace(old, typed));
    lab.settle();
  }

  @Test
  void aSkippedExerciseRunsHiddenCodeUntilItIsPassed() {
    StringProperty later = open(2);
    type(later, "float tint = 0.5;", CarriedKit.RIGHT);
    assertThat(exercise.verdict().get().orElseThrow().passed()).isTrue();
    assertThat(lab.pictures.get(0).pixels()).isEqualTo(lab.pictures.get(1).pixels());

    open(1).set(ExerciseKit.answer(CarriedKit.OWN_EARLIER_LINES));
    lab.settle();
    assertThat(open(2).get()).contains(CarriedKit.RIGHT, CarriedKit.OWN_EARLIER_LINES);
    assertThat(exercise.carriedCodeWarning().get()).isEmpty();

    type(later, "0.0, 1.0);\n  // earlier", "0.0, 0.5);\n  // earlier");
    assertThat(exercise.verdict().get().orElseThrow().passed()).isTrue();
    assertThat(exercise.carriedCodeWarning().get()).isPresent();
  }

  @Test
  void usingTheSolutionDoesNotRevealTheEarlierAnswer() {
    StringProperty later = open(2);
    exercise.showSolution();
    exercise.useSolution();
    lab.settle();
    assertThat(later.get()).contains(CarriedKit.RIGHT).doesNotContain("normalize");
  }
}
