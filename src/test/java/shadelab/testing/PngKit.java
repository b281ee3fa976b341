package shadelab.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG files of any bit depth and with any chunks, which ImageIO cannot do. */
public final class PngKit {
  /** The colour types of images with 1, 2, 3 and 4 channels. */
  private static final byte[] COLOR_TYPES = {0, 4, 2, 6};

  private PngKit() {}

  /** The samples are in the file's order, top row first. */
  public static byte[] png(int width, int channels, int depth, int[] samples, byte[]... chunks) {
    int perRow = width * channels;
    int height = samples.length / perRow;
    int rowBytes = 1 + (perRow * depth + 7) / 8;
    byte[] rows = new byte[height * rowBytes];
    for (int i = 0; i < samples.length; i++) {
      for (int bit = 0; bit < depth; bit++) {
        int at = i % perRow * depth + bit;
        rows[i / perRow * rowBytes + 1 + at / 8] |=
            (byte) ((samples[i] >> (depth - 1 - bit) & 1) << (7 - at % 8));
      }
    }
    Deflater deflater = new Deflater();
    deflater.setInput(rows);
    deflater.finish();
    ByteBuffer packed = ByteBuffer.allocate(2 * rows.length + 64);
    deflater.deflate(packed);
    deflater.end();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'});
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) depth);
    file.writeBytes(chunk("IHDR", header.put(COLOR_TYPES[channels - 1]).array()));
    Stream.of(chunks).forEach(file::writeBytes);
    file.writeBytes(chunk("IDAT", Arrays.copyOf(packed.array(), packed.position())));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  public static byte[] chunk(String name, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(name.getBytes(US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
