package shadelab.lesson.task;

import java.util.List;
import java.util.Optional;
import shadelab.analysis.measure.MeasureInput;
import shadelab.analysis.measure.Meter;
import shadelab.analysis.pixel.Pixel;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.prose.Prose;
import shadelab.scene.Camera;
import shadelab.scene.Change;
import shadelab.scene.Scene;

/**
 * Something to reach with the controls.
 *
 * @param target the scene whose picture is to be matched, if there is one
 */
public record Goal(
    Identity identity,
    Yaml.Place place,
    Prose text,
    List<Condition> checks,
    List<Prose> hints,
    List<Change> solution,
    Optional<Scene> target) {
  public Goal withTarget(Optional<Scene> other) {
    return new Goal(identity, place, text, checks, hints, solution, other);
  }

  /** The target from where the student stands, so that they may look round. */
  private Optional<Scene> targetSeenBy(Camera eye) {
    return target.map(
        scene ->
            scene.withCamera(
                new Camera(
                    eye.position(),
                    eye.target(),
                    eye.up(),
                    eye.fov(),
                    scene.camera().near(),
                    scene.camera().far())));
  }

  public List<Condition.Reading> read(List<Scene> views, Optional<Pixel> pixel, Meter meter) {
    MeasureInput input = new MeasureInput(views, targetSeenBy(views.get(0).camera()), pixel);
    return checks.stream().map(check -> check.read(input, meter)).toList();
  }

  public static boolean isMet(List<Condition.Reading> readings) {
    return !readings.isEmpty() && readings.stream().allMatch(Condition.Reading::met);
  }
}
