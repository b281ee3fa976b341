package shadelab.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import shadelab.inspect.pixel.SubjectMask;
import shadelab.render.raster.Projection;
import shadelab.scene.Scene;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.LightGizmo;
import shadelab.ui.model.editing.SceneEditor;

/**
 * The handles with which the user drags the lights in one view. Each light that is on has a handle.
 * A handle's name never covers the picture's subject, another name or another handle.
 */
final class LightHandles extends Group {

  /** The distance from a handle's centre to the edge of the area that reacts to the pointer. */
  private static final double RADIUS = 10;

  /** The number of positions that are tried between the ring and the picture's edge. */
  private static final int OUTWARD_STEPS = 8;

  private final SceneEditor editor;
  private final int index;
  private final Map<String, Marker> markers = new HashMap<>();
  private @Nullable Projection view;
  private @Nullable Drag drag;
  private Runnable placeAgain = () -> {};

  /**
   * A drag in progress.
   *
   * @param gizmo the light as it was when the drag began, which stops the handle from switching
   *     between the ring and the picture during the drag
   * @param offset the vector from the pointer to the gizmo's position. A handle may be drawn away
   *     from that position, and the light must not jump when the drag begins
   */
  private record Drag(LightGizmo gizmo, Point2D offset) {}

  /** A light's dot and its name. */
  private static final class Marker extends Group {
    private final Circle bulb = Widgets.styled(new Circle(6), "bulb");
    private final Label name = Widgets.label("", "light-name");

    Marker() {
      getStyleClass().add("light-handle");
      getChildren().addAll(name, Widgets.styled(new Circle(RADIUS), "grip"), bulb);
    }

    void moveTo(Point2D centre) {
      setLayoutX(Math.rint(centre.getX()));
      setLayoutY(Math.rint(centre.getY()));
    }

    /** Returns the places for the name: to the right, to the left, and then below and above. */
    Stream<Rectangle2D> placesForName(Point2D centre) {
      double width = name.prefWidth(-1);
      double height = name.prefHeight(-1);
      return Stream.of(
              centre.add(RADIUS, -height / 2),
              centre.add(-RADIUS - width, -height / 2),
              centre.add(-width / 2, RADIUS),
              centre.add(-width / 2, -RADIUS - height),
              centre.add(-RADIUS, RADIUS),
              centre.add(RADIUS - width, RADIUS),
              centre.add(-RADIUS, -RADIUS - height),
              centre.add(RADIUS - width, -RADIUS - height))
          .map(corner -> new Rectangle2D(corner.getX(), corner.getY(), width, height));
    }
  }

  LightHandles(SceneEditor editor, int index) {
    this.editor = editor;
    this.index = index;
    setManaged(false);
  }

  /** Places the handles. {@code reserved} holds the areas of the view's other labels. */
  void show(Scene scene, Projection projection, SubjectMask subject, List<Rectangle2D> reserved) {
    view = projection;
    placeAgain = () -> show(scene, projection, subject, reserved);
    List<String> names = scene.enabledLights();
    if (!markers.keySet().equals(Set.copyOf(names))) {
      markers.keySet().retainAll(names);
      getChildren()
          .setAll(names.stream().map(name -> markers.computeIfAbsent(name, this::marker)).toList());
    }
    List<Rectangle2D> taken = new ArrayList<>(reserved);
    Rectangle2D picture = new Rectangle2D(0, 0, projection.width(), projection.height());
    Predicate<Rectangle2D> isFree =
        area ->
            picture.contains(area)
                && taken.stream().noneMatch(area::intersects)
                && !subject.touches(
                    area.getMinX() / picture.getWidth(),
                    area.getMinY() / picture.getHeight(),
                    area.getMaxX() / picture.getWidth(),
                    area.getMaxY() / picture.getHeight());
    for (String name : names) {
      Marker marker = requireNonNull(markers.get(name));
      LightGizmo.Handle position = new LightGizmo(scene, name).handle(projection);
      marker.bulb.setFill(Widgets.color(scene.lights().get(name).color().pack()));
      marker.name.setText(scene.lightLabel(name));
      Widgets.setPseudoClass(marker, "remote", position.onRing());
      if (drag == null || !drag.gizmo().name().equals(name)) {
        taken.addAll(place(marker, candidates(position, picture), isFree));
      }
    }
  }

  /**
   * Returns the positions at which a handle may be drawn. A handle on the ring shows only a
   * direction, so it may move outwards to the picture's edge.
   */
  private static List<Point2D> candidates(LightGizmo.Handle position, Rectangle2D picture) {
    Point2D start = new Point2D(position.x(), position.y());
    Point2D centre = new Point2D(picture.getWidth() / 2, picture.getHeight() / 2);
    Point2D outward = start.subtract(centre);
    double reach =
        Math.min(
            (centre.getX() - RADIUS - 1) / Math.abs(outward.getX()),
            (centre.getY() - RADIUS - 1) / Math.abs(outward.getY()));
    return position.onRing() && reach > 1
        ? DoubleStream.iterate(0, step -> step <= OUTWARD_STEPS, step -> step + 1)
            .mapToObj(step -> centre.add(outward.multiply(1 + (reach - 1) * step / OUTWARD_STEPS)))
            .toList()
        : List.of(start);
  }

  /**
   * Puts a marker at the first position that has room for its name, and returns the areas that the
   * marker takes. If no position has room, the name is hidden.
   */
  private static List<Rectangle2D> place(
      Marker marker, List<Point2D> candidates, Predicate<Rectangle2D> isFree) {
    marker.name.applyCss();
    Point2D centre =
        candidates.stream()
            .filter(at -> isFree.test(dotAt(at)) && marker.placesForName(at).anyMatch(isFree))
            .findFirst()
            .orElse(candidates.get(candidates.size() - 1));
    Optional<Rectangle2D> name = marker.placesForName(centre).filter(isFree).findFirst();
    marker.moveTo(centre);
    marker.name.setVisible(name.isPresent());
    Widgets.setPseudoClass(marker, "unnamed", name.isEmpty());
    name.ifPresent(
        area ->
            marker.name.relocate(
                Math.rint(area.getMinX() - centre.getX()),
                Math.rint(area.getMinY() - centre.getY())));
    return Stream.concat(Stream.of(dotAt(centre)), name.stream()).toList();
  }

  private static Rectangle2D dotAt(Point2D centre) {
    return new Rectangle2D(centre.getX() - RADIUS, centre.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
  }

  private Marker marker(String name) {
    Marker marker = new Marker();
    marker.bulb.setId("light:" + index + ":" + name);
    // Tooltips are expensive to create, so this one is created when the pointer arrives.
    marker.setOnMouseEntered(
        event ->
            Tooltip.install(
                marker,
                new Tooltip(
                    marker.name.getText()
                        + ". Drag this dot to move the light.\nA dot with a dashed ring shows the"
                        + " direction of a light that is outside the picture.")));
    marker.setOnMousePressed(
        event -> {
          editor.activate(index);
          editor.selection().light().set(name);
          editor.beginDrag();
          if (view != null && editor.scene().lights().has(name)) {
            LightGizmo gizmo = new LightGizmo(editor.scene(), name);
            LightGizmo.Handle position = gizmo.handle(view);
            Point2D pointer = sceneToLocal(event.getSceneX(), event.getSceneY());
            drag = new Drag(gizmo, new Point2D(position.x(), position.y()).subtract(pointer));
          }
          event.consume();
        });
    marker.setOnMouseDragged(
        event -> {
          Point2D pointer = sceneToLocal(event.getSceneX(), event.getSceneY());
          if (drag != null && view != null) {
            marker.moveTo(pointer);
            Point2D at = pointer.add(drag.offset());
            editor.edit(drag.gizmo().draggedTo(view, at.getX(), at.getY()));
          }
          event.consume();
        });
    marker.setOnMouseReleased(
        event -> {
          drag = null;
          editor.endDrag();
          placeAgain.run();
          event.consume();
        });
    return marker;
  }
}
