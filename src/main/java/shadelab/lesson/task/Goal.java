package shadelab.lesson.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.MeasureInput;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.pixel.Pixel;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.Prose;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;

/**
 * A task in which the student must satisfy some conditions by changing parameters.
 *
 * @param target the scene whose picture the student must match, if any
 * @param why the explanation that is shown once the goal is met
 * @param renamed maps old prefixes of parameter paths in stored work to their current names
 */
public record Goal(
    Identity identity,
    Yaml.Location location,
    Prose text,
    List<Condition> checks,
    List<Prose> hints,
    Prose why,
    List<Change> solution,
    Optional<Scene> target,
    Comparison comparison,
    Optional<AllowedChanges> allowedChanges,
    Map<String, String> renamed,
    List<Earlier> earlier) {

  /** The way in which the window shows the target. */
  public enum Comparison {
    /** The target lies over the right part of the first view, behind a movable line. */
    WIPE,
    /** The whole target is shown beside the views. */
    SIDE_BY_SIDE
  }

  /**
   * An earlier version of the goal. It marks the attempts that were stored with one of its
   * wordings.
   *
   * @param start what the step showed in that version
   */
  public record Earlier(List<String> wordings, LabState start, Goal goal) {}

  /** Returns a copy of this goal, with a function applied to each of its scenes. */
  public Goal mapScenes(UnaryOperator<Scene> transform) {
    return new Goal(
        identity,
        location,
        text,
        checks,
        hints,
        why,
        solution,
        target.map(transform),
        comparison,
        allowedChanges.map(
            old ->
                new AllowedChanges(
                    old.start().with(transform.apply(old.start().scene())), old.allowed())),
        renamed,
        earlier);
  }

  /** Returns stored settings with each renamed path updated to its current name. */
  public Yaml withCurrentPaths(Yaml settings) {
    return Yaml.of(
        settings.entries().stream()
            .map(
                entry ->
                    renamed.entrySet().stream()
                        .filter(name -> (entry.key() + ".").startsWith(name.getKey() + "."))
                        .findFirst()
                        .map(
                            name ->
                                new Yaml.Entry(
                                    entry.location(),
                                    name.getValue() + entry.key().substring(name.getKey().length()),
                                    entry.value()))
                        .orElse(entry))
            .toList());
  }

  /**
   * Returns the target scene as seen from the student's camera, so that the student is free to move
   * the camera.
   */
  public Optional<Scene> targetSeenBy(Camera eye) {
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

  /**
   * Returns the input that the conditions are tested on. If the goal lists allowed changes, the
   * student's other changes are ignored.
   */
  public MeasureInput judged(List<Scene> views, Optional<Pixel> pixel) {
    MeasureInput restricted =
        allowedChanges
            .map(allowed -> allowed.restrict(views).input())
            .orElse(new MeasureInput(views, Optional.empty(), pixel));
    return new MeasureInput(
        restricted.views(), targetSeenBy(restricted.views().get(0).camera()), restricted.pixel());
  }

  public List<Condition.Reading> read(List<Scene> views, Optional<Pixel> pixel, Meter meter) {
    MeasureInput input = judged(views, pixel);
    return checks.stream().map(check -> check.read(input, meter)).toList();
  }

  public static boolean isMet(List<Condition.Reading> readings) {
    return !readings.isEmpty() && readings.stream().allMatch(Condition.Reading::met);
  }
}
