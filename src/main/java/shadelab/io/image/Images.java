package shadelab.io.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.io.file.Disk;
import shadelab.scene.Texture;

/** Reads PNG, JPEG, TGA, BMP and WebP images, and writes PNG images. */
public final class Images {
  /**
   * The highest compression that is accepted, in pixels per byte. An image that claims more pixels
   * is treated as damaged.
   */
  private static final long MAX_PIXELS_PER_BYTE = 8300;

  /**
   * Lower limits for the formats that compress far less. The limits detect a false image size in a
   * header before memory is allocated for the image.
   */
  private static final Map<String, Long> MAX_PIXELS_PER_BYTE_BY_FORMAT =
      Map.of("jpeg", 512L, "bmp", 256L, "tga", 64L);

  private static final int TGA_HEADER_AND_FOOTER = 18 + 26;

  /**
   * The warning by which libjpeg reports missing data. The text is compared because Java gives no
   * code for the warning. Java never translates this text.
   */
  private static final String LIBJPEG_DATA_ENDED =
      "Corrupt JPEG data: premature end of data segment";

  private Images() {}

  /**
   * The purpose of an image, which decides whether its orientation and colour profile are applied.
   */
  private enum Purpose {
    /** The image is turned upright and converted by its colour profile, as in a photo viewer. */
    FIGURE,
    /**
     * The image is turned upright. Its colour profile is ignored, because a texture may store data
     * such as normals.
     */
    SCENE_TEXTURE,
    /**
     * Both the profile and the orientation are ignored, because the model's texture coordinates
     * refer to the stored rows.
     */
    MODEL_TEXTURE
  }

  /** Reads a texture that a scene refers to, or that the user chose. */
  public static Texture readTexture(Path file) {
    return Disk.guarded(
        file,
        () ->
            new Texture(
                file,
                texels(
                    Disk.read(file, Limits.IMAGE_BYTES),
                    Disk.extension(file),
                    Purpose.SCENE_TEXTURE,
                    side -> side)));
  }

  public static Picture read(Path file) {
    return Disk.guarded(
        file, () -> read(Disk.read(file, Limits.IMAGE_BYTES), Disk.extension(file)));
  }

  /** Decodes a figure, and blends any transparent pixels over a white background. */
  public static Picture read(byte[] bytes, String extension) {
    Texture.Level image = texels(bytes, extension, Purpose.FIGURE, side -> side);
    int[] pixels = image.pixels();
    Arrays.setAll(pixels, i -> Pictures.mix(0xFFFFFFFF, pixels[i], (pixels[i] >>> 24) / 255.0));
    return new Picture(image.width(), image.height(), pixels);
  }

  /**
   * Decodes a texture of a model. {@code maxSide} maps the length of the image's longer side to the
   * largest length to keep, and a larger image is subsampled.
   */
  public static Texture.Level decodeLevel(
      byte[] bytes, String extension, IntUnaryOperator maxSide) {
    return texels(bytes, extension, Purpose.MODEL_TEXTURE, maxSide);
  }

  public static byte[] png(Picture picture) {
    return png(Pictures.wrap(picture));
  }

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static void writePng(Path file, Picture picture) {
    Disk.write(file, png(picture));
  }

  private static Texture.Level texels(
      byte[] bytes, String extension, Purpose purpose, IntUnaryOperator maxSide) {
    boolean usesProfile = purpose == Purpose.FIGURE;
    ImageMetadata metadata = new ImageMetadata(bytes, !usesProfile);
    Texture.Level stored =
        Texels.of(decode(metadata.decodable(), extension, maxSide), metadata.key(), usesProfile);
    return purpose == Purpose.MODEL_TEXTURE ? stored : metadata.orientation().upright(stored);
  }

  private static BufferedImage decode(byte[] bytes, String extension, IntUnaryOperator maxSide) {
    // The TGA reader looks for a footer, and fails if the file is too small to have a footer.
    byte[] padded =
        extension.equals("tga") && bytes.length < TGA_HEADER_AND_FOOTER
            ? Arrays.copyOf(bytes, TGA_HEADER_AND_FOOTER)
            : bytes;
    try (ImageInputStream input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(padded))) {
      Iterator<ImageReader> byContent = ImageIO.getImageReaders(input);
      // A TGA file has no signature, so it is recognised by its extension.
      Iterator<ImageReader> readers =
          byContent.hasNext() || !extension.equals("tga")
              ? byContent
              : ImageIO.getImageReadersBySuffix("tga");
      if (!readers.hasNext()) {
        throw new InputException(
            "Shadelab cannot read this file as an image; use PNG, JPEG, TGA or BMP");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input, true, true);
        int side = Math.max(reader.getWidth(0), reader.getHeight(0));
        Limits.require(side, Limits.TEXTURE_SIDE, "pixels along the image's side");
        return pixels(reader, bytes.length, 1 + (side - 1) / Math.max(1, maxSide.applyAsInt(side)));
      } finally {
        reader.dispose();
      }
    } catch (InputException inputError) {
      throw inputError;
    } catch (IOException | RuntimeException broken) {
      if (broken.getCause() instanceof OutOfMemoryError) {
        throw InputException.outOfMemory();
      }
      throw new InputException("the image is damaged or only partly copied; save it again as PNG");
    }
  }

  private static BufferedImage pixels(ImageReader reader, int bytes, int step) throws IOException {
    long perByte =
        MAX_PIXELS_PER_BYTE_BY_FORMAT.getOrDefault(
            reader.getFormatName().toLowerCase(Locale.ROOT), MAX_PIXELS_PER_BYTE);
    if ((long) reader.getWidth(0) * reader.getHeight(0) > perByte * bytes) {
      throw new EOFException();
    }
    // If data is missing, the JPEG reader only gives a warning, and fills the missing pixels with
    // grey.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam parameters = reader.getDefaultReadParam();
    parameters.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, parameters);
    if (warnings.contains(LIBJPEG_DATA_ENDED)) {
      throw new EOFException();
    }
    return image;
  }
}
