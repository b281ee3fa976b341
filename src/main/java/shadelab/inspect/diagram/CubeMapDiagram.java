package shadelab.inspect.diagram;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.RayCaster;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.explain.ShadowSummary;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.ShadowMap;

/**
 * The diagram of a point light's cube map. It draws the real shadow maps on the inside of a cube
 * around the light, and unfolds the cube into a cross as {@code show.morph} grows.
 */
final class CubeMapDiagram {
  /** The length of each axis, where the cube's faces are at a distance of 1. */
  private static final double AXIS_LENGTH = 1.75;

  /** The light and the axes are drawn only until the cube has opened by this fraction. */
  private static final double OPEN = 0.35;

  private static final int NOT_COVERED = 0xFF8A2B2B;

  private final PinnedPoint pin;
  private final PinnedTexel texel;
  private final ShadowMap map;
  private final MapColors colors;
  private final CubeNet net;
  private final Vector3dc fromLight;
  private final Sketch sketch;

  /** The faces whose inside is towards the viewer, from nearest to farthest. */
  private final List<Face> visible;

  /**
   * One face as it is drawn. A face is flat and the drawing is orthographic, so both matrices are
   * affine.
   *
   * @param toFace converts a position on the canvas to (s, t) on the face
   * @param toTexel converts (s, t) to the position (u, v) in the face's shadow map
   */
  private record Face(int index, Matrix3x2dc toFace, Matrix3x2dc toTexel) {
    Optional<Vector2d> placeOf(Vector2dc position) {
      Vector2d place = toFace.transformPosition(position, new Vector2d());
      return Math.abs(place.x) <= 1 && Math.abs(place.y) <= 1
          ? Optional.of(place)
          : Optional.empty();
    }
  }

  private CubeMapDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    texel = PinnedTexel.of(pin);
    map = texel.map();
    if (!map.isCube()) {
      throw new DiagramUnavailable(
          "This light has a single shadow map. Make it a point light to see a cube map.");
    }
    colors = MapColors.of(map);
    net = new CubeNet(pin.report().scene().show().morph());
    fromLight = pin.point().sub(texel.view().eye(), new Vector3d());
    Legend legend = colors.explain(new Legend(canvas));
    if (texel.view().top() < 1 - 1e-9) {
      legend.swatch(NOT_COVERED, "no map covers this direction");
    }
    List<Vector3dc> framed = new ArrayList<>();
    IntStream.range(0, CubeNet.FACES).forEach(face -> framed.addAll(corners(face)));
    IntStream.range(0, 3).forEach(axis -> framed.add(axisEnd(axis).mul(1 - net.unfolded())));
    CutPlane paper = new CutPlane(new Vector3d(), new Vector3d(1, 0, 0), new Vector3d(0, 1, 0));
    sketch =
        Sketch.framed(
            canvas, pin, paper, framed, captions(), PinnedTexel.noteIfUnused(pin, legend));
    visible =
        IntStream.range(0, CubeNet.FACES)
            .filter(face -> toCanvas(face).determinant() > 1)
            .boxed()
            .sorted(
                Comparator.comparingDouble(face -> -net.drawn(face, CubeNet.onFace(face, 0, 0)).z))
            .map(face -> new Face(face, toCanvas(face).invert(), toTexel(face)))
            .toList();
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new CubeMapDiagram(pin, canvas).draw();
  }

  private List<String> captions() {
    int face = texel.probe().face();
    return List.of(
        "The vector from the light to the pinned point is (%s, %s, %s)."
            .formatted(format(fromLight.x()), format(fromLight.y()), format(fromLight.z())),
        "Its %s has the largest absolute value, so the point uses the %s face."
            .formatted("xyz".charAt(face / 2), ShadowSummary.faceName(face)));
  }

  private static String format(double component) {
    return Numbers.fixed(component, 2).replace('-', '−');
  }

  private List<Vector3dc> corners(int face) {
    return Stream.of(
            CubeNet.onFace(face, -1, -1),
            CubeNet.onFace(face, 1, -1),
            CubeNet.onFace(face, 1, 1),
            CubeNet.onFace(face, -1, 1),
            CubeNet.onFace(face, -1, -1))
        .<Vector3dc>map(corner -> net.drawn(face, corner))
        .toList();
  }

  private Vector3d axisEnd(int axis) {
    return net.turned(new Vector3d().setComponent(axis, AXIS_LENGTH));
  }

  private Vector2d at(int face, Vector3dc point) {
    return sketch.at(net.drawn(face, point));
  }

  private Matrix3x2d toCanvas(int face) {
    return affine(face, point -> at(face, point));
  }

  private Matrix3x2d toTexel(int face) {
    Projection view = map.views().get(face);
    return affine(
        face,
        point -> {
          Vector3d projected = view.project(point.add(view.eye()));
          return new Vector2d(projected.x, projected.y);
        });
  }

  /** Returns the matrix that takes (s, t) on a face to the result of an affine function. */
  private static Matrix3x2d affine(int face, Function<Vector3d, Vector2d> function) {
    Vector2d centre = function.apply(CubeNet.onFace(face, 0, 0));
    Vector2d s = function.apply(CubeNet.onFace(face, 1, 0)).sub(centre);
    Vector2d t = function.apply(CubeNet.onFace(face, 0, 1)).sub(centre);
    return new Matrix3x2d(s.x, s.y, t.x, t.y, centre.x, centre.y);
  }

  private int colorAt(Vector2dc position) {
    for (Face face : visible) {
      Optional<Vector2d> place = face.placeOf(position);
      if (place.isPresent()) {
        Vector2d inMap = face.toTexel().transformPosition(place.get());
        return Math.min(inMap.x, inMap.y) < 0 || Math.max(inMap.x, inMap.y) > map.size()
            ? NOT_COVERED
            : colors.at(map.stored(face.index(), (int) inMap.x, (int) inMap.y));
      }
    }
    return sketch.style().background();
  }

  private Sketch draw() {
    Area area = sketch.area();
    PanelStyle style = sketch.style();
    sketch
        .canvas()
        .shade(area, (across, down) -> colorAt(new Vector2d(area.xAt(across), area.yAt(down))));
    int picked = texel.probe().face();
    for (int face = 0; face < CubeNet.FACES; face++) {
      sketch.canvas().stroke(outline(face), 1, 0, style.faint());
    }
    sketch.canvas().stroke(outline(picked), 3, 0, Palette.ORANGE);
    Vector3d onCube = new Vector3d(fromLight).div(Math.abs(fromLight.get(picked / 2)) + 1e-30);
    if (net.unfolded() < OPEN) {
      lightAndAxes(at(picked, onCube));
    }
    for (Face face : visible) {
      Vector2d position = at(face.index(), CubeNet.onFace(face.index(), 0, 0));
      sketch.label(
          ShadowSummary.faceName(face.index()),
          position,
          Sketch.towards(sketch.at(new Vector3d()), position),
          style.foreground());
    }
    RayCaster caster = new RayCaster(pin.frame().bvh());
    sketch.pin(at(picked, onCube), position -> pointAt(caster, position));
    return sketch;
  }

  private Path2D outline(int face) {
    Path2D path = new Path2D.Double();
    corners(face).stream()
        .map(sketch::at)
        .forEach(corner -> PanelCanvas.extend(path, corner.x, corner.y));
    return path;
  }

  private void lightAndAxes(Vector2dc landing) {
    Vector2d light = sketch.at(new Vector3d());
    for (int axis = 0; axis < 3; axis++) {
      Vector2d end = sketch.at(axisEnd(axis));
      sketch.guide(light, end, 3.4, 0, sketch.style().background());
      sketch.arrow(light, end, 1.4, sketch.style().foreground());
      sketch.label(
          ShadowSummary.faceName(2 * axis),
          end,
          Sketch.towards(light, end),
          sketch.style().foreground());
    }
    Vector2d tip = Sketch.step(landing, 6, Sketch.towards(landing, light));
    sketch.guide(light, tip, 5, 0, Palette.BLACK);
    sketch.arrow(light, tip, 2.6, Palette.ORANGE);
    new Scenery(sketch, pin).lightIcon(light);
  }

  /** Returns the surface that the light sees in the direction that is drawn at a position. */
  private Optional<Vector3dc> pointAt(RayCaster caster, Vector2dc position) {
    Vector3dc light = texel.view().eye();

    return visible.stream()
        .flatMap(
            face ->
                face
                    .placeOf(position)
                    .map(place -> CubeNet.onFace(face.index(), place.x, place.y))
                    .stream())
        .findFirst()
        .filter(
            ray -> caster.nearest(light, ray, Double.MAX_VALUE, RayCaster.MISS) != RayCaster.MISS)
        .map(ray -> new Vector3d(light).fma(caster.distance(), ray));
  }
}
