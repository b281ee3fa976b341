package shadelab.lesson.task;

import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.ShaderFile;

/** Supplies the code that an answer to an exercise needs, but that the student does not see. */
public final class HiddenCode {
  private HiddenCode() {}

  /**
   * Returns a solution whose edited versions are completed before they are compiled. A carried
   * region without code runs the solution's code for that region. A file without any code gets a
   * {@code main} function, so that an exercise can start from an empty file without an error.
   */
  public static ShaderFile addedTo(ShaderFile solution) {
    CarriedRegions lesson = CarriedRegions.in(solution.source());
    return solution.withCompletion(
        text ->
            StudentRegions.tokensOf(text).isEmpty()
                ? blankMain(solution.stage()) + text
                : CarriedRegions.in(text).withHiddenCode(lesson));
  }

  private static String blankMain(ShaderStage stage) {
    return switch (stage) {
      case VERTEX -> "void main() { gl_Position = vec4(0.0, 0.0, 0.0, 1.0); }";
      case FRAGMENT -> "void main() { gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0); }";
    };
  }
}
