package shadelab.io.model.gltf;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;

/**
 * The JSON of a .gltf or .glb file, and the binary chunk of a .glb file. Chunks of other types are
 * skipped.
 */
record GltfContainer(JsonNode json, ByteBuffer binary) {
  private static final int GLB_MAGIC = 0x46546C67;
  private static final int BINARY_CHUNK = 0x004E4942;
  private static final int GLB_JSON_START = 20;
  private static final int CHUNK_HEADER = 8;

  /**
   * A JSON parser that allows very long strings, because a whole buffer may be stored in one data
   * URI.
   */
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength((int) Limits.GLTF_BYTES).build())
              .build());

  static GltfContainer read(Path file) throws IOException {
    byte[] bytes = Disk.read(file, Limits.GLTF_BYTES);
    ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    boolean isBinary = bytes.length >= GLB_JSON_START && glb.getInt(0) == GLB_MAGIC;
    try {
      if (!isBinary) {
        return new GltfContainer(JSON.readTree(Encodings.decode(bytes)), ByteBuffer.allocate(0));
      }
      ByteBuffer binary = binaryChunk(glb);
      return new GltfContainer(JSON.readTree(bytes, GLB_JSON_START, glb.getInt(12)), binary);
    } catch (JacksonException broken) {
      int line = isBinary || broken.getLocation() == null ? 0 : broken.getLocation().getLineNr();
      throw new InputException(
          Bundled.display(file),
          line,
          "this is not valid glTF: "
              + broken
                  .getOriginalMessage()
                  .replaceFirst("(?s)(\\n|: enable `| \\(not recognized| \\(start marker).*", ""));
    }
  }

  private static ByteBuffer binaryChunk(ByteBuffer glb) {
    // A GLB file has its total length at byte 8, and the length of its JSON chunk at byte 12.
    long declared = Integer.toUnsignedLong(glb.getInt(8));
    long end = GLB_JSON_START + Integer.toUnsignedLong(glb.getInt(12));
    ByteBuffer binary = ByteBuffer.allocate(0);
    while (end + CHUNK_HEADER <= Math.min(declared, glb.capacity())) {
      int chunk = (int) end;
      end += CHUNK_HEADER + Integer.toUnsignedLong(glb.getInt(chunk));
      if (end <= glb.capacity() && glb.getInt(chunk + 4) == BINARY_CHUNK) {
        binary = glb.slice(chunk + CHUNK_HEADER, glb.getInt(chunk));
      }
    }
    if (Math.max(declared, end) > glb.capacity()) {
      throw new InputException(
          "the file is shorter than its header says; the file may be only partly copied");
    }
    return binary;
  }
}
