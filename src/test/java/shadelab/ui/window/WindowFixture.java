package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.testfx.api.FxToolkit;
import shadelab.base.image.Picture;
import shadelab.render.Renderer;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.Slow;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.preferences.Preferences;

/**
 * Opens the real window on a headless display, and drives it with a robot. There is only one
 * display, so all the window tests run one after another on the same thread, while the other tests
 * run beside them.
 */
@Slow
@Execution(ExecutionMode.SAME_THREAD)
abstract class WindowFixture extends QuickRobot {
  @TempDir Path data;
  @TempDir Path folder;
  AppModel app;
  Stage window;
  LabWindow lab;

  @BeforeAll
  static void startJavaFx() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
  }

  void open(Path file) {
    interact(
        () -> {
          Theme.loadFonts();
          app = new AppModel(data, Platform::runLater);
          app.preferences().smoothEdges().set(false);
          app.preferences().set(Preferences.NumericPreference.WINDOW_WIDTH, 1366);
          app.preferences().set(Preferences.NumericPreference.WINDOW_HEIGHT, 740);
          window = new Stage();
          lab = LabWindow.show(window, app);
          app.opener().start(Optional.of(file), error -> {});
        });
    targetWindow(window);
    await(() -> window.getScene().lookup(".all-settings") != null);
    settle();
  }

  void openScene() {
    open(FileKit.write(folder, "ball.yaml", LessonKit.SCENE));
  }

  @AfterEach
  void closeWindow() {
    if (!robotContext().getKeyboardRobot().getPressedKeys().isEmpty()) {
      release(new KeyCode[0]);
    }
    if (!robotContext().getMouseRobot().getPressedButtons().isEmpty()) {
      release(new MouseButton[0]);
    }
    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    app.closed().join();
    interact(this::stopTimers);
  }

  /**
   * A running timer keeps its closed window in the heap, which all the tests share. The program
   * itself does not need this step, because it ends when its window closes.
   */
  private void stopTimers() {
    app.editor().selection().animation().set(Optional.empty());
    // The caret of a code editor blinks until the editor is disposed of.
    window.getScene().getRoot().lookupAll(".code-area").stream()
        .map(CodeArea.class::cast)
        .forEach(CodeArea::dispose);
  }

  /** Waits until everything has been laid out, drawn and measured. */
  void settle() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    for (int quiet = 0; quiet < 3; ) {
      assertThat(System.nanoTime()).as("the window should come to rest").isLessThan(deadline);
      boolean idle =
          read(
              () -> {
                layOut();
                return app.files().running().get().isEmpty()
                    && app.writes().running().get().isEmpty()
                    && app.exports().running().get().isEmpty()
                    && app.scheduler().isIdle()
                    && app.player().isIdle()
                    && app.shaders().isIdle();
              });
      quiet = idle ? quiet + 1 : 0;
      sleep(8);
    }
  }

  /** Waits for something that an animation or a thread of ControlsFX's brings about. */
  void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!read(condition)) {
      assertThat(System.nanoTime()).as("the wait should end").isLessThan(deadline);
      sleep(10);
    }
    // A node that has just appeared has no position yet, so a click on it would miss.
    interact(this::layOut);
  }

  private void layOut() {
    window.getScene().getRoot().applyCss();
    window.getScene().getRoot().layout();
  }

  List<Node> showing(Predicate<Node> wanted) {
    return read(
        () ->
            window.getScene().getRoot().lookupAll("*").stream()
                .filter(
                    node ->
                        wanted.test(node)
                            && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .toList());
  }

  Node node(String id) {
    List<Node> found = showing(node -> id.equals(node.getId()));
    assertThat(found).as(id).isNotEmpty();
    return found.get(0);
  }

  String text(String id) {
    return ((Labeled) node(id)).getText();
  }

  void click(String id) {
    clickOn(node(id));
    settle();
  }

  Node button(String text) {
    return showing(node -> node instanceof ButtonBase button && text.equals(button.getText()))
        .get(0);
  }

  void clickButton(String text) {
    // Two quick clicks count as a double click unless the pointer leaves the place in between.
    moveBy(25, 0);
    clickOn(button(text));
    settle();
  }

  /** A place on a node, in shares of its size. */
  Point2D at(Node node, double across, double down) {
    return read(
        () ->
            node.localToScreen(
                across * node.getLayoutBounds().getWidth(),
                down * node.getLayoutBounds().getHeight()));
  }

  void slide(Node slider, double position) {
    drag(read(() -> slider.lookup(".thumb"))).dropTo(at(slider, position, 0.5));
    settle();
  }

  void enter(String id, String text) {
    TextInputControl field = (TextInputControl) node(id);
    interact(
        () -> {
          field.requestFocus();
          field.replaceText(0, field.getLength(), text);
        });
    type(KeyCode.ENTER);
    settle();
  }

  /** The pixels that the window really shows in a node. */
  Picture shown(String id) {
    return shown(node(id));
  }

  Picture shown(Node node) {
    return read(
        () -> {
          Image image = node.snapshot(null, null);
          Picture picture = new Picture((int) image.getWidth(), (int) image.getHeight());
          image
              .getPixelReader()
              .getPixels(
                  0,
                  0,
                  picture.width(),
                  picture.height(),
                  PixelFormat.getIntArgbInstance(),
                  picture.pixels(),
                  0,
                  picture.width());
          return picture;
        });
  }

  boolean showsExactly(String id, Scene scene) {
    Picture shown = shown(id);
    return Arrays.equals(
        shown.pixels(),
        new Renderer()
            .draw(
                scene.withCamera(
                    scene.camera().widenedFor((double) shown.width() / shown.height())),
                shown.width(),
                shown.height())
            .picture()
            .pixels());
  }
}
