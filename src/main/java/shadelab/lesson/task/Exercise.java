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
 *     write, and without the code of its {@link CarriedRegions}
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

  /** Returns the solution without the answers to earlier exercises. */
  public String solvedStart() {
    return CarriedRegions.in(solution.source()).hidden();
  }

  /** Returns the solution with other lines in the region that carries an earlier exercise. */
  public String solutionWith(String earlierExercise, String lines) {
    return CarriedRegions.in(solution.source())
        .replacedBy(
            region ->
                Optional.of(lines).filter(unused -> region.exercise().equals(earlierExercise)));
  }

  /**
   * Returns the text by which an answer is judged. Its carried regions are empty, so they run the
   * lesson's code, and an error in an earlier exercise cannot cost this exercise's points.
   */
  public String withoutCarriedCode(String answer) {
    return CarriedRegions.in(solution.source()).regions().isEmpty()
        ? answer
        : CarriedRegions.in(answer).emptied();
  }

  /** Returns whether an answer is the solution's text, apart from carried code. */
  public boolean isSolution(String answer) {
    return CarriedRegions.in(answer).hidden().equals(solvedStart());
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
            ? Optional.of(
                CarriedRegions.in(now.replacedBy(lines.regionTexts()))
                    .replacedBy(region -> CarriedRegions.in(answer).codeOf(region.exercise())))
            : Optional.empty();
  }

  /**
   * Returns whether the solution is a shadow test, which can be scored against ray-traced shadows.
   */
  public boolean testsShadows() {
    return solution.unit().shadowTest().isPresent();
  }
}
