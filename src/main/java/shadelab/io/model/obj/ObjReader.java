package shadelab.io.model.obj;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.base.FloatList;
import shadelab.base.InputException;
import shadelab.base.IntList;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.geometry.MeshBuilder;
import shadelab.io.model.common.LineScanner;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Material;
import shadelab.scene.Rgb;

/**
 * Reads Wavefront OBJ models.
 *
 * <p>Each corner of an OBJ face has separate indices for its position, texture coordinates and
 * normal. A mesh has only one index per vertex, so each distinct combination of the three indices
 * becomes one mesh vertex.
 */
public final class ObjReader {
  private static final Set<String> IGNORED_KEYWORDS =
      Set.of(
          "o",
          "g",
          "vp",
          "mg",
          "lod",
          "usemap",
          "maplib",
          "shadow_obj",
          "trace_obj",
          "bevel",
          "c_interp",
          "d_interp");

  /**
   * The maximum number of earlier corners that are searched for a duplicate. The limit keeps
   * reading fast at the centre of a huge triangle fan.
   */
  private static final int MAX_DUPLICATE_SEARCH = 32;

  private static final Pattern POLYPAINT =
      Pattern.compile("(?:^#MRGB |\\G(?!^))\\p{XDigit}{2}(\\p{XDigit}{6})");

  private final ModelBuilder builder;
  private final MeshBuilder mesh;
  private final LineScanner lines;
  private final FloatList uvs = new FloatList();
  private final FloatList normals = new FloatList();

  /** The mesh vertex of each {@code v} line. */
  private final IntList positions = new IntList();

  /** For each {@code v} line, the offset in {@link #corners} of its latest corner, or −1. */
  private final IntList latestCorner = new IntList();

  /**
   * Four integers for each distinct corner: the texture coordinate index, the normal index, the
   * mesh vertex, and the offset of the previous corner with the same position. The offsets form a
   * linked list for each position.
   */
  private final IntList corners = new IntList();

  private final IntList face = new IntList();
  private final double[] extras = new double[4];
  private final Map<String, MaterialUse> uses = new LinkedHashMap<>();
  private final MtlReader library;
  private String material = "";
  private int materialLine;
  private boolean materialChanged = true;
  private int paintedCount;

  private record MaterialUse(int part, int line) {}

  private ObjReader(ModelBuilder builder, LineScanner lines) {
    this.builder = builder;
    this.lines = lines;
    mesh = builder.mesh;
    library = new MtlReader(builder);
  }

  public static void read(ModelBuilder builder) throws IOException {
    try (LineScanner lines = new LineScanner(builder.file, true)) {
      ObjReader reader = new ObjReader(builder, lines);
      lines.onTaggedComment(reader::polypaint);
      lines.forEach(reader::statement);
      reader.resolveMaterials();
    }
  }

  private void statement() {
    if (lines.take("v")) {
      position();
    } else if (lines.take("f") || lines.take("fo")) {
      face();
    } else if (lines.take("vn")) {
      normals.add(lines.real(), lines.real(), lines.real());
      Limits.require(normals.size() / 3, Limits.VERTICES, "normals");
    } else if (lines.take("vt")) {
      uvs.add(lines.real());
      uvs.add(lines.hasWord() ? lines.real() : 0);
      Limits.require(uvs.size() / 2, Limits.VERTICES, "texture coordinates");
    } else {
      otherStatement(lines.word().toLowerCase(Locale.ROOT));
    }
  }

  private void otherStatement(String keyword) {
    switch (keyword) {
      case "s" -> {
        String group = lines.word().toLowerCase(Locale.ROOT);
        mesh.smoothingGroup(
            group.equals("off") || group.equals("0")
                ? 0
                : Math.max(1, group.hashCode() & Integer.MAX_VALUE));
      }
      case "usemtl" -> {
        material = lines.rest();
        materialLine = lines.lineNumber();
        materialChanged = true;
      }
      case "mtllib" -> library.load(lines.rest(), lines.lineNumber());
      case "l" -> warn("skipped a line element, which has no surface");
      case "p" -> warn("skipped a point element, which has no surface");
      default -> {
        if (!IGNORED_KEYWORDS.contains(keyword)) {
          warn("skipped " + Words.quote(keyword) + ", which Shadelab does not support");
        }
      }
    }
  }

  /**
   * Reads a {@code v} line. The values x, y and z may be followed by a colour with an optional
   * alpha. They may instead be followed by a weight, which is ignored because only curves use it.
   */
  private void position() {
    positions.add(mesh.vertex(lines.real(), lines.real(), lines.real()));
    latestCorner.add(-1);
    int count = 0;
    while (count < extras.length && lines.hasWord()) {
      extras[count++] = lines.real();
    }
    if (count >= 3) {
      mesh.color(extras[0], extras[1], extras[2]);
    }
    if (count == 4 && extras[3] < 1) {
      builder.warnings.omit("vertices' transparency");
    }
  }

  /**
   * Reads ZBrush's vertex colours, which are in {@code #MRGB} comments after the vertices. Each
   * vertex has eight hexadecimal digits, for the mask, red, green and blue.
   */
  private void polypaint(String comment) {
    Matcher levels = POLYPAINT.matcher(comment);
    while (paintedCount < positions.size() && levels.find()) {
      Rgb color = Rgb.unpack(Integer.parseInt(levels.group(1), 16));
      mesh.recolor(positions.get(paintedCount++), color.r(), color.g(), color.b());
    }
  }

  private void face() {
    face.clear();
    while (lines.hasWord()) {
      int objIndex = lines.integer();
      int position = resolve(objIndex, positions.size());
      if (position < 0) {
        throw new InputException(
            "the face uses vertex "
                + objIndex
                + ", but "
                + (positions.size() == 0
                    ? "no vertex is defined before the face"
                    : "the vertices defined before the face are numbered 1 to "
                        + positions.size()));
      }
      int uv = optionalIndex(uvs.size() / 2, "texture coordinate");
      int normal = optionalIndex(normals.size() / 3, "normal");
      face.add(uv < 0 && normal < 0 ? positions.get(position) : corner(position, uv, normal));
    }
    if (face.size() < 3) {
      warn("skipped a face with fewer than three corners");
      return;
    }
    if (materialChanged) {
      mesh.material(
          uses.computeIfAbsent(material, unused -> new MaterialUse(uses.size(), materialLine))
              .part());
      Limits.require(uses.size(), Limits.MATERIALS, "materials");
      materialChanged = false;
    }
    mesh.polygon(face);
  }

  private int optionalIndex(int count, String what) {
    if (!lines.take('/') || !lines.atDigit()) {
      return -1;
    }
    int index = resolve(lines.integer(), count);
    if (index < 0) {
      warn("ignored a " + what + " that the file does not define");
    }
    return index;
  }

  /**
   * Converts an OBJ index to a zero-based index, or to −1 if it is out of range. OBJ indices count
   * from 1, and negative indices count back from the latest element.
   */
  private static int resolve(int objIndex, int count) {
    int index = objIndex < 0 ? count + objIndex : objIndex - 1;
    return index >= 0 && index < count ? index : -1;
  }

  private int corner(int position, int uv, int normal) {
    int candidate = latestCorner.get(position);
    for (int tries = 0;
        candidate >= 0 && tries < MAX_DUPLICATE_SEARCH;
        tries++, candidate = corners.get(candidate + 3)) {
      if (corners.get(candidate) == uv && corners.get(candidate + 1) == normal) {
        return corners.get(candidate + 2);
      }
    }
    int vertex = mesh.copyOf(positions.get(position));
    if (uv >= 0) {
      mesh.uv(uvs.get(2 * uv), uvs.get(2 * uv + 1));
    }
    if (normal >= 0) {
      mesh.normal(
          normals.get(3 * normal), normals.get(3 * normal + 1), normals.get(3 * normal + 2));
    }
    corners.add(uv, normal, vertex);
    corners.add(latestCorner.get(position));
    latestCorner.set(position, corners.size() - 4);
    return vertex;
  }

  private void resolveMaterials() {
    boolean anyFound = uses.keySet().stream().anyMatch(name -> library.find(name).isPresent());
    uses.forEach(
        (name, use) -> {
          Optional<MtlMaterial> found = library.find(name);
          if (found.isEmpty()
              && !name.isEmpty()
              && library.isComplete()
              && !name.matches("(?i)\\(null\\)|none|default")) {
            builder.warnings.add(
                builder.file,
                use.line(),
                "no MTL file defines the material "
                    + Words.quote(name)
                    + "; the default material is used instead");
          }
          String part = name.isEmpty() ? "plain" : name;
          if (found.isPresent()) {
            found.orElseThrow().addTo(builder, part);
          } else if (anyFound) {
            builder.addMaterial(part, Material.standard(), false);
          }
        });
  }

  private void warn(String what) {
    builder.warnings.add(builder.file, lines.lineNumber(), what);
  }
}
