package shadelab.lesson.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.base.ErrorCollector;
import shadelab.base.Words;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Measure;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.task.AllowedChanges;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;

/** Reads the {@code goal} key of a step. {@code content} is the state that the step shows. */
record GoalReader(ProseReader prose, Assets assets, LabState content) {

  private static final List<String> KEYS =
      List.of(
          "text",
          "check",
          "allow",
          "hint",
          "hints",
          "why",
          "solution",
          "target",
          "compare",
          "weight",
          "id",
          "was",
          "renamed",
          "earlier");

  Goal read(Yaml yaml, Identity step, List<ParameterPath> controls) {
    ErrorCollector errors = new ErrorCollector();
    errors.attempt(() -> yaml.requireOnlyKeys(KEYS.toArray(String[]::new)));
    boolean keysKnown = errors.count() == 0;
    Scene scene = content.scene();
    Scene first = content.views().get(0).sceneFrom(scene);
    Optional<Scene> target =
        yaml.find("target")
            .map(
                node ->
                    first.with(
                        errors
                            .attempt(() -> LabStateYaml.changes(yaml, "target", first, assets))
                            .orElse(List.of())));
    List<Condition> checks =
        errors.mapValid(
            yaml.find("check").map(Yaml::items).orElse(List.of()),
            check -> condition(check, content, target.isPresent()));
    List<Change> solution =
        errors
            .attempt(() -> LabStateYaml.changes(yaml, "solution", scene, assets))
            .orElse(List.of());
    Optional<AllowedChanges> allowedChanges =
        yaml.find("allow")
            .flatMap(node -> errors.attempt(() -> readAllowedChanges(node, controls)));
    List<Goal.Earlier> earlier =
        errors.mapValid(
            LabStateYaml.items(yaml, "earlier", StepReader.MAX_ITEMS),
            version -> readEarlier(version, yaml, step, controls));
    // Missing keys are not reported after an unknown key, which may be a misspelling of the missing
    // key.
    errors.mapValid(
        keysKnown ? List.of("check", "text", "solution") : List.<String>of(), yaml::require);
    errors.throwIfAny();
    if (checks.isEmpty()) {
      throw yaml.location().error("a goal needs a condition in `check`, such as [acne < 0.5%]");
    }
    Prose text = prose.phrase(yaml.require("text"));
    for (Change change : solution) {
      if (allowedChanges.filter(allowed -> !allowed.allows(change.path())).isPresent()) {
        throw yaml.require("solution")
            .location()
            .error(
                "the solution changes `" + change.path().text() + "`, which `allow` does not name");
      }
    }
    List<String> oldWordings = earlier.stream().flatMap(old -> old.wordings().stream()).toList();
    if (oldWordings.contains(text.plain())) {
      throw yaml.require("earlier")
          .location()
          .error(
              "the goal has the same `text` as an earlier version, so Shadelab cannot tell which"
                  + " version a student saw; reword the goal");
    }
    return new Goal(
        Identity.read(yaml, prose, step.id()).withEarlierWordings(oldWordings),
        yaml.require("check").location(),
        text,
        checks,
        QuestionReader.hints(yaml, prose),
        prose.phrase(yaml, "why"),
        solution,
        target,
        yaml.find("compare").map(GoalReader::comparison).orElse(Goal.Comparison.WIPE),
        allowedChanges,
        yaml.find("renamed").map(Yaml::entries).orElse(List.of()).stream()
            .collect(
                Collectors.toMap(
                    Yaml.Entry::key, entry -> entry.value().text(), (one, other) -> other)),
        earlier);
  }

  private static Goal.Comparison comparison(Yaml name) {
    return name.location()
        .locateErrors(() -> Words.choose("comparison", name.text(), Goal.Comparison.class));
  }

  /** Reads one item of {@code earlier}. The keys that it leaves out come from the current goal. */
  private Goal.Earlier readEarlier(
      Yaml version, Yaml current, Identity step, List<ParameterPath> controls) {
    version.requireOnlyKeys("text", "set", "views", "check", "target", "allow", "solution");
    Scene scene =
        content.scene().with(LabStateYaml.changes(version, "set", content.scene(), assets));
    LabState start =
        new LabState(
            scene,
            version.find("views").isPresent()
                ? LabStateYaml.read(version, scene, assets, content.focus()).views()
                : content.views(),
            List.of(),
            content.pin(),
            Optional.empty());
    List<Yaml> wordings = version.require("text").items();
    Stream<Yaml.Entry> rules =
        Stream.of("check", "target", "allow", "solution", "renamed")
            .flatMap(
                key ->
                    version.find(key).or(() -> current.find(key)).stream()
                        .map(value -> new Yaml.Entry(value.location(), key, value)));
    Stream<Yaml.Entry> text =
        wordings.stream().limit(1).map(first -> new Yaml.Entry(first.location(), "text", first));
    Yaml merged = new Yaml.Mapping(version.location(), Stream.concat(text, rules).toList());
    return new Goal.Earlier(
        wordings.stream().map(wording -> prose.phrase(wording).plain()).toList(),
        start,
        new GoalReader(prose, assets, start).read(merged, step, controls));
  }

  private AllowedChanges readAllowedChanges(Yaml node, List<ParameterPath> controls) {
    List<ParameterPath> allowed =
        node.items().stream()
            .limit(StepReader.MAX_ITEMS)
            .flatMap(
                path ->
                    Words.equalsLoosely(path.text(), "controls")
                        ? controls.stream()
                        : Stream.of(LabStateYaml.readPath(path, content.scene())))
            .toList();
    return node.location().locateErrors(() -> new AllowedChanges(content, allowed));
  }

  static Condition condition(Yaml yaml, LabState content, boolean hasTarget) {
    Condition condition = Condition.parse(yaml, content.scene());
    if (condition.viewsNeeded() > content.views().size()) {
      throw yaml.location()
          .error(
              Words.quote(condition.text())
                  + " needs "
                  + condition.viewsNeeded()
                  + " views, and this step has "
                  + content.views().size());
    }
    if (condition.measures(Measure.TARGET) && !hasTarget) {
      throw yaml.location().error("the measure `target` needs a goal with a `target`");
    }
    return condition;
  }
}
