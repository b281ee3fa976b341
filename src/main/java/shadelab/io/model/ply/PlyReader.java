package shadelab.io.model.ply;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadelab.base.FloatList;
import shadelab.base.InputException;
import shadelab.base.IntList;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.geometry.MeshBuilder;
import shadelab.io.file.Bundled;
import shadelab.io.model.common.LineScanner;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Material;
import shadelab.scene.Texture;

/**
 * Reads the vertices, faces and triangle strips of a Stanford PLY model. Other elements are
 * skipped.
 */
public final class PlyReader {
  private final ModelBuilder builder;
  private final MeshBuilder mesh;
  private final PlyBody body;
  private final IntList indices = new IntList();
  private final IntList face = new IntList();
  private final FloatList cornerUvs = new FloatList();

  private int vertexCount;
  private int lastTexture;
  private double minAlpha = 1;
  private double maxAlpha;

  private PlyReader(ModelBuilder builder, PlyBody body) {
    this.builder = builder;
    this.body = body;
    mesh = builder.mesh;
  }

  public static void read(ModelBuilder builder) throws IOException {
    try (LineScanner lines = new LineScanner(builder.file, false)) {
      PlyHeader header;
      try {
        header = PlyHeader.read(lines);
      } catch (InputException error) {
        throw lines.withLocation(error);
      }
      checkCounts(builder.file, header);
      boolean isText = header.storage() == PlyHeader.Storage.ASCII;
      try (PlyBody body =
          isText
              ? new PlyBody.Text(lines)
              : new PlyBody.Binary(
                  builder.file,
                  header.storage() == PlyHeader.Storage.BINARY_BIG_ENDIAN
                      ? ByteOrder.BIG_ENDIAN
                      : ByteOrder.LITTLE_ENDIAN)) {
        PlyReader reader =
            new PlyReader(
                builder, body instanceof PlyBody.Binary binary ? binary.afterHeader() : body);
        for (PlyHeader.Element element : header.elements()) {
          reader.element(element);
        }
        if (isText && (lines.hasWord() || lines.next())) {
          builder.warnings.add(
              builder.file,
              lines.lineNumber(),
              "skipped extra data after the elements that the header declares");
        }
        reader.addMaterials(header);
      } catch (InputException error) {
        throw isText ? lines.withLocation(error) : error;
      }
    }
  }

  /**
   * Adds one material for each texture, which faces select with {@code texnumber}. Without
   * textures, adds a material only if the vertices' alpha needs an alpha test.
   */
  private void addMaterials(PlyHeader header) {
    // Some 3D scanners write an alpha of 0 for every vertex, which does not mean transparent.
    boolean blends = minAlpha < 1 && maxAlpha > 0;
    Material plain = Material.standard();
    Material alphaTested =
        plain.withSurface(
            plain.sides(),
            plain
                .alpha()
                .withCutoff(
                    blends && maxAlpha >= ModelBuilder.HALF_OPAQUE ? ModelBuilder.HALF_OPAQUE : 0),
            plain.mapping());
    if (blends && alphaTested.equals(plain)) {
      builder.warnings.omit("vertices' transparency");
    }
    List<Optional<Texture>> images =
        header.textures().stream()
            .limit(lastTexture + 1L)
            .map(image -> builder.images.load(builder.file, image.line(), image.name()))
            .toList();
    if (images.stream().anyMatch(Optional::isPresent)) {
      images.forEach(
          image ->
              builder.addMaterial("texture", alphaTested.withTexture(image.orElse(null)), blends));
    } else if (!alphaTested.equals(plain)) {
      builder.addMaterial("colors", alphaTested, true);
    }
  }

  private static void checkCounts(Path file, PlyHeader header) throws IOException {
    long claimed = 0;
    for (PlyHeader.Element element : header.elements()) {
      claimed += element.minBytes(header.storage());
      if (claimed > Files.size(file)) {
        throw new InputException(
            Bundled.display(file),
            element.line(),
            "the header declares "
                + Numbers.count(element.count())
                + " of "
                + Words.quote(element.name())
                + ", which is more than the file can hold; the file may be only partly copied");
      }
      try {
        switch (element.name()) {
          case "vertex" -> Limits.require(element.count(), Limits.VERTICES, "vertices");
          case "face" -> Limits.require(element.count(), Limits.TRIANGLES, "faces");
          default -> {
            /* Other elements are either skipped, or counted while they are read. */
          }
        }
      } catch (InputException error) {
        throw error.at(Bundled.display(file), element.line());
      }
    }
  }

  private void element(PlyHeader.Element element) throws IOException {
    Layout layout = new Layout(element);
    boolean isVertex = element.name().equals("vertex") && vertexCount == 0;
    boolean isStrip = element.name().equals("tristrips");
    boolean isFace = element.name().equals("face");
    if (isVertex && Math.min(layout.x, Math.min(layout.y, layout.z)) < 0) {
      throw new InputException(
          Bundled.display(builder.file), element.line(), "vertices need the properties x, y and z");
    }
    if ((isFace || isStrip) && layout.indices < 0 && element.count() > 0) {
      throw new InputException(
          Bundled.display(builder.file),
          element.line(),
          "faces need a list property called vertex_indices");
    }
    if (!isVertex && !isFace && !isStrip && element.count() > 0) {
      builder.warnings.add(
          builder.file, element.line(), "skipped the element " + Words.quote(element.name()));
    }
    double[] values = new double[element.properties().size()];
    for (int i = 0; i < element.count() && values.length > 0; i++) {
      try {
        readValues(element, layout, values);
      } catch (EOFException early) {
        throw new InputException(
            "the file ends at "
                + Words.quote(element.name())
                + " "
                + (i + 1)
                + " of the "
                + element.count()
                + " that its header declares");
      }
      if (isVertex) {
        vertex(layout, values);
      } else if (isFace) {
        face(layout, values);
      } else if (isStrip) {
        strips();
      }
    }
  }

  private void readValues(PlyHeader.Element element, Layout layout, double[] values)
      throws IOException {
    indices.clear();
    cornerUvs.clear();
    for (int p = 0; p < values.length; p++) {
      PlyHeader.Property property = element.properties().get(p);
      values[p] = body.next(property.count() != null ? property.count() : property.type());
      if (property.count() != null && !(values[p] >= 0 && values[p] <= Limits.VERTICES)) {
        throw new InputException("a list cannot have " + Numbers.brief(values[p], 9) + " items");
      }
      for (int item = 0; property.count() != null && item < values[p]; item++) {
        double value = body.next(property.type());
        if (p == layout.indices) {
          if (value != Math.rint(value)) {
            throw new InputException(
                Numbers.brief(value, 9) + " is not an index; an index must be a whole number");
          }
          indices.add(value == 0xFFFFFFFFL ? -1 : (int) value);
        } else if (p == layout.cornerUvs) {
          cornerUvs.add(value);
        }
      }
    }
  }

  private void vertex(Layout layout, double[] values) {
    mesh.vertex(values[layout.x], values[layout.y], values[layout.z]);
    vertexCount++;
    if (layout.hasNormal) {
      mesh.normal(values[layout.nx], values[layout.ny], values[layout.nz]);
    }
    if (layout.u >= 0 && layout.v >= 0) {
      mesh.uv(values[layout.u], values[layout.v]);
    }
    color(layout, values);
  }

  private void color(Layout layout, double[] values) {
    PlyHeader.Type type = layout.colorType;
    if (type != null) {
      mesh.color(
          type.channel(values[layout.red]),
          type.channel(values[layout.green]),
          type.channel(values[layout.blue]));
      double alpha = layout.alpha < 0 ? 1 : type.opacity(values[layout.alpha]);
      mesh.alpha(alpha);
      minAlpha = Math.min(minAlpha, alpha);
      maxAlpha = Math.max(maxAlpha, alpha);
    }
  }

  /**
   * Adds a face. If the face has a colour or texture coordinates, its vertices are copied, so that
   * neighbouring faces are not affected.
   */
  private void face(Layout layout, double[] values) {
    boolean mapped = cornerUvs.size() == 2 * indices.size();
    if (layout.texture >= 0) {
      int texture = Numbers.clamp((int) values[layout.texture], 0, Limits.MATERIALS);
      lastTexture = Math.max(lastTexture, texture);
      mesh.material(texture);
    }
    face.clear();
    for (int k = 0; k < indices.size(); k++) {
      int vertex = checked(indices.get(k));
      face.add(mapped || layout.colorType != null ? mesh.copyOf(vertex) : vertex);

      if (mapped) {
        mesh.uv(cornerUvs.get(2 * k), cornerUvs.get(2 * k + 1));
      }
      color(layout, values);
    }
    if (face.size() >= 3) {
      mesh.polygon(face);
    } else {
      builder.warnings.add(builder.file, 0, "skipped a face with fewer than three corners");
    }
  }

  /**
   * Adds triangle strips. The index −1 starts a new strip. Every second triangle of a strip has the
   * opposite winding, so two of its vertices are swapped.
   */
  private void strips() {
    int length = 0;
    for (int i = 0; i < indices.size(); i++) {
      length = indices.get(i) == -1 ? 0 : length + 1;
      if (length >= 3) {
        int a = checked(indices.get(i - 2));
        int b = checked(indices.get(i - 1));
        int c = checked(indices.get(i));
        if (a != b && b != c && c != a) {
          mesh.triangle(length % 2 == 1 ? a : b, length % 2 == 1 ? b : a, c);
        }
      }
    }
  }

  private int checked(int index) {
    if (index < 0 || index >= vertexCount) {
      throw new InputException(
          "a face uses vertex "
              + index
              + ", but the "
              + vertexCount
              + " vertices before the face are numbered from 0");
    }
    return index;
  }

  /**
   * The index of each supported property within an element, or −1 if the element does not have the
   * property.
   */
  private static final class Layout {
    private final int x;
    private final int y;
    private final int z;
    private final int nx;
    private final int ny;
    private final int nz;
    private final int u;
    private final int v;
    private final int red;
    private final int green;
    private final int blue;
    private final int alpha;
    private final int texture;
    private final int indices;
    private final int cornerUvs;
    private final boolean hasNormal;

    /** The type of the colour channels, or null if the element has no colour. */
    private final PlyHeader.@Nullable Type colorType;

    Layout(PlyHeader.Element element) {
      x = element.find("x");
      y = element.find("y");
      z = element.find("z");
      nx = element.find("nx");
      ny = element.find("ny");
      nz = element.find("nz");
      u = element.find("u", "s", "texture_u", "texture_s");
      v = element.find("v", "t", "texture_v", "texture_t");
      red = element.find("red", "r", "diffuse_red");
      green = element.find("green", "g", "diffuse_green");
      blue = element.find("blue", "b", "diffuse_blue");
      indices = element.find("vertex_indices", "vertex_index");
      cornerUvs = element.find("texcoord");
      hasNormal = nx >= 0 && ny >= 0 && nz >= 0;
      alpha = element.find("alpha", "a", "diffuse_alpha");
      texture = element.find("texnumber");
      colorType = red >= 0 && green >= 0 && blue >= 0 ? element.properties().get(red).type() : null;
    }
  }
}
