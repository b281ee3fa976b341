package shadelab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.analysis.pixel.Pin;
import shadelab.analysis.pixel.Pixel;
import shadelab.geometry.Shape;
import shadelab.lesson.work.StudentWork;
import shadelab.raster.Picture;
import shadelab.raster.Projection;
import shadelab.render.Renderer;
import shadelab.scene.Light;
import shadelab.scene.Parameters;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;
import shadelab.testing.RandomScenes;

class DeskTest {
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
    try (TestDesk test = new TestDesk(data, scene)) {
      int[] first = test.pictures.get(0).pixels();
      RandomScenes random = new RandomScenes(11);
      for (int round = 0; round < 3000; round++) {
        act(test.lab, random);
        test.runWaitingTasks();
        if (round % 40 == 0) {
          test.settle();
        }
        assertThat(test.message()).doesNotContain("fault of its own");
      }
      test.lab.endDrag();
      while (test.lab.canUndo().get()) {
        test.lab.undo();
      }
      test.settle();
      assertThat(test.pictures).singleElement().extracting(Picture::pixels).isEqualTo(first);
    }
  }

  private static void act(Lab lab, RandomScenes random) {
    Cast cast = new Cast(lab);
    Comparisons comparisons = new Comparisons(lab);
    Scene shown = lab.scene();
    switch (random.below(30)) {
      case 0 -> lab.undo();
      case 1 -> lab.redo();
      case 2 -> lab.beginDrag();
      case 3, 4 -> lab.endDrag();
      case 5 -> {
        if (shown.lights().size() < 3) {
          cast.addLight(random.oneOf(List.of(Light.Type.values())));
        } else {
          cast.removeLight(random.oneOf(shown.lights().names()));
        }
      }
      case 6 -> {
        if (shown.objects().size() < 3) {
          cast.addShape(random.oneOf(List.of(Shape.values())));
        } else {
          cast.removeObject(random.oneOf(shown.objects().names()));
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
                      cast::frame))
              .run();
      case 9 -> comparisons.arrange(random.oneOf(List.of(Setup.Arrangement.values())));
      case 10 -> lab.activate(random.below(9));
      case 11 -> lab.ownScope().set(random.below(2) == 0);
      case 12 ->
          lab.focus()
              .pin(
                  Optional.of(
                      Pin.through(
                          shown.camera(), 48, 36, new Pixel(random.below(48), random.below(36)))));
      case 13 ->
          lab.nudge(
              lab.cameraAt(shown.camera().orbit(random.between(-1, 1), random.between(-1, 1))));
      case 14 ->
          shown
              .inspectedLight()
              .ifPresent(
                  name ->
                      lab.edit(
                          new LightRig(shown, name)
                              .draggedTo(
                                  Projection.of(shown.camera(), 400, 300),
                                  random.between(0, 400),
                                  random.between(0, 300))));
      case 15 ->
          lab.edit(
              random.oneOf(Parameters.in(shown)).path(),
              random.oneOf(List.of("0", "-1", "NaN", "1e30", "", "0,5")));
      default -> lab.edit(Parameters.difference(shown, random.changed(shown)));
    }
  }

  @Test
  void aBrokenFileOrAnImpossibleValueLeavesTheSceneAsItWas() {
    try (TestDesk test = new TestDesk(data, scene)) {
      Scene before = test.lab.scene();
      test.desk.open(FileKit.write(folder, "broken.obj", "v 0 0 0\nf 1 2 9\n"));
      test.settle();
      assertThat(test.message()).contains("broken.obj:2: ");
      assertThat(test.lab.edit("camera.position", "0, 0.6, 0")).isFalse();
      assertThat(test.message()).contains("the eye is at its target");
      assertThat(test.lab.scene()).isEqualTo(before);
    }
  }

  @Test
  void anEditGoesToTheViewThatOverridesItAndOtherwiseToAll() {
    try (TestDesk test = new TestDesk(data, scene)) {
      new Comparisons(test.lab).toggle();
      test.lab.edit("shading.frequency", "flat");
      test.lab.edit("ambient", "0.1");
      test.lab.ownScope().set(true);
      test.lab.edit("shading.model", "lambert");
      test.lab.edit("camera.fov", "20");
      assertThat(test.lab.content().scenes())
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
    try (TestDesk test = new TestDesk(data, scene)) {
      test.lab.edit("ambient", "0.123");
      test.desk.open(lesson);
      test.settle();
      assertThat(test.desk.hasUnsavedChanges()).isTrue();
      test.desk.leaveLesson();
      assertThat(test.lab.scene().ambient()).isEqualTo(Rgb.grey(0.123));
      assertThat(test.desk.save(scene)).isTrue();
      assertThat(test.desk.hasUnsavedChanges()).isFalse();
    }
  }

  @Test
  void savingALessonReloadsItAndAMistakeKeepsTheLastGoodVersion() {
    try (TestDesk test = new TestDesk(data, lesson)) {
      test.desk.player().go(1);
      LessonKit.write(folder, "size: 256", "size: 64");
      test.until(() -> test.lab.scene().shadows().map().size() == 64);
      LessonKit.write(folder, "size: 256", "sise: 32");
      test.until(
          () ->
              test.message()
                  .contains("acne.md:12: unknown parameter `sise`; did you mean `size`?"));
      assertThat(test.desk.player().position().get().orElseThrow().index()).isEqualTo(1);
      assertThat(test.lab.scene().shadows().map().size()).isEqualTo(64);
    }
  }

  @Test
  void theLastLessonAndTheLayoutComeBack() {
    try (TestDesk test = new TestDesk(data, lesson)) {
      test.desk.player().go(1);
      test.desk.player().showSolution();
      test.desk.preferences().dark().set(false);
      test.desk.preferences().set(Preferences.Length.DOCK, 0.5);
      test.settle();
    }
    try (TestDesk test = new TestDesk(data, null)) {
      assertThat(test.desk.player().position().get().orElseThrow().step().title())
          .isEqualTo("Cure it");
      assertThat(test.desk.player().work().get().goals())
          .singleElement()
          .matches(StudentWork.Attempt::shown);
      assertThat(test.desk.preferences().dark().get()).isFalse();
      assertThat(test.desk.preferences().length(Preferences.Length.DOCK).get()).isEqualTo(0.5);
      assertThat(test.desk.preferences().recent().get()).containsExactly(lesson.toString());
    }
  }

  @Test
  void aSoftShadowIsRefinedToTheSamePictureAsOneDrawnAtOnce() {
    try (TestDesk test = new TestDesk(data, scene)) {
      List<Boolean> rough = new ArrayList<>();
      test.desk
          .projector()
          .addScreen(
              drawn -> {
                if (drawn instanceof Drawn.Views views) {
                  rough.add(views.rough());
                }
              });
      test.lab.edit("lights.key.radius", "1");
      test.lab.edit("shadows.method", "ray");
      test.settle();
      assertThat(rough).startsWith(true).endsWith(false);
      assertThat(test.pictures.get(0).pixels())
          .isEqualTo(new Renderer().draw(test.lab.scene(), 48, 36).picture().pixels());
    }
  }
}
