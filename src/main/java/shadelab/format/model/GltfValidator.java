package shadelab.format.model;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadelab.format.file.Bundled;
import shadelab.support.InputException;
import shadelab.support.Limits;
import shadelab.support.Numbers;

/**
 * Checks a glTF document before the library sees it. The library would read a compressed mesh as
 * zeros, believe any count, and follow a loop of nodes for ever.
 */
final class GltfValidator {
  private static final int GLB_MAGIC = 0x46546C67;
  private static final int GLB_JSON_START = 20;
  private static final int CHUNK_HEADER = 8;
  private static final int DEEPEST_NODE = 256;

  private GltfValidator() {}

  static void check(Path file, byte[] bytes) throws IOException {
    JsonNode root = document(file, bytes);
    String version = root.path("asset").path("version").asText();
    if (!version.startsWith("2")) {
      throw new InputException(
          "this is "
              + (version.isEmpty() ? "not a glTF file" : "glTF " + version)
              + "; export it as glTF 2.0");
    }
    List<String> required = new ArrayList<>();
    root.path("extensionsRequired").forEach(name -> required.add(name.asText()));
    if (!required.isEmpty()) {
      throw new InputException(
          "it requires "
              + String.join(" and ", required)
              + ", which Shadelab does not read; export it again without compression or"
              + " extensions");
    }
    // An accessor with no data of its own is all zeros, which take memory but no room in the file.
    long zeros = 0;
    for (JsonNode accessor : root.path("accessors")) {
      long count =
          Math.max(
              accessor.path("count").asLong(),
              accessor.path("sparse").path("count").asLong(Long.MIN_VALUE));
      Limits.require(count, Limits.VERTICES, "values in one accessor");
      long held =
          accessor.has("bufferView")
              ? root.path("bufferViews")
                  .path(accessor.path("bufferView").asInt())
                  .path("byteLength")
                  .asLong()
              : bytes.length;
      if (count < 0 || count > held) {
        throw new InputException(
            "an accessor promises " + Numbers.count(count) + " values, more than the file holds");
      }
      zeros += accessor.has("bufferView") ? 0 : count;
      Limits.require(zeros, Limits.VERTICES, "values in accessors that have no data");
    }
    checkTree(root.path("nodes"));
  }

  private static JsonNode document(Path file, byte[] bytes) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    boolean binary = isBinary(bytes);
    if (binary && claimedBytes(header) > bytes.length) {
      throw new InputException(
          "the header promises more bytes than the file holds; it may be only partly copied");
    }
    try {
      return new ObjectMapper()
          .readTree(bytes, binary ? GLB_JSON_START : 0, binary ? header.getInt(12) : bytes.length);
    } catch (JacksonException broken) {
      int line = binary || broken.getLocation() == null ? 0 : broken.getLocation().getLineNr();
      throw new InputException(
          Bundled.display(file),
          line,
          "this is not valid glTF: "
              + broken
                  .getOriginalMessage()
                  .replaceFirst("(?s)(\\n|: enable `| \\(not recognized| \\(start marker).*", ""));
    }
  }

  /** The length that a GLB gives for itself, or where its chunks end if that is later. */
  private static long claimedBytes(ByteBuffer glb) {
    long declared = Integer.toUnsignedLong(glb.getInt(8));
    long end = GLB_JSON_START + Integer.toUnsignedLong(glb.getInt(12));
    while (end + CHUNK_HEADER <= Math.min(declared, glb.capacity())) {
      end += CHUNK_HEADER + Integer.toUnsignedLong(glb.getInt((int) end));
    }
    return Math.max(declared, end);
  }

  static boolean isBinary(byte[] bytes) {
    return bytes.length >= GLB_JSON_START
        && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(0) == GLB_MAGIC;
  }

  /** JavaScript exporters write NaN as null, which the library would read as 0. */
  private static void checkTransform(JsonNode node, int index) {
    for (String key : List.of("matrix", "translation", "rotation", "scale")) {
      for (JsonNode value : node.path(key)) {
        if (value.isNull()) {
          throw new InputException(
              "the `" + key + "` of node " + index + " holds null where a number belongs");
        }
      }
    }
  }

  private static void checkTree(JsonNode nodes) {
    Map<Integer, Integer> parents = new HashMap<>();
    for (int node = 0; node < nodes.size(); node++) {
      checkTransform(nodes.path(node), node);
      for (JsonNode child : nodes.path(node).path("children")) {
        if (parents.put(child.asInt(), node) != null) {
          throw new InputException(
              "node " + child.asInt() + " has two parents; nodes must form a tree");
        }
      }
    }
    for (Integer node : parents.keySet()) {
      int depth = 0;
      for (Integer at = node; at != null; at = parents.get(at)) {
        Limits.require(depth++, DEEPEST_NODE, "levels of nodes (or they form a loop)");
      }
    }
  }
}
