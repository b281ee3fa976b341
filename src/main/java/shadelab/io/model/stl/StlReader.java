package shadelab.io.model.stl;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import shadelab.base.InputException;
import shadelab.base.IntList;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.geometry.MeshBuilder;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.model.common.LineScanner;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Material;
import shadelab.scene.Rgb;

/**
 * Reads text and binary STL models. Facet normals are ignored, because the winding order gives the
 * same information.
 */
public final class StlReader {
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;
  private static final int SAMPLE_BYTES = 1024;
  private static final Set<String> KEYWORDS =
      Set.of("solid", "endsolid", "facet", "endfacet", "outer", "color");

  private StlReader() {}

  /**
   * Reads a model. Many binary files also start with "solid", so the format is detected from the
   * file's size and from whether its first bytes look like text.
   */
  public static void read(ModelBuilder builder) throws IOException {
    long size = Disk.size(builder.file, Limits.MODEL_BYTES);
    byte[] start;
    try (InputStream input = Files.newInputStream(builder.file)) {
      start = input.readNBytes(SAMPLE_BYTES);
    }
    long facets =
        size < HEADER_BYTES
            ? 0
            : Integer.toUnsignedLong(
                ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - 4));
    long needed = HEADER_BYTES + FACET_BYTES * facets;
    boolean looksLikeText = Encodings.decode(start).chars().noneMatch(c -> c < '\t');
    if (size < HEADER_BYTES || (size != needed && looksLikeText)) {
      readText(builder);
    } else if (size < needed) {
      throw new InputException(
          "the header declares "
              + Numbers.count(facets)
              + " triangles, but the file holds only "
              + Numbers.count((size - HEADER_BYTES) / FACET_BYTES)
              + "; it may be only partly copied");
    } else {
      long stored = (size - HEADER_BYTES) / FACET_BYTES;
      // A streaming exporter may leave the triangle count at 0. The count is then computed from the
      // size.
      long count = facets == 0 && size == HEADER_BYTES + FACET_BYTES * stored ? stored : facets;
      Limits.require(count, Limits.TRIANGLES, "triangles");
      readBinary(builder, (int) count, new StlColors(start));
      if (stored > count) {
        builder.warnings.add(
            builder.file,
            0,
            "skipped extra data after the "
                + Words.plural(count, "triangle")
                + " that the header declares");
      }
    }
  }

  private static void readBinary(ModelBuilder builder, int facets, StlColors colors)
      throws IOException {
    byte[] bytes = new byte[FACET_BYTES];
    ByteBuffer facet = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    MeshBuilder mesh = builder.mesh;
    Job job = Job.current();
    try (DataInputStream input =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(builder.file)))) {
      input.skipNBytes(HEADER_BYTES);
      for (int i = 0; i < facets; i++) {
        job.reportProgress((double) i / facets);
        input.readFully(bytes);
        // A facet has a 12-byte normal, three 12-byte vertices, and two attribute bytes.
        Rgb color = colors.of(facet.getShort(48));
        for (int at = 12; at < 48; at += 12) {
          mesh.vertex(facet.getFloat(at), facet.getFloat(at + 4), facet.getFloat(at + 8));
          if (color != null) {
            mesh.color(color.r(), color.g(), color.b());
          }
        }
        mesh.triangle(3 * i, 3 * i + 1, 3 * i + 2);
      }
    }
    colors
        .single()
        .ifPresent(
            color -> {
              mesh.dropColors();
              builder.addMaterial("color", Material.standard().withColor(color), false);
            });
  }

  private static void readText(ModelBuilder builder) throws IOException {
    IntList loop = new IntList();
    AtomicBoolean ended = new AtomicBoolean();
    try (LineScanner lines = new LineScanner(builder.file, false)) {
      lines.forEach(
          () -> {
            boolean understood = false;
            // Line breaks have no meaning in STL, except that they end a solid's name.
            while (lines.hasWord()) {
              if (lines.take("vertex")) {
                loop.add(builder.mesh.vertex(lines.real(), lines.real(), lines.real()));
              } else if (lines.take("endloop")) {
                if (loop.size() < 3) {
                  throw new InputException(
                      "this facet has " + loop.size() + " vertices; it needs three");
                }
                builder.mesh.polygon(loop);
                loop.clear();
              } else {
                String word = lines.word().toLowerCase(Locale.ROOT);
                if (!understood && !KEYWORDS.contains(word)) {
                  throw Words.unknown(
                      "STL keyword",
                      word,
                      List.of(
                          "solid", "facet", "outer", "vertex", "endloop", "endfacet", "endsolid"));
                }
                if (word.equals("color")) {
                  builder.warnings.omit("colours");
                }
                ended.set(word.equals("endsolid"));
                if (word.endsWith("solid")) {
                  lines.rest();
                }
              }
              understood = true;
            }
          });
      if (loop.size() > 0) {
        throw lines.withLocation(
            new InputException("the file ends inside a facet; it may be only partly copied"));
      }
      if (!ended.get()) {
        builder.warnings.add(
            builder.file,
            lines.lineNumber(),
            "there is no `endsolid`; the file may be only partly copied");
      }
    }
  }
}
