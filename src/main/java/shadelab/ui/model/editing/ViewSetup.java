package shadelab.ui.model.editing;

import java.util.List;
import java.util.stream.IntStream;
import shadelab.scene.Scene;
import shadelab.view.View;

/** What undo steps through: the shared scene, and the views of it. */
public record ViewSetup(Scene scene, List<View> views, Arrangement arrangement) {
  /** How views are put on the screen. A wipe and a difference are of two views. */
  public enum Arrangement {
    SIDE_BY_SIDE,
    WIPE,
    DIFFERENCE
  }

  public ViewSetup {
    views = List.copyOf(views);
    arrangement = views.size() == 2 ? arrangement : Arrangement.SIDE_BY_SIDE;
  }

  ViewSetup with(Scene other) {
    return new ViewSetup(other, views, arrangement);
  }

  ViewSetup with(List<View> others) {
    return new ViewSetup(scene, others, arrangement);
  }

  ViewSetup with(int index, View view) {
    return with(
        IntStream.range(0, views.size()).mapToObj(i -> i == index ? view : views.get(i)).toList());
  }

  /** This setup, if every view's scene breaks no rule. */
  ViewSetup checked() {
    views.forEach(view -> view.sceneFrom(scene).checked());
    return this;
  }
}
