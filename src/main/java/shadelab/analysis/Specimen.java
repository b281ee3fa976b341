package shadelab.analysis;

import java.util.List;
import java.util.Optional;
import shadelab.scene.Change;
import shadelab.scene.Scene;

/**
 * What gets measured: linked views, and perhaps a hidden target and a pinned pixel.
 *
 * @param pixel in the picture of {@link Meter#WIDTH} by {@link Meter#HEIGHT}
 */
public record Specimen(List<Scene> views, Optional<Scene> target, Optional<Pixel> pixel) {
  public Specimen(Scene scene) {
    this(List.of(scene), Optional.empty(), Optional.empty());
  }

  /** The same with a change made in every view, but not in the target. */
  public Specimen with(Change change) {
    return new Specimen(views.stream().map(change::applyTo).toList(), target, pixel);
  }
}
