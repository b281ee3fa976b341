package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import shadelab.base.Numbers;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.raster.Projection;

/**
 * The side view of the light's matrix. It cuts the light's frustum along the pinned point's column
 * of the shadow map, and changes the frustum into the cube from −1 to 1 as {@code show.morph}
 * grows.
 *
 * <p>The change has two phases, like the matrix. The view matrix turns the scene until the light
 * looks to the right. The projection and the division by w then turn the frustum into the cube.
 */
final class LightFrustumDiagram {
  /** The value of {@code show.morph} at which the turn ends and the projection begins. */
  private static final double TURNED = 0.4;

  private static final int RAYS = 8;
  private static final int MAX_DECIMALS = 9;

  private final PinnedPoint pin;
  private final PinnedTexel texel;
  private final Projection view;
  private final Matrix4dc matrix;

  /** The horizontal position of the pinned point in the map, in texels. */
  private final double column;

  /** How far the projection has been applied, from 0 to 1. */
  private final double projected;

  private final Area cube;
  private final Sketch sketch;

  private LightFrustumDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    texel = PinnedTexel.of(pin);
    view = texel.view();
    matrix = view.openGlMatrix();
    if (view.perspective() && !(texel.distance() > 0)) {
      throw new DiagramUnavailable("The pinned point is behind the light. Click another point.");
    }
    column = view.project(pin.point()).x;
    double morph = pin.report().scene().show().morph();
    projected = Math.max(0, (morph - TURNED) / (1 - TURNED));
    List<String> captions = captions();
    Legend legend =
        new Legend(canvas)
            .swatch(Scenery.shade(canvas.style()), "inside the frustum")
            .line(Palette.of(EquationSymbol.Arrow.L, canvas.style().dark()), 0, "rays of the light")
            .line(Palette.PINK, 0, "one column of the map");
    Area area = Sketch.caption(canvas, captions, PinnedTexel.noteIfUnused(pin, legend));
    cube = area.inset(62, 22, 62, 22).fit(1);
    List<Vector3dc> framed = new ArrayList<>(corners());
    framed.addAll(List.of(inColumn(0, 0), pin.point()));
    CutPlane plane = plane(Math.min(1, morph / TURNED));
    sketch = Sketch.framed(canvas, pin, plane, framed, captions, area);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new LightFrustumDiagram(pin, canvas).draw();
  }

  /** Returns a point of the cut. {@code down} runs from 0 at the top of the map to 1. */
  private Vector3d inColumn(double down, double distance) {
    return view.unproject(column, down * view.height(), distance);
  }

  private List<Vector3dc> corners() {
    return List.of(
        inColumn(0, view.near()), inColumn(0, view.far()),
        inColumn(1, view.far()), inColumn(1, view.near()));
  }

  /** Returns the cutting plane, which is upright at 0, and aligned with the light's view at 1. */
  private CutPlane plane(double turned) {
    Vector3d forward = inColumn(0.5, 1).sub(inColumn(0.5, 0));
    forward.fma(-forward.dot(view.up()), view.up());
    CutPlane ofLight = CutPlane.along(pin.point(), forward, view.up());
    Vector2d worldUp = ofLight.direction(new Vector3d(0, 1, 0));
    double angle = (1 - turned) * Math.atan2(worldUp.x, worldUp.y);
    return new CutPlane(
        pin.point(),
        ofLight.vector(new Vector2d(Math.cos(angle), -Math.sin(angle))),
        ofLight.vector(new Vector2d(Math.sin(angle), Math.cos(angle))));
  }

  private Vector4d clip(Vector3dc point) {
    return matrix.transform(new Vector4d(point, 1));
  }

  /**
   * Returns a point's homogeneous position on the canvas. The two forms are blended before the
   * division, so every stage is a projective map, in which straight lines stay straight.
   */
  private Vector3d homogeneous(Vector3dc point) {
    Vector4d clip = clip(point).div(clip(inColumn(0.5, (view.near() + view.far()) / 2)).w);
    double half = cube.width() / 2;
    Vector3d inCube =
        new Vector3d(
            cube.xAt(0.5) * clip.w + half * clip.z, cube.yAt(0.5) * clip.w - half * clip.y, clip.w);
    return new Vector3d(sketch.at(point), 1).lerp(inCube, projected);
  }

  private Vector2d at(Vector3dc point) {
    Vector3d position = homogeneous(point);
    return new Vector2d(position.x, position.y).div(position.z);
  }

  /**
   * Returns the calculation of the pinned point's texel. Each line is computed from the rounded
   * numbers of the previous line, with enough decimals to reach the correct texel.
   */
  private List<String> captions() {
    Vector4d clip = clip(pin.point());
    Vector3d exact = view.project(pin.point());
    int size = view.width();
    for (int decimals = 3; ; decimals++) {
      double[] printed = rounded(decimals, clip.x, clip.y, clip.z, clip.w);
      double w = Math.max(printed[3], Double.MIN_NORMAL);
      double[] divided = rounded(decimals, printed[0] / w, printed[1] / w, printed[2] / w);
      boolean inside = DoubleStream.of(divided).allMatch(value -> Math.abs(value) <= 1);
      boolean correct =
          Math.floor((1 + divided[0]) / 2 * size) == Math.floor(exact.x)
              && Math.floor((1 - divided[1]) / 2 * size) == Math.floor(exact.y);
      if (correct || !inside || decimals == MAX_DECIMALS) {
        String texelLine =
            inside
                ? "So the point lands in column %d and row %d of the %d × %d map."
                    .formatted((int) exact.x, (int) exact.y, size, size)
                : "A coordinate is outside −1 to 1, so the point is outside the frustum.";
        return pin.shows(DiagramPart.MATRIX, true)
            ? List.of(
                "M × P = (x, y, z, w) = " + tuple(decimals, printed),
                "Divided by w: (x, y, z) = " + tuple(decimals, divided),
                texelLine)
            : List.of(
                "In the cube, the pinned point is at " + tuple(decimals, divided) + ".", texelLine);
      }
    }
  }

  private static double[] rounded(int decimals, double... numbers) {
    return DoubleStream.of(numbers)
        .map(number -> Double.parseDouble(Numbers.fixed(number, decimals)))
        .toArray();
  }

  private static String tuple(int decimals, double[] numbers) {
    return DoubleStream.of(numbers)
        .mapToObj(number -> Numbers.fixed(number, decimals).replace('-', '−'))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private Sketch draw() {
    Scenery scenery = new Scenery(sketch, pin);
    int rayColor = scenery.color(EquationSymbol.Arrow.L);
    List<Vector2d> corners = corners().stream().map(this::at).toList();
    sketch.fill(corners, Scenery.shade(sketch.style()));
    // The light is at w = 0, so it moves to infinity as the projection is applied.
    boolean showsLight = view.perspective() && projected < 1;
    double rayStart = showsLight ? 0 : view.near();
    for (int ray = 0; ray <= RAYS; ray++) {
      double down = (double) ray / RAYS;
      sketch.guide(
          at(inColumn(down, rayStart)),
          at(inColumn(down, view.far())),
          0.8,
          0,
          Palette.faded(rayColor, 0.5));
    }
    sketch.curve(corners, 1.5, 0, Palette.SKY);
    sketch.line(corners.get(0), corners.get(3), 4, 0, Palette.PINK);
    SceneSection section = SceneSection.of(pin.world(), sketch.framing().plane());
    section.segments().stream()
        .flatMap(segment -> betweenPlanes(segment).stream())
        .forEach(
            part ->
                sketch.line(at(part.from()), at(part.to()), 1.8, 0, sketch.style().foreground()));
    double down = view.project(pin.point()).y / view.height();
    sketch.line(at(inColumn(down, rayStart)), at(pin.point()), 1.6, 1, rayColor);
    if (down >= 0 && down < 1) {
      Vector2d landing = at(inColumn(down, view.near()));
      sketch.dot(landing, 4.5, Palette.PINK);
      sketch.label(
          "row " + (int) (down * view.height()), landing, new Vector2d(-1, 0), Palette.PINK);
    }
    if (showsLight && sketch.contains(at(view.eye()), Scenery.EDGE / 2)) {
      scenery.lightIcon(at(view.eye()));
      sketch.label("light", at(view.eye()), Scenery.UP, rayColor);
    }
    labelFaces(corners);
    List<SceneSection.Segment> track =
        Scenery.facingEye(section, pin).stream()
            .flatMap(segment -> betweenPlanes(segment).stream())
            .toList();
    sketch.pin(at(pin.point()), position -> pointAt(track, position));
    return sketch;
  }

  private void labelFaces(List<Vector2d> corners) {
    boolean isCube = projected == 1;
    List<String> names =
        List.of(
            isCube ? "y = 1" : "",
            isCube ? "far: z = 1" : "far plane",
            isCube ? "y = −1" : "",
            isCube ? "near: z = −1" : "near plane");
    Vector2d centre = new Vector2d(corners.get(0)).lerp(corners.get(2), 0.5);
    for (int side = 0; side < names.size(); side++) {
      Vector2d from = corners.get(side);
      Vector2d to = corners.get((side + 1) % corners.size());
      Vector2d position = new Vector2d(from).lerp(to, side % 2 == 0 ? 0.5 : 0.12);
      Vector2d outward = Sketch.towards(from, to).perpendicular();
      outward.mul(Math.signum(outward.dot(Sketch.towards(centre, position))));
      if (!names.get(side).isEmpty()) {
        sketch.label(names.get(side), position, outward, sketch.style().foreground());
      }
    }
  }

  /** Returns the part of a segment that lies between the near plane and the far plane. */
  private Optional<SceneSection.Segment> betweenPlanes(SceneSection.Segment segment) {
    double from = view.project(segment.from()).z;
    double span = view.project(segment.to()).z - from + 1e-12;
    double atNear = (view.near() - from) / span;
    double atFar = (view.far() - from) / span;
    double start = Math.max(0, Math.min(atNear, atFar));
    double end = Math.min(1, Math.max(atNear, atFar));
    return start < end
        ? Optional.of(
            new SceneSection.Segment(
                segment.at(start), segment.at(end), segment.normal(), segment.triangle()))
        : Optional.empty();
  }

  /** Returns the point of the track that is drawn nearest to a position on the canvas. */
  private Optional<Vector3dc> pointAt(List<SceneSection.Segment> track, Vector2dc position) {
    return track.stream()
        .<Vector3dc>map(
            segment -> {
              Vector2d from = at(segment.from());
              Vector2d span = at(segment.to()).sub(from);
              double along =
                  Numbers.clamp(
                      span.dot(new Vector2d(position).sub(from)) / (span.lengthSquared() + 1e-12),
                      0,
                      1);
              // Equal steps on the canvas are unequal in the world, so each end is divided by its
              // w.
              double toEnd = along / homogeneous(segment.to()).z;
              return segment.at(toEnd / (toEnd + (1 - along) / homogeneous(segment.from()).z));
            })
        .min(Comparator.comparingDouble(point -> at(point).distance(position)));
  }
}
