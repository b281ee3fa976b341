package shadelab.lesson.task;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.Show;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;

/**
 * The parameters that a student may change to reach a goal. When the goal is judged, everything
 * else is reset to the step's values, including the other views' settings, the camera and the
 * pinned pixel.
 *
 * @param start the step's starting state
 */
public record AllowedChanges(LabState start, List<ParameterPath> allowed) {
  public AllowedChanges {
    if (allowed.isEmpty()) {
      throw new InputException("`allow` needs a path, such as [shadows.map.bias]");
    }
    if (start.views().stream().noneMatch(view -> follows(view, allowed))) {
      throw new InputException(
          "every view overrides a setting that `allow` lists, so the student's changes would have"
              + " no effect; remove that setting from one view's `set`");
    }
  }

  /**
   * Returns the step's starting state, with only the allowed parameters copied from the student's
   * views.
   */
  public LabState restrict(List<Scene> views) {
    Scene studentScene = views.get(views.size() == start.views().size() ? studentView() : 0);
    return start.with(
        start
            .scene()
            .with(
                allowed.stream()
                    .filter(
                        path ->
                            path.existsIn(studentScene)
                                && !path.get(studentScene).equals(path.get(start.scene())))
                    .map(path -> new Change(path, path.get(studentScene)))
                    .toList()));
  }

  /**
   * Returns the indices of the reference views. A reference view overrides an allowed parameter, so
   * it shows a result for the student to match.
   */
  public Set<Integer> references() {
    return IntStream.range(0, start.views().size())
        .filter(view -> !follows(start.views().get(view), allowed))
        .boxed()
        .collect(Collectors.toSet());
  }

  public boolean allows(ParameterPath path) {
    return allowed.stream().anyMatch(allowedPath -> allowedPath.covers(path));
  }

  /**
   * Returns labels for the student's changes that are not allowed, and that judging therefore
   * ignores.
   */
  public List<String> ignoredChanges(List<Scene> views) {
    List<Scene> restricted = restrict(views).scenes();
    if (restricted.size() != views.size()) {
      return List.of("the views");
    }
    return IntStream.range(0, restricted.size())
        .filter(view -> !restricted.get(view).equals(views.get(view)))
        .mapToObj(view -> Parameters.difference(restricted.get(view), views.get(view)))
        .flatMap(List::stream)
        .map(Change::path)
        .filter(
            path ->
                !path.isIn(Show.class) && !(path.isShaderInput() && !path.existsIn(start.scene())))
        .map(
            path ->
                path.isIn(Camera.class) && path.parameter().kind() == Parameter.ValueKind.VECTOR
                    ? "the camera"
                    : path.label(start.scene()))
        .distinct()
        .toList();
  }

  private int studentView() {
    return IntStream.range(0, start.views().size())
        .filter(view -> follows(start.views().get(view), allowed))
        .findFirst()
        .orElseThrow();
  }

  private static boolean follows(View view, List<ParameterPath> allowed) {
    return allowed.stream().noneMatch(view::overrides);
  }
}
