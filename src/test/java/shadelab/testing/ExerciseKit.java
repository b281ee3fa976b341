package shadelab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.LessonReader;

/** A lesson whose second step is an exercise in Lambert's law, and ways to vary it. */
public final class ExerciseKit {
  public static final String RIGHT =
      "vec3 L = normalize(lamp - vPosition);\n"
          + "  float cosine = max(dot(normalize(vNormal), L), 0.0);";

  public static final String SHADER =
      """
      #version 330
      in vec3 vPosition, vNormal;
      uniform vec3 lamp;
      out vec4 pixel;
      void main() {
        // yours: begin
        %s
        // yours: end
        pixel = vec4(vec3(0.3 + 0.7 * cosine), 1.0);
      }
      """;

  private static final String LESSON =
      """
      ---
      format: 2
      title: Lambert
      scene:
        camera: {position: [0, 0, 4], target: 0}
        lights: {key: {position: [-3, 4, 4]}}
        objects:
          ball: {shader: {fragment: lambert.frag, inputs: {lamp: lights.key.position}}}
      ---

      ## Look

      ## Write

      ```lab
      id: write
      exercise:
        text: Write Lambert's law.
        file: lambert.frag
        start: float cosine = 0.5;
        hints: [Use dot., Use max.]
        trials:
          - {lights.key.position: [3, 0, 1]}
          - {label: Coarse, objects.ball.segments: 6}
        mistakes:
          - {id: reversed, replace: lamp - vPosition, with: vPosition - lamp, say: Turn L round.}
          - {id: short, replace: normalize(vNormal), with: vNormal, say: Renormalize.}
          - {id: unclamped, replace: ', 0.0)', with: ', -1.0)', say: Clamp it.}
      ```
      """;

  private ExerciseKit() {}

  /** Writes the lesson and its shader, with each pair of texts replaced in whichever has it. */
  public static Path write(Path folder, String... replacements) {
    String lesson = LESSON;
    String shader = answer(RIGHT);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(lesson + shader).contains(replacements[i]);
      lesson = lesson.replace(replacements[i], replacements[i + 1]);
      shader = shader.replace(replacements[i], replacements[i + 1]);
    }
    FileKit.write(folder, "lambert.frag", shader);
    return FileKit.write(folder, "lambert.md", lesson);
  }

  public static Lesson read(Path folder, String... replacements) {
    return LessonReader.read(write(folder, replacements));
  }

  /** The whole shader, with these lines as the student's. */
  public static String answer(String lines) {
    return SHADER.formatted(lines);
  }
}
