package shadelab.lesson.task;

import java.util.List;
import java.util.Optional;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.Prose;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.binding.ShaderRevision;
import shadelab.scene.parameter.Change;

/**
 * A task in which the student writes a few missing lines of a shader.
 *
 * @param start the starting text, which is the solution without the lines that the student must
 *     write
 * @param trials the scenes in which an answer is tested, starting with the step's scene
 * @param accepted lines of code that the author accepts as right, although they are mutants of the
 *     solution
 */
public record Exercise(
    Identity identity,
    Yaml.Location location,
    Prose text,
    ShaderFile solution,
    String start,
    List<Trial> trials,
    List<Mistake> mistakes,
    List<AcceptedLine> accepted,
    List<Prose> hints) {

  /** One test of an answer, given as changes to the step's scene. */
  public record Trial(String label, List<Change> changes) {}

  /** The changed line of a mutant that may pass. */
  public record AcceptedLine(String code, Yaml.Location location) {
    public boolean is(String line) {
      return StudentRegions.tokensOf(code).equals(StudentRegions.tokensOf(line));
    }
  }

  /** Returns the scene with the solution's shader replaced by an answer. */
  public Scene drawnBy(ShaderFile answer, Scene scene) {
    return ShaderRevision.of(scene, file -> file.equals(solution) ? answer : file);
  }

  /**
   * Returns the lines that the student wrote, or the whole answer if the student also changed code
   * outside the marked regions.
   */
  public String writtenIn(String answer) {
    StudentRegions lines = StudentRegions.in(answer);
    return lines.hasSameCodeOutside(StudentRegions.in(start)) ? lines.written() : answer;
  }

  /**
   * Moves the student's lines from an answer that was based on an earlier starting text into the
   * current starting text. The result is empty if the student changed code outside the marked
   * regions.
   */
  public Optional<String> migrate(String answer, String earlier) {
    StudentRegions lines = StudentRegions.in(answer);
    StudentRegions now = StudentRegions.in(start);
    return lines.hasSameCodeOutside(now)
        ? Optional.of(answer)
        : lines.hasSameCodeOutside(StudentRegions.in(earlier))
                && lines.regions().size() == now.regions().size()
            ? Optional.of(now.replacedBy(lines.regionTexts()))
            : Optional.empty();
  }

  /**
   * Returns whether the solution is a shadow test, which can be scored against ray-traced shadows.
   */
  public boolean testsShadows() {
    return solution.unit().shadowTest().isPresent();
  }
}
