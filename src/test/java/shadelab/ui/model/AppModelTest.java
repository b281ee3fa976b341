package shadelab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.base.image.Picture;
import shadelab.geometry.Shape;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.io.file.Disk;
import shadelab.lesson.progress.StudentWork;
import shadelab.render.Renderer;
import shadelab.render.raster.Projection;
import shadelab.scene.Light;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Parameters;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.RandomScenes;
import shadelab.testing.SceneKit;
import shadelab.testing.Slow;
import shadelab.ui.model.document.SceneDocument;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.editing.LightGizmo;
import shadelab.ui.model.editing.SceneActions;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.DisplayUpdate;

@Slow
class AppModelTest {
  @TempDir Path data;
  @TempDir Path folder;
  private Path lesson;
  private Path scene;

  @BeforeEach
  void writeFiles() {
    lesson = LessonKit.write(folder);
    scene = folder.resolve("ball.yaml");
  }

  @Test
  void thousandsOfRandomChangesBreakNothingAndUndoLeadsBackToTheFirstPicture() {
    try (TestApp test = new TestApp(data, scene)) {
      int[] first = test.pictures.get(0).pixels();
      RandomScenes random = new RandomScenes(11);
      for (int round = 0; round < 3000; round++) {
        act(test.editor, random);
        test.runWaitingTasks();
        if (round % 40 == 0) {
          test.settle();
        }
        assertThat(test.message()).doesNotContain("internal error");
      }
      test.editor.endDrag();
      while (test.editor.canUndo().get()) {
        test.editor.undo();
      }
      test.settle();
      assertThat(test.pictures).singleElement().extracting(Picture::pixels).isEqualTo(first);
    }
  }

  private static void act(SceneEditor editor, RandomScenes random) {
    SceneActions actions = new SceneActions(editor);
    Comparisons comparisons = new Comparisons(editor);
    Scene shown = editor.scene();
    switch (random.below(30)) {
      case 0 -> editor.undo();
      case 1 -> editor.redo();
      case 2 -> editor.beginDrag();
      case 3, 4 -> editor.endDrag();
      case 5 -> {
        if (shown.lights().size() < 3) {
          actions.addLight(random.oneOf(List.of(Light.Type.values())));
        } else {
          actions.removeLight(random.oneOf(shown.lights().names()));
        }
      }
      case 6 -> {
        if (shown.objects().size() < 3) {
          actions.addShape(random.oneOf(List.of(Shape.values())));
        } else {
          actions.removeObject(random.oneOf(shown.objects().names()));
        }
      }
      case 7 -> comparisons.show(random.oneOf(List.of(Comparisons.Preset.values())));
      case 8 ->
          random
              .<Runnable>oneOf(
                  List.of(
                      comparisons::addView,
                      comparisons::removeView,
                      comparisons::toggle,
                      actions::frame))
              .run();
      case 9 -> comparisons.arrange(random.oneOf(List.of(Arrangement.values())));
      case 10 -> editor.activate(random.below(9));
      case 11 -> editor.editActiveViewOnly().set(random.below(2) == 0);
      case 12 ->
          editor
              .selection()
              .pin(
                  Optional.of(
                      Pin.through(
                          shown.camera(), 48, 36, new Pixel(random.below(48), random.below(36)))));
      case 13 ->
          editor.editMerging(
              editor.cameraAt(shown.camera().orbit(random.between(-1, 1), random.between(-1, 1))));
      case 14 ->
          shown
              .inspectedLight()
              .ifPresent(
                  name ->
                      editor.edit(
                          new LightGizmo(shown, name)
                              .draggedTo(
                                  Projection.of(shown.camera(), 400, 300),
                                  random.between(0, 400),
                                  random.between(0, 300))));
      case 15 ->
          editor.edit(
              random.oneOf(Parameters.in(shown)),
              random.oneOf(List.of("0", "-1", "NaN", "1e30", "", "0,5")));
      default -> editor.edit(Parameters.difference(shown, random.changed(shown)));
    }
  }

  @Test
  void aBrokenFileOrAnImpossibleValueLeavesTheSceneAsItWas() {
    try (TestApp test = new TestApp(data, scene)) {
      Scene before = test.editor.scene();
      test.app.opener().open(FileKit.write(folder, "broken.obj", "v 0 0 0\nf 1 2 9\n"));
      test.settle();
      assertThat(test.message()).contains("broken.obj:2: ");
      assertThat(SceneKit.edit(test.editor, "camera.position", "0, 0.6, 0")).isFalse();
      assertThat(test.message()).contains("the camera is at its own target");
      assertThat(test.editor.scene()).isEqualTo(before);
      SceneKit.edit(test.editor, "ambient", "0.3");
      assertThat(test.message()).isEmpty();

      test.app.opener().open(folder.resolve("broken.obj"));
      test.settle();
      SceneKit.edit(test.editor, "ambient", "0.4");
      assertThat(test.message()).contains("broken.obj:2: ");
    }
  }

  @Test
  void anEditGoesToTheViewThatOverridesItAndOtherwiseToAll() {
    try (TestApp test = new TestApp(data, scene)) {
      new Comparisons(test.editor).toggle();
      SceneKit.edit(test.editor, "shading.frequency", "flat");
      SceneKit.edit(test.editor, "ambient", "0.1");
      test.editor.editActiveViewOnly().set(true);
      SceneKit.edit(test.editor, "shading.model", "lambert");
      SceneKit.edit(test.editor, "camera.fov", "20");
      assertThat(test.editor.content().scenes())
          .extracting(
              view ->
                  view.shading().frequency()
                      + " "
                      + view.shading().model()
                      + " "
                      + view.ambient().text()
                      + " "
                      + view.camera().fov())
          .containsExactly("FLAT LAMBERT 0.1 20.0", "PHONG BLINN_PHONG 0.1 20.0");
    }
  }

  @Test
  void aLessonSetsUnsavedWorkAsideAndGivesItBack() {
    try (TestApp test = new TestApp(data, scene)) {
      SceneKit.edit(test.editor, "ambient", "0.123");
      test.app.opener().open(lesson);
      test.settle();
      assertThat(test.app.document().hasUnsavedChanges()).isTrue();
      test.app.opener().leaveLesson();
      assertThat(test.editor.scene().ambient()).isEqualTo(Rgb.grey(0.123));
      assertThat(test.save(scene)).isEqualTo(SceneDocument.Outcome.SAVED);
      assertThat(test.app.document().hasUnsavedChanges()).isFalse();
    }
  }

  @Test
  void savingALessonReloadsItAndAMistakeKeepsTheLastGoodVersion() {
    try (TestApp test = new TestApp(data, lesson)) {
      test.app.player().goToStep(1);
      LessonKit.write(folder, "size: 256", "size: 64");
      test.until(() -> test.editor.scene().shadows().map().size() == 64);
      LessonKit.write(folder, "size: 256", "sise: 32");
      test.until(
          () ->
              test.message()
                  .contains("acne.md:12: unknown parameter `sise`; did you mean `size`?"));
      assertThat(test.app.player().position().get().orElseThrow().index()).isEqualTo(1);
      assertThat(test.editor.scene().shadows().map().size()).isEqualTo(64);
    }
  }

  @Test
  void theLastLessonAndTheLayoutComeBack() {
    try (TestApp test = new TestApp(data, lesson)) {
      test.app.player().goToStep(1);
      test.app.player().goal().showSolution();
      test.app.preferences().dark().set(false);
      test.app.preferences().set(Preferences.NumericPreference.DOCK, 0.5);
      test.settle();
    }
    try (TestApp test = new TestApp(data, null)) {
      assertThat(test.app.player().position().get().orElseThrow().step().title())
          .isEqualTo("Cure it");
      assertThat(test.app.player().work().get().goals())
          .singleElement()
          .matches(StudentWork.Attempt::shown);
      assertThat(test.app.preferences().dark().get()).isFalse();
      assertThat(test.app.preferences().number(Preferences.NumericPreference.DOCK).get())
          .isEqualTo(0.5);
      assertThat(test.app.preferences().recent().get()).containsExactly(lesson.toString());
    }
  }

  @Test
  void aStillPictureIsSmoothedUntilThatIsSwitchedOff() {
    try (TestApp test = new TestApp(data, scene)) {
      int[] drawn = test.pictures.get(0).pixels();
      test.app.preferences().smoothEdges().set(true);
      test.until(() -> !Arrays.equals(test.pictures.get(0).pixels(), drawn));
      int[] smoothed = test.pictures.get(0).pixels();
      int edge = Arrays.mismatch(smoothed, drawn);
      List<DisplayUpdate.Inspection> told = new ArrayList<>();
      test.app
          .scheduler()
          .addListener(
              update -> {
                if (update instanceof DisplayUpdate.PinnedPixel pinned) {
                  told.addAll(pinned.inspections());
                }
              });
      Pixel pixel = new Pixel(edge % 48, edge / 48);
      test.editor
          .selection()
          .pin(Optional.of(Pin.through(test.editor.scene().camera(), 48, 36, pixel)));
      test.settle();
      assertThat(told).singleElement().matches(one -> one.report().drawn() == drawn[edge]);
      assertThat(test.pictures.get(0).pixels()).isEqualTo(smoothed);
      test.app.preferences().smoothEdges().set(false);
      test.settle();
      assertThat(test.pictures.get(0).pixels()).isEqualTo(drawn);
    }
  }

  @Test
  void aLessonKeepsItsPixelsUnlessItAllowsSmoothing() {
    try (TestApp test = new TestApp(data, lesson)) {
      assertThat(test.editor.selection().smoothingDisabled().get()).isTrue();
      String allowing =
          Disk.readText(lesson).replaceFirst("\ntitle:", "\nsmooth-edges: true\ntitle:");
      test.app.opener().open(FileKit.write(lesson.getParent(), "smooth.md", allowing));
      test.settle();
      assertThat(test.app.player().position().get().orElseThrow().lesson().id())
          .isEqualTo("smooth");
      assertThat(test.editor.selection().smoothingDisabled().get()).isFalse();
    }
  }

  @Test
  void aSoftShadowIsRefinedToTheSamePictureAsOneDrawnAtOnce() {
    try (TestApp test = new TestApp(data, scene)) {
      List<Boolean> rough = new ArrayList<>();
      test.app
          .scheduler()
          .addListener(
              update -> {
                if (update instanceof DisplayUpdate.Views views) {
                  rough.add(views.rough());
                }
              });
      SceneKit.edit(test.editor, "lights.key.radius", "1");
      SceneKit.edit(test.editor, "shadows.method", "ray");
      test.settle();
      assertThat(rough).startsWith(true).endsWith(false);
      assertThat(test.pictures.get(0).pixels())
          .isEqualTo(new Renderer().draw(test.editor.scene(), 48, 36).picture().pixels());
    }
  }
}
