package shadelab.ui.viewport;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.analysis.pixel.Pin;
import shadelab.analysis.wording.EquationSymbol;
import shadelab.analysis.wording.PixelSummary;
import shadelab.geometry.Vectors;
import shadelab.lighting.Illumination;
import shadelab.raster.Projection;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.support.Words;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.Selection;

/** The pin's ring, and N, L, V, R and H standing on its point with their angles. */
final class PinVectors extends Group {
  /** As a share of the picture's shorter side. */
  private static final double LENGTH = 0.24;

  /** In a view smaller than this the arrows would hide the picture. */
  private static final double SMALLEST_VIEW = 170;

  private static final int ARC_POINTS = 16;
  private final Selection selection;
  private final Group ring =
      new Group(
          Widgets.styled(new Circle(5), "pin-outer"), Widgets.styled(new Circle(5), "pin-inner"));
  private final Map<EquationSymbol.Arrow, Stroke> arrows =
      new EnumMap<>(EquationSymbol.Arrow.class);
  private final Stroke incidence = new Stroke("angle");
  private final Stroke lobe = new Stroke("angle");
  private final ChangeListener<Set<EquationSymbol>> highlighter =
      (unused, old, now) ->
          arrows.forEach(
              (arrow, stroke) ->
                  Widgets.mark(
                      stroke,
                      "pointed",
                      now.stream().anyMatch(symbol -> symbol.arrows().contains(arrow))));

  /** A line with a dark edge, so that it shows on any picture, and its label. */
  private static final class Stroke extends Group {
    private final Polyline edge = Widgets.styled(new Polyline(), "edge");
    private final Polyline line = Widgets.styled(new Polyline(), "ink");
    private final Label label = Widgets.label("");

    Stroke(String kind) {
      getStyleClass().addAll("vector", kind);
      getChildren().addAll(edge, line, label);
    }

    void set(List<Vector3d> points, String text, Vector3d labelAt) {
      List<Double> flat = points.stream().flatMap(point -> Stream.of(point.x, point.y)).toList();
      edge.getPoints().setAll(flat);
      line.getPoints().setAll(flat);
      label.setText(text);
      label.relocate(Math.rint(labelAt.x - 3.5 * text.length() - 3), Math.rint(labelAt.y - 9));
    }
  }

  PinVectors(Selection selection) {
    this.selection = selection;
    setManaged(false);
    getChildren().addAll(incidence, lobe);
    for (EquationSymbol.Arrow arrow : EquationSymbol.Arrow.values()) {
      Stroke stroke = new Stroke("vector-" + Words.key(arrow));
      stroke.setOnMouseEntered(
          event ->
              selection
                  .pointed()
                  .set(
                      Stream.of(
                              EquationSymbol.N_DOT_L,
                              EquationSymbol.N_DOT_H,
                              EquationSymbol.V_DOT_R)
                          .filter(symbol -> symbol.arrows().contains(arrow))
                          .collect(Collectors.toSet())));
      stroke.setOnMouseExited(event -> selection.pointed().set(Set.of()));
      arrows.put(arrow, stroke);
      getChildren().add(stroke);
    }

    getChildren().add(ring);
    // The listener is weak, since views come and go.
    selection.pointed().addListener(new WeakChangeListener<>(highlighter));
  }

  void show(Scene scene, Projection view) {
    Optional<Pin> pin = selection.trackedPin().filter(place -> place.pixelIn(view).isPresent());
    setVisible(pin.isPresent());
    if (pin.isEmpty()) {
      return;
    }
    Vector3d point = pin.orElseThrow().point().vector();
    Vector3d normal = Vectors.unit(pin.orElseThrow().normal().vector());
    Vector3d foot = view.project(point);
    ring.setLayoutX(foot.x);
    ring.setLayoutY(foot.y);
    double side = Math.min(view.width(), view.height());
    boolean update =
        normal.lengthSquared() > 0 && scene.inspectedLight().isPresent() && side >= SMALLEST_VIEW;
    getChildren().forEach(child -> child.setVisible(update || child.equals(ring)));
    if (!update) {
      return;
    }
    Illumination.Incidence here =
        Illumination.incidence(
            point,
            normal,
            view.eye(),
            scene.lights().get(scene.inspectedLight().orElseThrow()),
            1,
            scene.shading());
    // Directions are drawn without perspective, so that an arrow towards the eye stays short.
    Function<Vector3dc, Vector3d> place =
        way ->
            new Vector3d(
                foot.x + LENGTH * side * way.dot(view.right()),
                foot.y - LENGTH * side * way.dot(view.up()),
                0);
    arrows.forEach(
        (arrow, stroke) ->
            arrow(stroke, arrow, place.apply(new Vector3d()), place.apply(arrow.of(here))));
    Shading.Reflection model = scene.shading().model();
    arc(incidence, here.n(), here.l(), 0.55, place);
    arc(
        lobe,
        model == Shading.Reflection.PHONG ? here.v() : here.n(),
        model == Shading.Reflection.PHONG ? here.r() : here.h(),
        0.3,
        place);
    lobe.setVisible(model != Shading.Reflection.LAMBERT);
    arrows.forEach(
        (arrow, stroke) ->
            stroke.setVisible(lobe.isVisible() || EquationSymbol.N_DOT_L.arrows().contains(arrow)));
  }

  private static void arrow(
      Stroke stroke, EquationSymbol.Arrow arrow, Vector3d foot, Vector3d tip) {
    double length = tip.distance(foot);
    Vector3d along =
        length > 1 ? new Vector3d(tip).sub(foot).div(length) : new Vector3d(0.7, 0.7, 0);
    Vector3d back = new Vector3d(along).mul(-Math.min(8, length / 2));
    stroke.set(
        List.of(
            foot,
            tip,
            new Vector3d(back).rotateZ(0.45).add(tip),
            tip,
            new Vector3d(back).rotateZ(-0.45).add(tip)),
        arrow.name(),
        new Vector3d(foot).fma(Math.max(length, 6) + 11, along));
  }

  private static void arc(
      Stroke stroke,
      Vector3dc from,
      Vector3dc to,
      double radius,
      Function<Vector3dc, Vector3d> place) {
    DoubleFunction<Vector3d> at = share -> Vectors.unit(from.lerp(to, share, new Vector3d()));
    stroke.set(
        IntStream.rangeClosed(0, ARC_POINTS)
            .mapToObj(i -> place.apply(at.apply((double) i / ARC_POINTS).mul(radius)))
            .toList(),
        PixelSummary.degrees(from, to),
        place.apply(at.apply(0.5).mul(radius + 0.17)));
  }
}
