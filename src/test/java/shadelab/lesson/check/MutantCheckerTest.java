package shadelab.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.render.Renderer;
import shadelab.testing.ExerciseKit;

class MutantCheckerTest {
  private static final String MOVED_LIGHT = "{lights.key.position: [3, 0, 1]}";
  private static final String MOVED_CAMERA = "{camera.position: [1, 0, 4]}";
  private static final String FIXED_LIGHT = "vec3 L = normalize(vec3(-3.0, 4.0, 4.0) - vPosition);";

  @TempDir Path folder;

  private List<LessonChecker.Finding> warnings(String... replacements) {
    String[] all =
        Stream.concat(
                Stream.of("Coarse,", "Coarse, objects.ball.scale.y: 0.6,"), Stream.of(replacements))
            .toArray(String[]::new);
    return MutantChecker.check(ExerciseKit.read(folder, all).steps().get(1), new Renderer())
        .stream()
        .filter(finding -> finding.outcome() != LessonChecker.Outcome.PASSED)
        .toList();
  }

  @Test
  void aSurvivorIsAWarningAndTheSuggestedTrialCatchesIt() {
    List<LessonChecker.Finding> found = warnings(MOVED_LIGHT, MOVED_CAMERA);
    assertThat(found).hasSize(1).allMatch(LessonChecker.Finding::passed);
    assertThat(found.get(0).text()).contains("lambert.frag:7: ", FIXED_LIGHT);
    String trial = found.get(0).message().replaceAll(".*such as `(.*?)`.*", "$1");
    assertThat(warnings(MOVED_LIGHT, trial)).isEmpty();
  }

  @Test
  void anAcceptedMutantGivesNoWarningWhileItPassesTheTrials() {
    String accept = "accept: ['" + FIXED_LIGHT + "']\n  hints:";
    assertThat(warnings(MOVED_LIGHT, MOVED_CAMERA, "hints:", accept)).isEmpty();
    assertThat(warnings("hints:", accept))
        .extracting(LessonChecker.Finding::message)
        .singleElement()
        .asString()
        .startsWith("`accept` lists");
  }
}
