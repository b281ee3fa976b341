package shadelab.format.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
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
import shadelab.format.file.Disk;
import shadelab.raster.Picture;
import shadelab.raster.Pictures;
import shadelab.scene.Texture;
import shadelab.support.InputException;
import shadelab.support.Limits;

/** Reads PNG, JPEG, TGA, BMP and WebP, and writes PNG. */
public final class Images {
  /** No format that we read packs more pixels than this into a byte. */
  private static final long MOST_PIXELS_PER_BYTE = 8300;

  /** These formats pack far fewer, so a header that lies is found before memory is spent on it. */
  private static final Map<String, Long> LOOSE_PIXELS_PER_BYTE =
      Map.of("jpeg", 512L, "bmp", 256L, "tga", 64L);

  private static final int TGA_HEADER_AND_FOOTER = 18 + 26;

  private Images() {}

  public static Texture readTexture(Path file) {
    return Disk.guarded(
        file,
        () ->
            new Texture(
                file,
                decodeLevel(
                    Disk.read(file, Limits.IMAGE_BYTES), Disk.extension(file), side -> side)));
  }

  public static Picture read(Path file) {
    return Disk.guarded(
        file, () -> read(Disk.read(file, Limits.IMAGE_BYTES), Disk.extension(file)));
  }

  public static Picture read(byte[] bytes, String extension) {
    return toPicture(decode(bytes, extension, side -> side), true);
  }

  /** {@code reduced} turns the image's longer side into the most that is wanted. */
  public static Texture.Level decodeLevel(
      byte[] bytes, String extension, IntUnaryOperator reduced) {
    Picture picture = toPicture(decode(bytes, extension, reduced), false);
    return new Texture.Level(picture.width(), picture.height(), picture.pixels());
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

  private static BufferedImage decode(byte[] bytes, String extension, IntUnaryOperator reduced) {
    // The TGA reader looks for a footer, and fails on a file too small to have one.
    byte[] padded =
        extension.equals("tga") && bytes.length < TGA_HEADER_AND_FOOTER
            ? Arrays.copyOf(bytes, TGA_HEADER_AND_FOOTER)
            : bytes;
    try (ImageInputStream input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(padded))) {
      Iterator<ImageReader> byContent = ImageIO.getImageReaders(input);
      // TGA has no signature to go by.
      Iterator<ImageReader> readers =
          byContent.hasNext() || !extension.equals("tga")
              ? byContent
              : ImageIO.getImageReadersBySuffix("tga");
      if (!readers.hasNext()) {
        throw new InputException(
            "this is not an image that can be read; use PNG, JPEG, TGA or BMP");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input, true, true);
        int side = Math.max(reader.getWidth(0), reader.getHeight(0));
        Limits.require(side, Limits.TEXTURE_SIDE, "pixels along the image's side");
        return pixels(reader, bytes.length, 1 + (side - 1) / Math.max(1, reduced.applyAsInt(side)));
      } finally {
        reader.dispose();
      }
    } catch (InputException ours) {
      throw ours;
    } catch (IOException | RuntimeException broken) {
      if (broken.getCause() instanceof OutOfMemoryError) {
        throw InputException.outOfMemory();
      }
      throw new InputException("the image is damaged or only partly copied; save it again as PNG");
    }
  }

  private static BufferedImage pixels(ImageReader reader, int bytes, int step) throws IOException {
    long perByte =
        LOOSE_PIXELS_PER_BYTE.getOrDefault(
            reader.getFormatName().toLowerCase(Locale.ROOT), MOST_PIXELS_PER_BYTE);
    if ((long) reader.getWidth(0) * reader.getHeight(0) > perByte * bytes) {
      throw new EOFException();
    }
    // The JPEG reader only warns of missing data, and paints the rest grey.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam every = reader.getDefaultReadParam();
    every.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, every);
    if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data"))) {
      throw new EOFException();
    }
    return image;
  }

  /** A texture keeps its opacity; a figure is laid on white paper. */
  private static Picture toPicture(BufferedImage image, boolean onWhite) {
    Picture picture = new Picture(image.getWidth(), image.getHeight());
    if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      // The usual kind, for which getRGB takes five calls a pixel.
      byte[] bytes =
          (byte[]) image.getRaster().getDataElements(0, 0, picture.width(), picture.height(), null);
      Arrays.setAll(
          picture.pixels(),
          i ->
              0xFF000000
                  | (bytes[3 * i] & 0xFF) << 16
                  | (bytes[3 * i + 1] & 0xFF) << 8
                  | (bytes[3 * i + 2] & 0xFF));
      return picture;
    }
    ColorModel model = image.getColorModel();
    // getRGB takes grey for linear light and brightens it.
    boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    int full = (1 << Math.min(16, model.getComponentSize(0))) - 1;
    image.getRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        int rgb =
            grey
                ? 0x010101 * (255 * image.getRaster().getSample(x, y, 0) / full)
                : picture.at(x, y);
        int alpha = picture.at(x, y) >>> 24;
        picture.set(
            x,
            y,
            onWhite
                ? Pictures.mix(0xFFFFFFFF, rgb, alpha / 255.0)
                : alpha << 24 | (rgb & 0xFFFFFF));
      }
    }
    return picture;
  }
}
