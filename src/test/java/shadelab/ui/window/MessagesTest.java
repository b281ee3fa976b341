package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import shadelab.inspect.panel.Panel;
import shadelab.io.file.Bundled;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.preferences.Preferences;

/** Messages are easy to find and to read, and never cover a control. */
class MessagesTest extends WindowFixture {
  private static final String ERROR = "This error is too long for one line of the bar. ".repeat(3);

  @Test
  void aRefusedValueIsExplainedInItsOwnRowUntilTheSettingChanges() {
    openScene();
    String path = "objects.ball.material.shininess";
    enter("field:" + path, "-1");
    assertThat(text("refusal:" + path)).isEqualTo("Shininess must be from 1 to 10000");
    assertThat(read(() -> app.editor().messages().current().get())).isEmpty();

    enter("field:" + path, "high");
    assertThat(text("refusal:" + path)).startsWith("Shininess: “high” is not a number");

    slide(node("slider:" + path), 0.2);
    assertThat(showing(node -> ("refusal:" + path).equals(node.getId()))).isEmpty();
  }

  @Test
  void aMessageCoversNoControlInAnyLayoutOfTheBundledSteps() {
    open(Bundled.path("lessons/scenes/welcome.yaml"));
    assertCoversNoControl("the first screen", ERROR);
    Set<List<?>> layouts = new HashSet<>();
    for (Path file : Course.bundled().files()) {
      Lesson lesson = LessonReader.read(file);
      for (int index = 0; index < lesson.steps().size(); index++) {
        if (layouts.add(layoutOf(lesson, lesson.steps().get(index)))) {
          String where = file.getFileName() + ", step " + (index + 1);
          openStep(file, index);
          assertCoversNoControl(where, ERROR);
          assertThat(read(() -> ((Text) bar().lookup(".label > .text")).getText()))
              .as(where)
              .isEqualTo(ERROR);
        }
      }
    }
    assertThat(layouts).hasSizeGreaterThan(10);
  }

  @Test
  void aVeryLongMessageStaysInsideSmallViews() {
    openScene();
    interact(
        () -> {
          app.preferences().set(Preferences.NumericPreference.ZOOM, 1.4);
          app.editor().selection().open(Panel.SWEEP);
          app.editor().selection().enlarged().set(Optional.of(Panel.SWEEP));
        });
    assertCoversNoControl("an enlarged panel", ERROR.repeat(20));
    Label label = (Label) bar().lookup(".label");
    assertThat(label.getTooltip().getText()).isEqualTo(ERROR.repeat(20));
  }

  /** Returns the properties of a step that decide which bars and panes surround the views. */
  private static List<?> layoutOf(Lesson lesson, Step step) {
    List<Panel> panels = step.content().panels();
    return List.of(
        StepControls.areUsedBy(lesson),
        step.controls().isEmpty(),
        step.animation().isPresent(),
        step.code().isPresent(),
        step.tasks().exercise().isPresent(),
        step.content().pin().isPresent(),
        panels.isEmpty(),
        panels.stream().anyMatch(Panel::isDiagram));
  }

  private void openStep(Path file, int index) {
    interact(() -> app.opener().open(file));
    settle();
    interact(
        () -> {
          app.player().goToStep(index);
          app.player().reveal();
        });
    // A step may start its animation, and the window would then never come to rest.
    if (!showing(node -> node instanceof Button button && "Pause".equals(button.getText()))
        .isEmpty()) {
      interact(((Button) button("Pause"))::fire);
    }
    settle();
  }

  private Node bar() {
    return window.getScene().lookup(".notification-bar");
  }

  private void assertCoversNoControl(String where, String message) {
    interact(() -> app.editor().messages().show(Messages.Severity.ERROR, message));
    await(() -> bar().isVisible() && bar().lookup(".label").getOpacity() == 1);
    settle();
    Node bar = bar();
    Bounds covered = read(() -> bar.localToScene(bar.getLayoutBounds()));
    assertThat(covered.getHeight()).as(where).isGreaterThan(30);
    assertThat(
            showing(
                node ->
                    node instanceof Control
                        && !(node instanceof Label)
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                            .noneMatch(MessagePane.class::isInstance)
                        && overlap(covered, node.localToScene(node.getLayoutBounds()))))
        .as("the controls under a message in %s", where)
        .isEmpty();
  }

  /** Returns whether two boxes share more than an edge. */
  private static boolean overlap(Bounds a, Bounds b) {
    return a.intersects(b.getMinX() + 1, b.getMinY() + 1, b.getWidth() - 2, b.getHeight() - 2);
  }
}
