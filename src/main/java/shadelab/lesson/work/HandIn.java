package shadelab.lesson.work;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The one file that a student hands in. {@code exported} is an ISO 8601 instant. */
public record HandIn(String name, String exported, List<StudentWork> lessons) {
  private static final String KIND = "hand-in";

  public HandIn {
    lessons = List.copyOf(lessons);
  }

  public static HandIn of(String name, List<StudentWork> lessons) {
    return new HandIn(
        name.strip(), Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), lessons);
  }

  public static HandIn read(Path file) {
    return WorkFiles.read(file, KIND, HandIn.class);
  }

  public void save(Path file) {
    WorkFiles.write(file, KIND, this);
  }
}
