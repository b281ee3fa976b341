package shadelab.lesson.work;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import shadelab.format.file.Encodings;
import shadelab.support.InputException;
import shadelab.support.Limits;

/** The one file that a student hands in. {@code exported} is an ISO 8601 instant. */
public record HandIn(String name, String exported, List<StudentWork> lessons) {
  private static final String KIND = "hand-in";
  private static final Pattern NAMED = Pattern.compile("kind\\W{1,20}" + KIND);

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

  /** From a file's bytes. Its faults name no file. */
  public static HandIn parse(byte[] bytes) {
    if (bytes.length > Limits.TEXT_BYTES) {
      throw new InputException("this file is too large to be a hand-in");
    }
    return WorkFiles.parse(
        Encodings.text(bytes).replaceAll("(?m)^\\h+", ""), "", KIND, HandIn.class);
  }

  /** Whether a file's text says that it is one, however damaged the rest is. */
  public static boolean isNamedIn(String text) {
    return NAMED.matcher(text).find();
  }

  /** One whose time cannot be read counts as older than any other. */
  public Instant time() {
    try {
      return OffsetDateTime.parse(exported.strip()).toInstant();
    } catch (DateTimeParseException edited) {
      return Instant.MIN;
    }
  }

  public void save(Path file) {
    WorkFiles.write(file, KIND, this);
  }
}
