package shadelab.ui.model;

import java.util.List;
import java.util.stream.IntStream;
import shadelab.scene.Scene;
import shadelab.view.View;

/** What undo steps through: the shared scene, and the views of it. */
public record Setup(Scene scene, List<View> views, Arrangement arrangement) {
  /** How views are put on the screen. A wipe and a difference are of two views. */
  public enum Arrangement {
    SIDE_BY_SIDE,
    WIPE,
    DIFFERENCE
  }

  public Setup {
    views = List.copyOf(views);
    arrangement = views.size() == 2 ? arrangement : Arrangement.SIDE_BY_SIDE;
  }

  Setup with(Scene other) {
    return new Setup(other, views, arrangement);
  }

  Setup with(List<View> others) {
    return new Setup(scene, others, arrangement);
  }

  Setup with(int index, View view) {
    return with(
        IntStream.range(0, views.size()).mapToObj(i -> i == index ? view : views.get(i)).toList());
  }

  /** This setup, if every view's scene breaks no rule. */
  Setup checked() {
    views.forEach(view -> view.sceneFrom(scene).checked());
    return this;
  }
}
