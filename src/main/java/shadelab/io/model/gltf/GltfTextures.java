package shadelab.io.model.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.TextureInfo;
import de.javagl.jgltf.model.GltfConstants;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shadelab.base.Job;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.image.Images;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Rgb;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;

/** Loads the images of a glTF file, and the texture mapping of each reference to an image. */
final class GltfTextures {
  private static final String TRANSFORM = "KHR_texture_transform";

  /** The size, in texels, to which an image is reduced when only its mean colour is needed. */
  private static final int SMALL_SIDE = 64;

  private final ModelBuilder builder;
  private final GltfDocument document;
  private final Map<Integer, Optional<Texture>> loaded = new HashMap<>();
  private final Map<Integer, Optional<Rgb>> means = new HashMap<>();

  GltfTextures(ModelBuilder builder, GltfDocument document) {
    this.builder = builder;
    this.document = document;
  }

  /**
   * Loads the image that a reference points to. If that fails, adds a warning and returns an empty
   * result.
   */
  Optional<Texture> image(TextureInfo reference) {
    return source(reference)
        .flatMap(
            image ->
                loaded.computeIfAbsent(image, unused -> read(image, builder.images::embedded)));
  }

  /**
   * Returns an image's mean colour without colour conversion, or white if there is no image. The
   * image is not kept in memory.
   */
  Rgb mean(Optional<TextureInfo> reference) {
    return reference
        .flatMap(this::source)
        .flatMap(
            image ->
                means.computeIfAbsent(
                    image,
                    unused ->
                        read(
                            image,
                            bytes ->
                                new Texture(
                                        builder.file,
                                        Images.decodeLevel(bytes, "", side -> SMALL_SIDE))
                                    .mean())))
        .orElse(Rgb.WHITE);
  }

  int uvSet(TextureInfo reference) {
    return document
        .extension(reference, TRANSFORM)
        .path("texCoord")
        .asInt(Objects.requireNonNullElse(reference.getTexCoord(), 0));
  }

  /**
   * Converts a reference's texture transform and sampler. In glTF, v increases downwards, so v is
   * replaced by 1 − v both before and after the transform. This substitution changes the offsets,
   * but not the rotation or the scales.
   */
  TextureMapping mapping(TextureInfo reference) {
    JsonNode transform = document.extension(reference, TRANSFORM);
    double rotation = transform.path("rotation").asDouble();
    double scaleV = transform.path("scale").path(1).asDouble(1);
    Integer index = document.root.getTextures().get(reference.getIndex()).getSampler();
    Sampler sampler = index == null ? new Sampler() : document.root.getSamplers().get(index);
    return new TextureMapping(
        sanitize(transform.path("scale").path(0).asDouble(1)),
        sanitize(scaleV),
        sanitize(Math.toDegrees(rotation)),
        sanitize(transform.path("offset").path(0).asDouble() + Math.sin(rotation) * scaleV),
        sanitize(1 - transform.path("offset").path(1).asDouble() - Math.cos(rotation) * scaleV),
        wrap(sampler.getWrapS()),
        wrap(sampler.getWrapT()),
        magnifiesNearest(sampler),
        minification(sampler));
  }

  private static boolean magnifiesNearest(Sampler sampler) {
    return Objects.equals(sampler.getMagFilter(), GltfConstants.GL_NEAREST);
  }

  /**
   * Converts a sampler's minification filter. If the file allows mipmaps, the scene's texture
   * filter decides whether they are used.
   */
  private static TextureMapping.Minification minification(Sampler sampler) {
    if (Objects.equals(sampler.getMinFilter(), GltfConstants.GL_NEAREST)) {
      return magnifiesNearest(sampler)
          ? TextureMapping.Minification.SAME
          : TextureMapping.Minification.NEAREST;
    }
    if (Objects.equals(sampler.getMinFilter(), GltfConstants.GL_LINEAR)) {
      return TextureMapping.Minification.BILINEAR;
    }
    return magnifiesNearest(sampler)
        ? TextureMapping.Minification.SCENE
        : TextureMapping.Minification.SAME;
  }

  /**
   * Returns the index of a texture's image. The only image may be in an extension, in a format such
   * as WebP.
   */
  private Optional<Integer> source(TextureInfo reference) {
    var all = GltfDocument.orEmpty(document.root.getTextures());
    int index = Objects.requireNonNullElse(reference.getIndex(), all.size());
    if (index >= all.size()) {
      builder.warnings.add(
          builder.file,
          0,
          "a material names a texture that is not in the file; the model is shown without it");
      return Optional.empty();
    }
    var texture = all.get(index);
    JsonNode webp = document.extension(texture, "EXT_texture_webp").path("source");
    Optional<Integer> source =
        Optional.ofNullable(texture.getSource())
            .or(() -> webp.isInt() ? Optional.of(webp.asInt()) : Optional.empty());
    if (source.isEmpty()) {
      GltfDocument.extensionsOf(texture)
          .forEach(name -> builder.warnings.omit(Words.quote(name) + " textures"));
    }
    return source;
  }

  private <T> Optional<T> read(int image, Function<byte[], T> decode) {
    Job.current().checkpoint();
    return builder.warnings.attempt(
        builder.file,
        0,
        () -> Disk.guarded(builder.file, () -> decode.apply(document.image(image))));
  }

  private static TextureMapping.Wrap wrap(@Nullable Integer mode) {
    return Objects.equals(mode, GltfConstants.GL_CLAMP_TO_EDGE)
        ? TextureMapping.Wrap.CLAMP
        : Objects.equals(mode, GltfConstants.GL_MIRRORED_REPEAT)
            ? TextureMapping.Wrap.MIRROR
            : TextureMapping.Wrap.REPEAT;
  }

  /** Rounds a value, and replaces NaN and huge values with 0. Adding 0.0 turns −0.0 into 0.0. */
  private static double sanitize(double value) {
    return Math.abs(value) < 1e9 ? Numbers.round(value, 9) + 0.0 : 0;
  }
}
