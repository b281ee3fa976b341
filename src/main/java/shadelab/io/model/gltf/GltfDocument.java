package shadelab.io.model.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.model.io.JacksonUtils;
import de.javagl.jgltf.model.io.JsonError;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.model.common.ModelBuilder;

/**
 * The JSON objects of a glTF file, and the bytes that they refer to.
 *
 * <p>Only the plain data classes of the JglTF library are used. The library's scene graph rejects
 * some valid files, and it would open any URL that a file names.
 */
final class GltfDocument {
  /**
   * The library's logger, which is turned off because Shadelab reports problems itself. The field
   * prevents the logger, and its level, from being garbage collected.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl");

  final GlTF root;
  private final ModelBuilder builder;
  private final ObjectMapper mapper;
  private final ByteBuffer binary;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  GltfDocument(ModelBuilder builder) throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    this.builder = builder;
    GltfContainer container = GltfContainer.read(builder.file);
    GltfValidator.check(container.json());
    binary = container.binary();
    mapper = JacksonUtils.createObjectMapper(error -> report(builder, error));
    root = mapper.convertValue(container.json(), GlTF.class);
  }

  /**
   * Warns about a value that the library dropped because glTF does not allow it. Unknown keys are
   * allowed, so they give no warning.
   */
  private static void report(ModelBuilder builder, JsonError error) {
    String path = error.getJsonPathString().replaceFirst("^\\W+", "");
    if (error.getThrowable() != null
        && path.matches("(materials|samplers|nodes)\\b.*")
        && !path.matches(".*(children|weights).*")) {
      builder.warnings.add(
          builder.file, 0, "ignored " + Words.quote(path) + ", whose value glTF does not allow");
    }
  }

  static <T> List<T> orEmpty(@Nullable List<T> items) {
    return Objects.requireNonNullElse(items, List.of());
  }

  static Set<String> extensionsOf(GlTFProperty owner) {
    return owner.getExtensions() == null ? Set.of() : owner.getExtensions().keySet();
  }

  /**
   * Returns an extension's JSON, or a {@link MissingNode} if the object does not have that
   * extension.
   */
  JsonNode extension(GlTFProperty owner, String name) {
    return extensionsOf(owner).contains(name)
        ? mapper.valueToTree(owner.getExtensions().get(name))
        : MissingNode.getInstance();
  }

  /** Converts part of an extension's JSON to one of the library's glTF classes. */
  <T> Optional<T> bind(JsonNode node, Class<T> type) {
    return node.isObject() ? Optional.of(mapper.convertValue(node, type)) : Optional.empty();
  }

  BufferView view(int index) {
    return root.getBufferViews().get(index);
  }

  ByteBuffer bytesOf(BufferView view, int offset) {
    Buffer buffer = root.getBuffers().get(view.getBuffer());
    // A compressed buffer view may refer to a fallback buffer that has no data.
    extensionsOf(buffer).stream()
        .filter(
            name -> buffer.getUri() == null && extension(buffer, name).path("fallback").asBoolean())
        .findFirst()
        .ifPresent(
            name -> {
              throw unsupportedExtension(name);
            });
    ByteBuffer bufferBytes =
        buffers.computeIfAbsent(
            view.getBuffer(),
            unused ->
                buffer.getUri() == null
                    ? binary
                    : ByteBuffer.wrap(fetch(buffer.getUri(), Limits.GLTF_BYTES)));
    return bufferBytes
        .slice(
            Objects.requireNonNullElse(view.getByteOffset(), 0) + offset,
            view.getByteLength() - offset)
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  byte[] image(int index) {
    Image image = root.getImages().get(index);
    if (image.getUri() != null) {
      return fetch(image.getUri(), Limits.IMAGE_BYTES);
    }
    ByteBuffer stored = bytesOf(view(image.getBufferView()), 0);
    byte[] bytes = new byte[stored.remaining()];
    stored.get(bytes);
    return bytes;
  }

  static InputException unsupportedExtension(String extension) {
    return new InputException(
        "the model requires "
            + extension
            + ", which Shadelab does not read; export it again without compression or extensions");
  }

  /** Reads the bytes of a data URI or a local file. A URL is never downloaded. */
  private byte[] fetch(String uri, long limit) {
    if (uri.regionMatches(true, 0, "data:", 0, 5)) {
      return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    }
    String name =
        URLDecoder.decode(
            uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
            StandardCharsets.UTF_8);
    Path folder = Disk.folderOf(builder.file);
    return Disk.read(
        FileFinder.findNearby(folder, name).orElseGet(() -> FileFinder.require(folder, name)),
        limit);
  }
}
