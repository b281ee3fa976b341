package shadelab.testing;

import java.nio.file.Path;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.LessonReader;

/** The lesson of {@link ExerciseKit}, with a third step that carries the second step's answer. */
public final class CarriedKit {
  public static final String RIGHT = "float tint = 0.8 * grey;";

  /** A right answer to the second step, which differs from the solution. */
  public static final String OWN_EARLIER_LINES =
      "float cosine = clamp(dot(normalize(lamp - vPosition), normalize(vNormal)), 0.0, 1.0);";

  private static final String SHADER =
      """
      #version 330
      in vec3 vPosition, vNormal;
      uniform vec3 lamp;
      out vec4 pixel;
      float yourCosine() {
        // earlier: begin write
        %s
        // earlier: end
        return cosine;
      }
      void main() {
        float grey = yourCosine();
        // yours: begin
        %s
        // yours: end
        pixel = vec4(grey, tint, 0.0, 1.0);
      }
      """
          .formatted(ExerciseKit.RIGHT, RIGHT);

  private static final String STEP =
      """
      say: Clamp it.}
      ```

      ## Tint

      ```lab
      id: tint
      set: {objects.ball.shader.fragment: tint.frag}
      exercise:
        text: Tint the ball.
        file: tint.frag
        start: float tint = 0.5;\
      """;

  private CarriedKit() {}

  public static Lesson read(Path folder) {
    return read(folder, RIGHT, RIGHT);
  }

  /** Writes and reads the lesson, with one text replaced in the third step's shader. */
  public static Lesson read(Path folder, String old, String changed) {
    FileKit.write(folder, "tint.frag", SHADER.replace(old, changed));
    return LessonReader.read(ExerciseKit.write(folder, "say: Clamp it.}", STEP));
  }
}
