package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.geometry.NormalSource;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.Fold;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;

/**
 * The diagram of the crease angle. It looks along the edge that is nearest to the pin, and shows
 * the two faces with their normals. A dial compares the angle between the normals with the crease
 * angle.
 */
final class CreaseDiagram {
  private final PinnedPoint pin;
  private final Fold fold;
  private final Sketch sketch;
  private final int faceColor;
  private final int vertexColor;

  private CreaseDiagram(PinnedPoint pin, Fold fold, PanelCanvas canvas) {
    this.pin = pin;
    this.fold = fold;
    faceColor = canvas.style().series(3);
    vertexColor = canvas.style().series(0);
    double crease = pin.object().crease();
    boolean smooth = Numbers.round(fold.degrees(), 5) <= crease;
    sketch =
        Sketch.unframed(
            canvas,
            List.of(
                "The face normals differ by "
                    + degrees(fold.degrees())
                    + ". The crease angle is "
                    + degrees(crease)
                    + ".",
                smooth
                    ? "The two normals are averaged, so the edge looks smooth."
                    : "The two normals are not averaged, so the edge looks sharp."),
            new Legend(canvas)
                .line(faceColor, 0, "face normal")
                .line(vertexColor, 0, "vertex normal")
                .line(PictureCrop.MARK, 0, "the edge"));
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    NormalSource source = pin.object().normals();
    if (source != NormalSource.AVERAGED && source != NormalSource.AREA_WEIGHTED) {
      throw new DiagramUnavailable(
          "This diagram needs computed normals. Set Normals to Averaged or Area weighted.");
    }
    Fold fold =
        Fold.nearest(pin.world(), pin.world().body(pin.triangle()), pin.point())
            .orElseThrow(
                () -> new DiagramUnavailable("This object has no faces that meet at an angle."));
    return new CreaseDiagram(pin, fold, canvas).draw();
  }

  private Sketch draw() {
    Area area = sketch.area();
    boolean wide = area.isWide();
    PictureCrop crop =
        PictureCrop.ofObject(
            pin, (wide ? area.cell(0, 0, 3, 1) : area.cell(0, 0, 2, 2)).inset(6, 6, 6, 6));
    crop.draw(sketch);
    crop.mark(sketch, List.of(fold.start(), fold.end()));
    sketch.pin(crop.at(pin.point()), crop.onObject(pin));
    faces(wide ? area.cell(1, 0, 3, 1) : area.cell(1, 0, 2, 2));
    dial((wide ? area.cell(2, 0, 3, 1) : area.cell(0, 1, 1, 2)).inset(30, 26, 30, 26).fit(2));
    return sketch;
  }

  private void faces(Area area) {
    Vector3d along = Vectors.normalizeOrZero(fold.end().sub(fold.start()));
    Vector3d up = faceNormal(fold.firstCorner()).add(faceNormal(fold.secondCorner()));
    Vector2d apex = new Vector2d(area.xAt(0.5), area.yAt(0.5));
    Framing framing = new Framing(CutPlane.along(fold.start(), along.cross(up), up), apex, 1);
    double length = 0.42 * Math.min(area.width(), area.height());
    List<Integer> corners = List.of(fold.firstCorner(), fold.secondCorner());
    for (int corner : corners) {
      Vector2d direction = Sketch.towards(apex, framing.toCanvas(fold.opposite(corner)));
      Vector2d end = Sketch.step(apex, length, direction);
      Vector2d middle = Sketch.step(apex, 0.65 * length, direction);
      sketch.line(apex, end, 3, 0, sketch.style().foreground());
      sketch.arrow(
          middle,
          Sketch.step(middle, 0.7 * length, framing.direction(faceNormal(corner))),
          1.8,
          faceColor);
      sketch.arrow(
          apex,
          Sketch.step(apex, 0.9 * length, framing.direction(fold.vertexNormal(corner))),
          2.2,
          vertexColor);
      sketch.label(
          "face " + (corners.indexOf(corner) + 1), end, Scenery.DOWN, sketch.style().foreground());
    }
    sketch.outlinedDot(apex, 3, PictureCrop.MARK);
  }

  /** Draws a half circle on which angles are measured from the first face's normal. */
  private void dial(Area area) {
    Vector2d centre = new Vector2d(area.xAt(0.5), area.bottom());
    double radius = area.height();
    DoubleFunction<Vector2d> direction =
        angle -> new Vector2d(-Math.cos(Math.toRadians(angle)), -Math.sin(Math.toRadians(angle)));
    DoubleFunction<List<Vector2d>> arc =
        angle ->
            IntStream.rangeClosed(0, 60)
                .mapToObj(i -> Sketch.step(centre, radius, direction.apply(angle * i / 60)))
                .toList();
    double crease = pin.object().crease();
    int color = Palette.of(EquationSymbol.Arrow.V, sketch.style().dark());
    sketch.curve(arc.apply(180), 1, 0, sketch.style().faint());
    sketch.fill(
        Stream.concat(Stream.of(centre), arc.apply(crease).stream()).toList(),
        Palette.faded(color, 0.25));
    Vector2d grip = Sketch.step(centre, radius, direction.apply(crease));
    sketch.line(centre, grip, 2, 0, color);
    sketch.dot(grip, 4.5, color);
    for (double angle : new double[] {0, fold.degrees()}) {
      Vector2d tip = Sketch.step(centre, 0.8 * radius, direction.apply(angle));
      sketch.arrow(centre, tip, 2.2, faceColor);
      sketch.label(
          angle == 0 ? "normal 1: 0°" : "normal 2: " + degrees(angle),
          tip,
          angle == 0 ? Scenery.DOWN : direction.apply(angle + 90),
          faceColor);
    }
    sketch.label("crease angle " + degrees(crease), grip, direction.apply(crease), color);
    ParameterPath setting = ParameterId.OBJECT_CREASE.path(pin.hit().object());
    sketch.handle(
        new Handle(
            grip,
            new Handle.ChangeSettings(
                pointer -> {
                  double height = Math.max(0, centre.y - pointer.y());
                  return List.of(
                      setting.to(
                          Math.rint(Math.toDegrees(Math.atan2(height, centre.x - pointer.x())))));
                })));
  }

  private Vector3d faceNormal(int corner) {
    return pin.world().faceNormal(corner / 3, new Vector3d());
  }

  private static String degrees(double angle) {
    return Numbers.brief(angle, 3) + "°";
  }
}
