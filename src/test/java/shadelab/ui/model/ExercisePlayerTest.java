package shadelab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.io.file.Disk;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.testing.ExerciseKit;
import shadelab.testing.SceneKit;
import shadelab.testing.Slow;
import shadelab.ui.model.lesson.ExercisePlayer;

@Slow
class ExercisePlayerTest {
  @TempDir Path data;
  @TempDir Path folder;
  private TestApp lab;

  @BeforeEach
  void openExercise() {
    lab = new TestApp(data, ExerciseKit.write(folder));
    go(1);
  }

  @AfterEach
  void close() {
    lab.close();
  }

  private void go(int step) {
    lab.app.player().goToStep(step);
    lab.settle();
  }

  private ExercisePlayer exercise() {
    return lab.app.player().exercise();
  }

  private ShaderFile shown() {
    return lab.editor.scene().shaderFiles().get(0);
  }

  private StringProperty text() {
    return lab.app.shaders().document(shown()).text();
  }

  private Verdict type(String lines) {
    text().set(ExerciseKit.answer(lines));
    lab.settle();
    return exercise().verdict().get().orElseThrow();
  }

  private ShaderAnswer stored() {
    return lab.app
        .work()
        .find(folder.resolve("lambert.md"))
        .work()
        .orElseThrow()
        .exercises()
        .get(0);
  }

  @Test
  void theAnswerStandsBesideTheTargetAndComesBackAfterARestart() {
    assertThat(text().get()).isEqualTo(ExerciseKit.answer("float cosine = 0.5;"));
    assertThat(lab.pictures.get(0).pixels()).isNotEqualTo(lab.pictures.get(1).pixels());
    assertThat(type(ExerciseKit.RIGHT).passed()).isTrue();
    assertThat(lab.pictures.get(0).pixels()).isEqualTo(lab.pictures.get(1).pixels());
    text().set("half a line");
    lab.close();

    lab = new TestApp(data, folder.resolve("lambert.md"));
    assertThat(text().get()).isEqualTo("half a line");
    assertThat(stored().passed()).isEqualTo(ExerciseKit.answer(ExerciseKit.RIGHT));
    assertThat(lab.drafts()).isEmpty();
  }

  @Test
  void anUnknownMistakeOpensItsTrialWithAPinUnlessTheStudentIsExploring() {
    type(ExerciseKit.RIGHT.replace("lamp", "vec3(-3, 4, 4)"));
    assertThat(exercise().trial().get()).isEqualTo(1);
    assertThat(lab.editor.scene().lights().get("key").position().x()).isEqualTo(3);
    assertThat(lab.editor.selection().pin().get()).isPresent();

    SceneKit.edit(lab.editor, "lights.key.position.x", "7");
    type("float cosine = 0.25;");
    assertThat(lab.editor.scene().lights().get("key").position().x()).isEqualTo(7);
  }

  @Test
  void theSolutionStaysOutOfTheEditorUntilItIsPassed() {
    lab.editor.activate(1);
    assertThat(lab.editor.activeView().get()).isZero();
    assertThat(
            lab.app
                .player()
                .withheldReason(lab.editor.content().scenes().get(1).shaderFiles().get(0)))
        .isPresent();
    go(0);
    assertThat(lab.app.player().withheldReason(shown()).orElseThrow()).contains("step 2");
    go(1);
    type(ExerciseKit.RIGHT);
    go(0);
    assertThat(lab.app.player().withheldReason(shown())).isEmpty();
  }

  @Test
  void beingShownIsRecordedEvenInALectureWhoseTypingIsNot() {
    lab.app.preferences().presenting().set(true);
    exercise().showSolution();
    exercise().useSolution();
    lab.settle();
    assertThat(exercise().verdict().get().orElseThrow().passed()).isTrue();
    assertThat(List.of(stored().shown(), stored().text(), stored().passed()))
        .containsExactly(true, "", "");
    lab.app.preferences().presenting().set(false);
    lab.settle();
    assertThat(text().get()).doesNotContain("normalize");
  }

  @Test
  void beingShownAfterPassingKeepsTheMarkAndTheStudentsOwnLines() {
    String own = ExerciseKit.RIGHT + " // mine";
    type(own);
    exercise().showSolution();
    exercise().useSolution();
    lab.settle();
    assertThat(List.of(stored().shown(), stored().passed()))
        .containsExactly(false, ExerciseKit.answer(own));
  }

  @Test
  void savingTheSceneCopiesTheAnswerAndLeavesTheExerciseAsItIs() {
    type("float cosine = 0.25;");
    List<Scene> scenes = lab.editor.content().scenes();
    ShaderFile copy =
        lab.await(lab.app.shaderSaver().saveAll(scenes.subList(0, 1), data, true)).apply(shown());
    assertThat(Disk.readText(copy.file())).contains("0.25");
    assertThat(type(ExerciseKit.RIGHT).passed()).isTrue();
    assertThatThrownBy(() -> lab.await(lab.app.shaderSaver().saveAll(scenes, data, true)))
        .hasMessageContaining("target");
  }
}
