package shadelab.lesson.task;

import java.util.List;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.prose.Prose;
import shadelab.scene.Change;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.ShaderRevision;

/**
 * A few lines to write inside a shader.
 *
 * @param start the solution's text as the student first gets it
 * @param trials the step's own scene, and then the others that an answer is tried in
 */
public record Exercise(
    Identity identity,
    Yaml.Place place,
    Prose text,
    ShaderFile solution,
    String start,
    List<Trial> trials,
    List<Mistake> mistakes,
    List<Prose> hints) {

  /** Changes to the step's scene. */
  public record Trial(String label, List<Change> changes) {}

  /** The scene with another file in the solution's place. */
  public Scene drawnBy(ShaderFile answer, Scene scene) {
    return ShaderRevision.of(scene, file -> file.equals(solution) ? answer : file);
  }

  /** Whether it is a shadow test that exact rays can score. */
  public boolean testsShadows() {
    return solution.unit().shadowTest().isPresent();
  }

  /** The student's own lines, or the whole text if they have changed it elsewhere too. */
  public String writtenIn(String answer) {
    YourLines lines = YourLines.in(answer);
    return lines.replacedBy(List.of()).equals(YourLines.in(start).replacedBy(List.of()))
        ? lines.written()
        : answer;
  }
}
