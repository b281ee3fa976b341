package shadelab.io.model.obj;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.model.common.Highlight;
import shadelab.io.model.common.LineScanner;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Alpha;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;

/**
 * One material of an MTL file, which is built up one statement at a time. Its images are loaded
 * only if a face uses the material.
 */
final class MtlMaterial {
  /** The fraction of Kd that is used as the ambient colour if the file has no useful Ka. */
  private static final double AMBIENT_FRACTION = 0.3;

  /**
   * The {@code illum} models that have mirror reflections. Model 4 is left out, because Maya writes
   * 4 for every material.
   */
  private static final Set<Integer> MIRROR_MODELS = Set.of(3, 5, 6, 7, 8);

  private final Map<MapRole, MtlMap> maps = new EnumMap<>(MapRole.class);
  private final Set<String> omitted = new LinkedHashSet<>();
  private @Nullable Rgb ka;
  private Rgb kd = Rgb.grey(0.8);
  private Rgb ks = Rgb.BLACK;
  private Rgb ke = Rgb.BLACK;
  private @Nullable Double exponent;
  private @Nullable Double roughness;
  private double metalness;
  private @Nullable Double dissolve;
  private double transparency;
  private int illumination = 2;

  /**
   * The role of an image. The material takes its texture mapping from the first of these roles that
   * it has.
   */
  private enum MapRole {
    COLOR,
    OPACITY,
    EMISSION,
    NORMALS,
    BUMPS,
    AMBIENT
  }

  void read(String keyword, LineScanner lines, Path library) {
    switch (keyword) {
      case "ka" -> ka = color(lines);
      case "kd" -> kd = color(lines);
      case "ks" -> ks = color(lines);
      case "ke" -> ke = color(lines);
      case "ns" -> exponent = clampTo(lines.real(), 10_000);
      case "pr" -> roughness = clampTo(lines.real(), 1);
      case "pm" -> metalness = clampTo(lines.real(), 1);
      case "d" -> {
        lines.take("-halo");
        dissolve = clampTo(lines.real(), 1);
      }
      case "tr" -> transparency = clampTo(lines.real(), 1);
      case "illum" -> illumination = (int) clampTo(lines.real(), 10);
      case "tf", "kt" -> {
        // Exporters disagree about whether white or black means opaque. Neither colour is a tint,
        // so neither gives a warning.
        Rgb filter = color(lines);
        omitIf(!filter.equals(Rgb.WHITE) && !filter.equals(Rgb.BLACK), "tinted transparency");
      }
      case "ps" -> omitIf(lines.real() > 0, "sheen");
      case "pc" -> omitIf(lines.real() > 0, "clear coat");
      case "aniso" -> omitIf(lines.real() > 0, "anisotropy");
      case "map_kd" ->
          maps.put(
              MapRole.COLOR,
              MtlMap.parse(library, lines.lineNumber(), lines.rest())
                  .orElseThrow(() -> new InputException("the texture map has no file name")));
      default -> {
        if (keyword.matches("map_.*|bump|norm|disp|decal|refl")) {
          MtlMap.parse(library, lines.lineNumber(), lines.rest())
              .ifPresent(map -> addMap(keyword.replaceFirst("^map_", ""), map));
        }
      }
    }
  }

  private void addMap(String kind, MtlMap map) {
    switch (kind) {
      case "d", "tr", "opacity" -> maps.put(MapRole.OPACITY, map);
      case "ke", "emissive" -> maps.put(MapRole.EMISSION, map);
      case "norm", "normal", "kn" -> maps.put(MapRole.NORMALS, map);
      case "bump" -> maps.put(MapRole.BUMPS, map);
      case "ka" -> maps.put(MapRole.AMBIENT, map);
      case "ks", "ns", "pr", "pm" -> omitted.add("highlight maps");
      case "ps" -> omitted.add("sheen");
      case "disp" -> omitted.add("displacement maps");
      case "refl" -> omitted.add("reflections");
      default -> omitted.add(Words.quote(kind) + " maps");
    }
  }

  void addTo(ModelBuilder builder, String name) {
    MtlMap ambient = maps.get(MapRole.AMBIENT);
    omitIf(ambient != null && !isColorTexture(ambient), "ambient maps");
    omitIf(MIRROR_MODELS.contains(illumination) && ks.largest() > 0, "reflections");
    omitted.forEach(builder.warnings::omit);

    TextureMapping mapping =
        maps.values().stream().findFirst().map(MtlMap::mapping).orElse(TextureMapping.standard());
    Texture texture = image(MapRole.COLOR, mapping, map -> map.load(builder));
    Texture emissive = image(MapRole.EMISSION, mapping, map -> map.load(builder));
    Texture opacityMap = image(MapRole.OPACITY, mapping, map -> map.loadAsOpacity(builder));
    MapRole normalRole = maps.containsKey(MapRole.NORMALS) ? MapRole.NORMALS : MapRole.BUMPS;
    Texture normals =
        image(
            normalRole,
            mapping,
            map ->
                normalRole == MapRole.NORMALS
                    ? map.loadAsNormals(builder)
                    : map.loadAsBumps(builder, isColorTexture(map)));
    // Some exporters write Kd 0 with a texture, to mean that the texture alone gives the colour.
    Rgb diffuse = texture != null && kd.largest() == 0 ? Rgb.WHITE : kd;
    Highlight highlight = highlight(diffuse);
    // Old versions of MeshLab write Tr 1 for opaque, and 3ds Max writes d 0 when a map gives the
    // opacity.
    double opacity =
        dissolve == null
            ? transparency < 1 ? Numbers.round(1 - transparency, 6) : 1
            : dissolve == 0 && opacityMap != null ? 1 : dissolve;
    boolean blends = opacity < 1 || opacityMap != null;
    // With illum 0, the surface's colour is simply Kd. An unlit material shows its colour C, so Kd
    // is stored there.
    boolean unlit = illumination == 0;
    Rgb reflected = unlit ? Material.standard().kd() : diffuse;
    builder.addMaterial(
        name,
        new Material(
            unlit ? diffuse : Rgb.WHITE,
            unlit ? Material.standard().ka() : ambient(diffuse),
            reflected,
            highlight.ks(),
            highlight.shininess(),
            emissive != null && ke.largest() == 0 ? Rgb.WHITE : ke,
            texture,
            normals,
            map(normalRole).map(MtlMap::strength).orElse(1.0),
            false,
            emissive,
            unlit,
            Material.Sides.PLAIN,
            new Alpha(blends ? ModelBuilder.HALF_OPAQUE : 0, opacity, opacityMap),
            mapping),
        blends);
  }

  /**
   * Returns the ambient colour. Blender writes Ka 1 1 1, or the metalness three times, for programs
   * that multiply Ka by Kd. Such a bright grey would wash out the surface, so a fraction of Kd is
   * used instead.
   */
  private Rgb ambient(Rgb diffuse) {
    double minChannel = Math.min(diffuse.r(), Math.min(diffuse.g(), diffuse.b()));
    return ka == null
            || (ka.isUniform()
                && (ka.r() == 1 || (ka.r() >= 0.5 && ka.r() < 1 && ka.r() > minChannel)))
        ? diffuse.map(channel -> Numbers.round(channel * AMBIENT_FRACTION, 3))
        : ka;
  }

  /**
   * Returns the specular highlight. MeshLab writes Ns 0 with Ks 1 to mean "not set". An exponent of
   * 0 would turn the model white, so the default exponent is used instead.
   */
  private Highlight highlight(Rgb diffuse) {
    if (exponent == null && roughness != null) {
      return Highlight.of(roughness, metalness, Rgb.grey(Highlight.PLASTIC), diffuse);
    }
    return new Highlight(
        illumination == 1 ? Rgb.BLACK : ks,
        exponent == null || exponent == 0
            ? Material.standard().shininess()
            : Math.max(1, exponent));
  }

  private boolean isColorTexture(MtlMap other) {
    return map(MapRole.COLOR).filter(color -> color.name().equals(other.name())).isPresent();
  }

  private Optional<MtlMap> map(MapRole role) {
    return Optional.ofNullable(maps.get(role));
  }

  private @Nullable Texture image(
      MapRole role, TextureMapping shared, Function<MtlMap, Optional<Texture>> load) {
    return map(role)
        .flatMap(
            map ->
                load.apply(map)
                    .map(
                        image ->
                            map.mapping().equals(shared)
                                ? image
                                : image.withMapping(map.mapping(), false)))
        .orElse(null);
  }

  private void omitIf(boolean present, String what) {
    if (present) {
      omitted.add(what);
    }
  }

  private static Rgb color(LineScanner lines) {
    double red = clampTo(lines.real(), 1000);
    return lines.hasWord()
        ? new Rgb(red, clampTo(lines.real(), 1000), clampTo(lines.real(), 1000))
        : Rgb.grey(red);
  }

  private static double clampTo(double value, double max) {
    return value > 0 ? Math.min(max, value) : 0;
  }
}
