package shadelab.lesson.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;

/**
 * Reads and writes the JSON of progress files and hand-ins. Each file starts with its format number
 * and its kind.
 */
final class WorkFiles {
  static final int FORMAT = 3;
  private static final String PROGRESS = "progress";
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private WorkFiles() {}

  /** The part of a progress file that a hand-in does not have. */
  record Writers(List<Progress.Applied> applied) {}

  static void writeProgress(Path file, Progress progress) {
    write(file, PROGRESS, progress.work(), new Writers(progress.applied()));
  }

  static Progress parseProgress(Path file, byte[] bytes) {
    String text = Disk.guarded(file, () -> Encodings.decodeStrictly(bytes));
    return new Progress(
        parse(text, file.toString(), PROGRESS, StudentWork.class),
        parse(text, file.toString(), PROGRESS, Writers.class).applied());
  }

  /** Writes the components of all the records into one JSON object. */
  static void write(Path file, String kind, Record... parts) {
    if (isNewer(file)) {
      throw new InputException(
          file, 0, "this file is from a newer Shadelab, so it was not changed");
    }
    ObjectNode root = MAPPER.createObjectNode().put("format", FORMAT).put("kind", kind);
    Stream.of(parts).forEach(part -> root.setAll(MAPPER.<ObjectNode>valueToTree(part)));

    byte[] bytes = (root.toPrettyString().replace("\r\n", "\n") + "\n").getBytes(UTF_8);
    if (bytes.length > Limits.TEXT_BYTES) {
      throw new InputException(
          file, 0, "this is too much text to save; shorten the longest answers");
    }
    Disk.write(file, bytes);
  }

  static <T extends Record> T read(Path file, String kind, Class<T> type) {
    return parse(Disk.readText(file), file.toString(), kind, type);
  }

  /** Parses a file's text, and upgrades older formats. Unknown keys are ignored. */
  static <T extends Record> T parse(String text, String file, String kind, Class<T> type) {
    try {
      if (!(MAPPER.readTree(text) instanceof ObjectNode root)
          || !root.path("kind").asText().equals(kind)
          || root.path("format").asInt() < 1) {
        throw new InputException(file, 1, "this is not a Shadelab " + kind + " file");
      }
      if (root.path("format").asInt() > FORMAT) {
        throw new InputException(
            file,
            1,
            "this "
                + kind
                + " file is in format "
                + root.path("format").asInt()
                + ", from a newer Shadelab; this version of Shadelab reads up to format "
                + FORMAT);
      }
      if (root.path("format").asInt() == 1) {
        // Format 1 lacks the keys "id" and "gone" in answers and goals.
        root.findParents("prompt")
            .forEach(entry -> ((ObjectNode) entry).put("id", "").put("gone", false));
      }
      // Formats before 3 lack "drafts" and "applied". Work without code may also lack "exercises".
      for (JsonNode work : root.findParents("goals")) {
        ((ObjectNode) work).putIfAbsent("exercises", MAPPER.createArrayNode());
        ((ObjectNode) work).putIfAbsent("drafts", MAPPER.valueToTree(Drafts.NONE));
      }
      root.putIfAbsent("applied", MAPPER.createArrayNode());

      return MAPPER.treeToValue(root.remove(List.of("format", "kind")), type);
    } catch (JsonProcessingException broken) {
      throw new InputException(
          file,
          broken.getLocation() == null ? 0 : Math.max(0, broken.getLocation().getLineNr()),
          "this " + kind + " file is damaged or only partly copied");
    }
  }

  static boolean isNewer(byte[] bytes) {
    try {
      return MAPPER.readTree(Encodings.decodeStrictly(bytes)).path("format").asInt() > FORMAT;
    } catch (JsonProcessingException | InputException notOurs) {
      return false;
    }
  }

  private static boolean isNewer(Path file) {
    try {
      return Files.isRegularFile(file) && isNewer(Disk.read(file, Limits.TEXT_BYTES));
    } catch (InputException notOurs) {
      return false;
    }
  }
}
