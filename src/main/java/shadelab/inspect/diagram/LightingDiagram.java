package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Shading;
import shadelab.scene.parameter.ParameterId;

/**
 * The side view of the lighting equation. It draws the vectors N, L, V, R and H in the plane of
 * incidence, with a beam of light and the specular lobe. A vector that points out of that plane is
 * drawn shorter, but its angles are labelled with their true values.
 */
final class LightingDiagram {
  /** The distance of the light's and the eye's icons from the point, in arrow lengths. */
  private static final double ICON_DISTANCE = 1.3;

  private static final double BEAM_HALF_WIDTH = 0.2;
  private static final int LOBE_POINTS = 240;
  private static final List<Shading.Reflection> BOTH_LOBES =
      List.of(Shading.Reflection.BLINN_PHONG, Shading.Reflection.PHONG);

  /** What the diagram is drawn for. */
  enum Purpose {
    /** Explains the pinned pixel's value, with its angles and numbers. */
    EXPLAIN_PIXEL,
    /** Compares the shapes of the two lobes, without the details that a small panel cannot fit. */
    COMPARE_LOBES
  }

  private final boolean explainsPixel;
  private final PinnedPoint pin;
  private final Illumination.Incidence incidence;
  private final Shading.Reflection model;
  private final Set<EquationSymbol.Arrow> arrows = EnumSet.noneOf(EquationSymbol.Arrow.class);
  private final Map<Shading.Reflection, Shading> shadings = new EnumMap<>(Shading.Reflection.class);
  private final CutPlane plane;
  private final Sketch sketch;
  private final Scenery scenery;
  private final Vector2d foot;
  private final double length;

  private LightingDiagram(Purpose purpose, PinnedPoint pin, PanelCanvas canvas) {
    explainsPixel = purpose == Purpose.EXPLAIN_PIXEL;
    this.pin = pin;
    incidence = pin.contribution().incidence();
    model = pin.report().scene().shading().model();
    Stream.of(EquationSymbol.Arrow.values())
        .filter(
            arrow ->
                pin.shows(
                    DiagramPart.valueOf(arrow.name()), Focus.ALL.arrowsFor(model).contains(arrow)))
        .forEach(arrows::add);
    // A lesson step may ask for R or H while this view uses the other reflection model. In that
    // case, show the vector of this view's model instead.
    EquationSymbol.Arrow modelArrow = lobeArrow(model);
    if (pin.shows(DiagramPart.LOBE, true)
        && !arrows.contains(modelArrow)
        && arrows.removeAll(Set.of(EquationSymbol.Arrow.R, EquationSymbol.Arrow.H))) {
      arrows.add(modelArrow);
    }
    // L can become parallel to N, for example while a surface rotates. N and L then define no
    // plane, so a third direction is supplied.
    plane =
        pin.plane(
            CutPlane.through(
                pin.point(),
                incidence.n(),
                incidence.l(),
                arrows.contains(EquationSymbol.Arrow.V) ? incidence.v() : new Vector3d(0, 0, 1)));
    double size = pin.localSize();
    double reach = explainsPixel ? ICON_DISTANCE : 1;
    Stream<Vector3dc> alwaysFramed =
        Stream.of(new Vector2d(-0.5, -0.2), new Vector2d(0.5, -0.2), new Vector2d(0, reach))
            .map(plane::vector);
    List<Vector3dc> framed =
        Stream.concat(
                alwaysFramed,
                arrows.stream().map(arrow -> arrow.of(incidence).mul(reach, new Vector3d())))
            .<Vector3dc>map(direction -> new Vector3d(pin.point()).fma(size, direction))
            .toList();
    Legend legend = new Legend(canvas);
    lobes()
        .forEach(
            lobe ->
                legend.line(
                    lobeColor(lobe, canvas.style()),
                    dash(lobe),
                    lobes().size() == 1
                        ? "the lobe: specular light in each direction"
                        : nameOf(lobe) + " lobe"));
    double outOfPlane =
        Math.toDegrees(Math.asin(Math.min(1, Math.abs(incidence.v().dot(plane.normal())))));
    if (explainsPixel && arrows.contains(EquationSymbol.Arrow.V) && outOfPlane >= 3) {
      legend.note(
          "V points "
              + Math.round(outOfPlane)
              + "° out of this drawing. The labels give the true angles.");
    }
    sketch =
        Sketch.framed(canvas, pin, plane, framed, explainsPixel ? captions() : List.of(), legend);
    scenery = new Scenery(sketch, pin);
    foot = sketch.at(pin.point());
    length = size * sketch.framing().scale();
  }

  static Sketch draw(Purpose purpose, PinnedPoint pin, PanelCanvas canvas) {
    return new LightingDiagram(purpose, pin, canvas).draw();
  }

  private Sketch draw() {
    boolean beam = pin.shows(DiagramPart.BEAM, !model.hasHighlight());
    scenery.surfaces(SceneSection.of(pin.world(), plane));
    for (EquationSymbol.Arrow arrow : arrows) {
      sketch.label(
          arrow.name(),
          tip(arrow.of(incidence), 1),
          sketch.framing().direction(arrow.of(incidence)),
          scenery.color(arrow));
    }
    if (beam || pin.shows(DiagramPart.COSINE, true)) {
      angle(EquationSymbol.N_DOT_L, 0.42, EquationSymbol.Arrow.L);
    }
    if (!lobes().isEmpty()) {
      angle(EquationSymbol.N_DOT_H, 0.62, EquationSymbol.Arrow.H);
    }
    if (explainsPixel) {
      angle(EquationSymbol.V_DOT_R, 0.8, EquationSymbol.Arrow.R);
    }
    if (beam && arrows.contains(EquationSymbol.Arrow.V)) {
      beam(EquationSymbol.Arrow.V, "one pixel, 1 wide", "the pixel sees a length of ");
    }
    if (beam
        && (arrows.contains(EquationSymbol.Arrow.L) || !arrows.contains(EquationSymbol.Arrow.V))) {
      beam(EquationSymbol.Arrow.L, "a beam, 1 wide", "the beam covers a length of ");
    }
    lobes().forEach(this::lobe);
    arrows.forEach(
        arrow -> sketch.arrow(foot, tip(arrow.of(incidence), 1), 2.2, scenery.color(arrow)));
    if (explainsPixel && arrows.contains(EquationSymbol.Arrow.L)) {
      scenery.light(icon(incidence.l()), Handle.Motion.ORBIT);
    }
    if (explainsPixel && arrows.contains(EquationSymbol.Arrow.V)) {
      scenery.eye(icon(incidence.v()), Handle.Motion.ORBIT);
    }
    sketch.pin(foot);
    return sketch;
  }

  private List<String> captions() {
    List<String> captions = new ArrayList<>();
    if (pin.shows(DiagramPart.COSINE, true)) {
      captions.add(
          "N·L = "
              + WorkedEquation.number(incidence.nDotL()).replace('-', '−')
              + (incidence.nDotL() < 0 ? ", because the light is behind the surface" : ""));
    }
    lobes()
        .forEach(
            lobe ->
                captions.add(
                    (lobes().size() > 1 ? nameOf(lobe) + ": " : "")
                        + (lobe == model ? ownLobeCaption() : otherLobeCaption(lobe))));
    return captions;
  }

  private static String nameOf(Shading.Reflection lobe) {
    return switch (lobe) {
      case LAMBERT -> "Lambert";
      case PHONG -> "Phong";
      case BLINN_PHONG -> "Blinn-Phong";
    };
  }

  /** Describes the lobe of the model in use, with the same digits as the inspector. */
  private String ownLobeCaption() {
    List<WorkedEquation.Line> lines = WorkedEquation.of(pin.report());
    Function<EquationSymbol, Optional<String>> value =
        symbol ->
            WorkedEquation.find(lines, pin.contribution().name(), symbol)
                .map(WorkedEquation.Entry::text);
    return value
        .apply(EquationSymbol.lobeOf(model))
        .map(
            cosine ->
                lobeCaption(
                    model, incidence, cosine, value.apply(EquationSymbol.POWER).orElseThrow()))
        .orElse(
            incidence.nDotL() > 0
                ? "This is the lobe that Phong shading would use at this pixel."
                : "There is no highlight, because the light is behind the surface.");
  }

  private String otherLobeCaption(Shading.Reflection lobe) {
    Illumination.Incidence other = incidenceFor(lobe, incidence.v());
    return lobeCaption(
        lobe, other, Numbers.fixed(other.lobe(), 4), WorkedEquation.number(other.power()));
  }

  private String lobeCaption(
      Shading.Reflection lobe, Illumination.Incidence at, String cosine, String power) {
    String base = EquationSymbol.lobeOf(lobe).plain();
    return at.lobe() < 0
        ? base + " is negative, so it is clamped to 0."
        : String.format(
            "%s = %s, and %s to the power %s is %s.",
            base, cosine, cosine, Numbers.brief(pin.hit().material().shininess(), 5), power);
  }

  /** Returns the lighting at the point for a reflection model, as seen from a direction. */
  private Illumination.Incidence incidenceFor(Shading.Reflection lobe, Vector3dc v) {
    return Illumination.incidence(
        pin.point(),
        incidence.n(),
        new Vector3d(pin.point()).fma(pin.hit().distance(), v),
        pin.light(),
        pin.hit().material().shininess(),
        shadings.computeIfAbsent(
            lobe,
            unused -> pin.report().scene().with(ParameterId.REFLECTION_MODEL.to(lobe)).shading()));
  }

  /**
   * Returns the reflection models whose lobes are drawn. If both R and H are shown, both lobes are
   * drawn.
   */
  private List<Shading.Reflection> lobes() {
    if (!explainsPixel) {
      return BOTH_LOBES;
    }
    if (!model.hasHighlight() || !pin.shows(DiagramPart.LOBE, true)) {
      return List.of();
    }
    return arrows.containsAll(Set.of(EquationSymbol.Arrow.R, EquationSymbol.Arrow.H))
        ? BOTH_LOBES
        : List.of(model);
  }

  /** Returns the vector that a model's lobe is built on: R for Phong, and H for Blinn-Phong. */
  private static EquationSymbol.Arrow lobeArrow(Shading.Reflection model) {
    return EquationSymbol.lobeOf(model).arrows().get(1);
  }

  /** The lobe of the model in use is solid. The Lambert model has no lobe, so Phong's is solid. */
  private int dash(Shading.Reflection lobe) {
    return lobe == (model.hasHighlight() ? model : Shading.Reflection.PHONG) ? 0 : 1;
  }

  private static int lobeColor(Shading.Reflection lobe, PanelStyle style) {
    return Palette.of(lobeArrow(lobe), style.dark());
  }

  /**
   * Draws a model's specular lobe, by moving the eye around the point. To explain a pixel, the eye
   * keeps its true angle out of the plane, so that V crosses the curve at the pixel's true value.
   * To compare the lobes, the eye stays in the plane, where the lobes are largest.
   */
  private void lobe(Shading.Reflection lobe) {
    double outOfPlane = explainsPixel ? incidence.v().dot(plane.normal()) : 0;
    Vector2d normal = plane.direction(incidence.n());
    Vector2d mirror = plane.direction(incidence.r());
    double top = Math.atan2(normal.y, normal.x);
    double peak = Numbers.clamp(normal.angle(mirror), -Math.PI / 2, Math.PI / 2);
    ToDoubleFunction<Vector3dc> strength = v -> incidenceFor(lobe, v).power();
    List<Vector2d> outline = new ArrayList<>(List.of(foot));
    for (int i = -LOBE_POINTS / 2; i <= LOBE_POINTS / 2; i++) {
      // The samples are densest near the peak, so that even a very narrow lobe has a smooth shape.
      double angle =
          top + peak + Math.pow(2.0 * i / LOBE_POINTS, 2) * (Math.signum(i) * Math.PI / 2 - peak);
      Vector3d v =
          plane
              .vector(new Vector2d(Math.cos(angle), Math.sin(angle)))
              .mul(Math.sqrt(Math.max(0, 1 - outOfPlane * outOfPlane)))
              .fma(outOfPlane, plane.normal());
      outline.add(tip(v, strength.applyAsDouble(v)));
    }
    int color = lobeColor(lobe, sketch.style());
    sketch.fill(outline, Palette.faded(color, 0.14));
    sketch.curve(outline, 1.5, dash(lobe), color);
    if (explainsPixel) {
      sketch.dot(tip(incidence.v(), strength.applyAsDouble(incidence.v())), 4.5, color);
    }
  }

  /** Draws a beam of width 1 along L or V, and the part of the surface that the beam covers. */
  private void beam(EquationSymbol.Arrow along, String name, String covers) {
    Vector3dc direction = along.of(incidence);
    Vector2d outward = Sketch.towards(foot, tip(direction, 1));
    Vector2d sideways = new Vector2d(outward).perpendicular().mul(BEAM_HALF_WIDTH * length);
    double cosine =
        Double.parseDouble(
            WorkedEquation.number(incidence.n().dot(direction) / incidence.n().length()));
    if (cosine < 0.02) {
      return;
    }
    Vector2d tangent = Sketch.towards(foot, tip(incidence.n(), 1)).perpendicular();
    Vector2d spread = new Vector2d(tangent).mul(sideways.lengthSquared() / tangent.dot(sideways));
    Vector2d beamStart = Sketch.step(foot, 1.12 * length, outward);
    int color = scenery.color(along);
    sketch.fill(
        List.of(
            Sketch.step(beamStart, 1, sideways),
            Sketch.step(foot, 1, spread),
            Sketch.step(foot, -1, spread),
            Sketch.step(beamStart, -1, sideways)),
        Palette.faded(color, 0.2));
    sketch.line(
        Sketch.step(beamStart, 1, sideways), Sketch.step(beamStart, -1, sideways), 2, 0, color);
    sketch.line(Sketch.step(foot, 1, spread), Sketch.step(foot, -1, spread), 5, 0, color);
    Vector2d outer =
        sideways.dot(sketch.framing().direction(incidence.n())) > 0
            ? new Vector2d(sideways).negate()
            : sideways;
    sketch.label(name, Sketch.step(beamStart, 1, outer), outer, color);
    sketch.label(
        covers + Numbers.fixed(1 / cosine, 2),
        tip(incidence.n(), -0.05),
        sketch.framing().direction(incidence.n()).negate(),
        color);
  }

  private void angle(EquationSymbol product, double radius, EquationSymbol.Arrow colored) {
    if (!arrows.containsAll(product.arrows())) {
      return;
    }
    Vector3dc from = product.arrows().get(0).of(incidence);
    Vector3dc to = product.arrows().get(1).of(incidence);
    List<Vector2d> arc =
        IntStream.rangeClosed(0, 32)
            .mapToObj(
                i -> tip(Vectors.normalizeOrZero(from.lerp(to, i / 32.0, new Vector3d())), radius))
            .toList();
    sketch.curve(arc, 2, 0, scenery.color(colored));
    sketch.label(
        product.plain().replace("·", " to ") + " " + PixelSummary.degrees(from, to),
        arc.get(16),
        Sketch.towards(foot, arc.get(16)),
        scenery.color(colored));
  }

  private Vector2d tip(Vector3dc direction, double fraction) {
    return Sketch.step(foot, fraction * length, sketch.framing().direction(direction));
  }

  private Vector2d icon(Vector3dc direction) {
    return sketch.lastInside(
        foot,
        Sketch.step(foot, ICON_DISTANCE * length, Sketch.towards(foot, tip(direction, 1))),
        Scenery.EDGE);
  }
}
