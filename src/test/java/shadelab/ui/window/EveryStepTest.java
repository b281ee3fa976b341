package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import shadelab.base.image.Pictures;
import shadelab.geometry.World;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.SubjectMask;
import shadelab.io.file.Disk;
import shadelab.io.image.Images;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.Course;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.raster.ZBuffer;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * Opens every step of the bundled course in a window for a 1366 × 768 screen, before and after the
 * step's prediction. Nothing may be cut off or covered.
 *
 * <p>{@code -Dshadelab.lessons=10,11} tests only some lessons, and {@code -Dshadelab.shots=FOLDER}
 * saves a screenshot of each step.
 */
class EveryStepTest extends WindowFixture {

  /** The subject is found in a picture that is this many times smaller than the view. */
  private static final int REDUCTION = 3;

  private static final double PIN_MARGIN = 20;

  private final Renderer renderer = new Renderer();
  private final List<String> faults = new ArrayList<>();

  @Test
  void theSubjectFitsItsViewAndNoLabelCoversIt() {
    List<Path> lessons = Course.bundled().files().stream().filter(this::isWanted).toList();
    open(lessons.get(0));
    if (System.getProperty("shadelab.shots") == null) {
      // The layout stays the same, but the pictures have a quarter of the pixels to draw.
      interact(
          () -> {
            app.preferences().screenScale().unbind();
            app.preferences().screenScale().set(0.5);
          });
    }
    for (Path file : lessons) {
      interact(() -> app.opener().open(file));
      settle();
      Lesson lesson = read(() -> app.player().position().get().orElseThrow().lesson());
      assertThat(lesson.isIn(file)).as("%s opens", file).isTrue();
      for (int step = 0; step < lesson.steps().size(); step++) {
        int index = step;
        String name = Disk.stem(file).substring(0, 2) + "-" + (step + 1);
        interact(() -> app.player().goToStep(index));
        if (read(() -> app.player().awaitingPrediction().get())) {
          examine(name + "-before");
          interact(
              () -> {
                LessonPlayer.Position at = app.player().position().get().orElseThrow();
                app.player().answer(at, 0, at.step().tasks().prediction().orElseThrow().answer());
                // An animation that starts by itself would never let the window come to rest.
                app.player().goToStep(index);
              });
        }
        examine(name);
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  @Test
  void theCardOfEachLessonShowsItsWholeTitleAndSummary() {
    open(Course.bundled().files().get(0));
    interact(() -> app.courses().browsing().set(true));
    await(() -> window.getScene().lookup(".lesson-card") != null);
    settle();
    assertThat(showing(node -> node.getStyleClass().contains("card-title")))
        .hasSameSizeAs(Course.bundled().files());
    assertThat(showing(EveryStepTest::isShortened)).isEmpty();
  }

  private boolean isWanted(Path lesson) {
    return Optional.ofNullable(System.getProperty("shadelab.lessons"))
        .map(list -> Stream.of(list.split(",", -1)).map(Integer::valueOf).toList())
        .map(numbers -> numbers.contains(Integer.valueOf(Disk.stem(lesson).substring(0, 2))))
        .orElse(true);
  }

  private void examine(String step) {
    settle();
    Optional.ofNullable(System.getProperty("shadelab.shots"))
        .ifPresent(shots -> saveScreenshot(Path.of(shots, step + ".png")));
    if (!showing(node -> node.getStyleClass().contains("drawing")).isEmpty()) {
      faults.add(step + ": a view or a panel still says that it is being drawn");
    }
    showing(node -> node.getStyleClass().contains("unavailable"))
        .forEach(label -> faults.add(step + ": a panel has nothing to show: " + label));
    showing(EveryStepTest::isShortened)
        .forEach(label -> faults.add(step + ": a label is cut short: " + label));
    if (!showing(EveryStepTest::isEmptyWord).isEmpty()) {
      faults.add(step + ": the prose has an empty piece of text, which hides the next space");
    }
    LabState content = read(() -> app.editor().content());
    Set<Integer> hidden = read(() -> app.player().hiddenViews());
    for (int i = 0; i < content.views().size(); i++) {
      View view = content.views().get(i);
      if (view.panel().isEmpty() && !hidden.contains(i)) {
        examine(step + ", view " + (i + 1) + ": ", view, content, node("view:" + i));
      }
    }
  }

  private void examine(String where, View view, LabState content, Node picture) {
    Bounds area = read(() -> picture.localToScene(picture.getLayoutBounds()));
    Scene scene = view.sceneFrom(content.scene());
    Frame frame =
        renderer.draw(
            scene
                .withCamera(scene.camera().widenedFor(area.getWidth() / area.getHeight()))
                .with("shadows.method", "none"),
            (int) area.getWidth() / REDUCTION,
            (int) area.getHeight() / REDUCTION);
    boolean isCloseUp = view.title().toLowerCase(Locale.ROOT).contains("close-up");
    if (!isCloseUp) {
      atEdge(frame, (x, y) -> showsSubject(frame, x, y))
          .ifPresent(edge -> faults.add(where + "an object is cut off at the " + edge));
      if (scene.shadows().method() != Shadows.Method.NONE) {
        atEdge(frame, (x, y) -> showsSubjectsShadow(frame, x, y))
            .ifPresent(edge -> faults.add(where + "a shadow is cut off at the " + edge));
      }
    }
    content
        .pin()
        .filter(pin -> !isWellInside(pin, frame))
        .ifPresent(pin -> faults.add(where + "the pinned point is at the edge, or outside"));
    // In a close-up the subject may fill the view, so the view's own label has no free place.
    Set<String> labels = isCloseUp ? Set.of("light-name") : Set.of("light-name", "view-label");
    for (Node label : showing(node -> node.getStyleClass().stream().anyMatch(labels::contains))) {
      Bounds box = read(() -> label.localToScene(label.getLayoutBounds()));
      if (area.contains(box.getCenterX(), box.getCenterY()) && covers(box, area, frame)) {
        faults.add(where + "the subject is covered by " + label);
      }
    }
  }

  private void saveScreenshot(Path file) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, Images.png(Pictures.wrap(shown(window.getScene().getRoot()))));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns whether a label shows an ellipsis in place of some of its text. */
  private static boolean isShortened(Node node) {
    return node instanceof Labeled label
        && label.getChildrenUnmodifiable().stream()
            .anyMatch(
                child ->
                    child instanceof Text shown
                        && shown.getText().endsWith(label.getEllipsisString())
                        && !shown.getText().equals(label.getText()));
  }

  private static boolean isEmptyWord(Node node) {
    return node instanceof Text text
        && text.getText().isEmpty()
        && text.getStyleClass().contains("word");
  }

  private static boolean isWellInside(Pin pin, Frame frame) {
    Vector3d at = frame.zBuffer().view().project(pin.point().vector());
    double margin = PIN_MARGIN / REDUCTION;
    return at.x > margin
        && at.y > margin
        && at.x < frame.request().width() - margin
        && at.y < frame.request().height() - margin;
  }

  private static boolean covers(Bounds box, Bounds area, Frame frame) {
    return IntStream.range(0, frame.request().width() * frame.request().height())
        .mapToObj(i -> new Pixel(i % frame.request().width(), i / frame.request().width()))
        .filter(
            pixel ->
                box.contains(
                    area.getMinX() + (pixel.x() + 0.5) * REDUCTION,
                    area.getMinY() + (pixel.y() + 0.5) * REDUCTION))
        .anyMatch(pixel -> showsSubject(frame, pixel.x(), pixel.y()));
  }

  /** Returns the name of an edge of the picture at which some pixel passes a test. */
  private static Optional<String> atEdge(Frame frame, BiPredicate<Integer, Integer> test) {
    int right = frame.request().width() - 1;
    int bottom = frame.request().height() - 1;
    return Stream.of(
            IntStream.range(0, bottom).filter(y -> test.test(0, y)).mapToObj(y -> "left"),
            IntStream.range(0, bottom).filter(y -> test.test(right, y)).mapToObj(y -> "right"),
            IntStream.range(0, right).filter(x -> test.test(x, 0)).mapToObj(x -> "top"),
            IntStream.range(0, right).filter(x -> test.test(x, bottom)).mapToObj(x -> "bottom"))
        .flatMap(names -> names)
        .findFirst();
  }

  private static boolean showsSubject(Frame frame, int x, int y) {
    int factor = frame.scene().output().supersample();
    return isOfSubject(frame, frame.zBuffer().triangle(factor * x, factor * y));
  }

  private static boolean isOfSubject(Frame frame, int triangle) {
    World world = frame.world();
    return triangle != ZBuffer.NONE
        && SubjectMask.isSubject(world, world.bodyIndex(triangle), frame.zBuffer().view().eye());
  }

  /** Returns whether a subject stops a light that would otherwise reach a pixel. */
  private static boolean showsSubjectsShadow(Frame frame, int x, int y) {
    return IntStream.range(0, frame.world().bodies().size())
            .anyMatch(
                body -> SubjectMask.isSubject(frame.world(), body, frame.zBuffer().view().eye()))
        && PixelExplainer.explainLighting(frame, new Pixel(x, y)).hit().stream()
            .flatMap(hit -> hit.lights().stream())
            .anyMatch(
                light ->
                    light.diffuse() > 0
                        && frame.exactMask(light.name(), false).visibility(x, y) < 0.5);
  }
}
