package shadelab.lesson.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.inspect.explain.GrowingEquation;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Focus;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.scene.SettingsYaml;
import shadelab.io.yaml.Yaml;
import shadelab.io.yaml.YamlReader;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.task.Identity;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;

/**
 * Reads the prose and the {@code lab} block of each step. If a part of a step has an error, the
 * error is recorded, that part is left out, and reading continues.
 */
record StepReader(
    ProseReader prose,
    Assets assets,
    int format,
    Focus defaultFocus,
    GrowingEquation defaultEquation,
    Glossary glossary) {
  static final int MAX_ITEMS = 64;
  private static final List<String> KEYS =
      List.of(
          "set",
          "controls",
          "predict",
          "ask",
          "expect",
          "goal",
          "exercise",
          "code",
          "animate",
          "equation",
          "id",
          "was");

  /**
   * A step that may have errors, with as much content as could be read.
   *
   * @param sceneIsValid whether the step's scene, from which the next step starts, was built
   *     without errors
   */
  record Result(Step step, boolean sceneIsValid, boolean isValid) {}

  /** Creates a reader that takes the steps' defaults from a lesson's front matter. */
  static StepReader of(FrontMatter front, ProseReader prose, Assets assets, Glossary glossary) {
    ErrorCollector errors = prose.errors();
    return new StepReader(
        prose,
        assets,
        front.format(),
        errors.attempt(() -> LabStateYaml.focus(front.yaml(), Focus.ALL)).orElse(Focus.ALL),
        errors
            .attempt(() -> equation(front.yaml(), GrowingEquation.NONE))
            .orElse(GrowingEquation.NONE),
        glossary);
  }

  /** Reads all the steps. Each step starts from the scene of the previous step. */
  List<Result> read(List<Node> blocks, List<Integer> headings, Scene first, boolean firstIsValid) {
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Job.current().checkpoint();
      results.add(
          read(
              (Heading) blocks.get(headings.get(i)),
              blocks.subList(
                  headings.get(i) + 1,
                  i + 1 < headings.size() ? headings.get(i + 1) : blocks.size()),
              i == 0 ? first : results.get(i - 1).step().scene(),
              i == 0 ? firstIsValid : results.get(i - 1).sceneIsValid()));
    }
    return results;
  }

  /** Reads one step. {@code before} is the scene of the previous step. */
  private Result read(Heading heading, List<Node> blocks, Scene before, boolean beforeIsValid) {
    List<Node> labs = blocks.stream().filter(ProseReader::isLab).toList();
    labs.stream().skip(1).forEach(this::rejectExtraLabBlock);
    int split = labs.isEmpty() ? blocks.size() : blocks.indexOf(labs.get(0));
    int errorsBefore = errors().count();
    Yaml lab =
        labs.stream()
            .findFirst()
            .flatMap(block -> errors().attempt(() -> yaml((FencedCodeBlock) block)))
            .orElse(Yaml.of(List.of()));
    ErrorCollector sceneErrors = new ErrorCollector();
    Scene scene =
        sceneErrors
            .attempt(() -> before.with(LabStateYaml.changes(lab, "set", before, assets)))
            .orElse(before);
    boolean valid = beforeIsValid && errors().count() == errorsBefore && sceneErrors.count() == 0;
    errors()
        .attempt(
            () ->
                lab.requireOnlyKeys(
                    Stream.concat(KEYS.stream(), LabStateYaml.KEYS.stream())
                        .toArray(String[]::new)));
    Optional<LabState> shown =
        sceneErrors.attempt(() -> LabStateYaml.read(lab, scene, assets, defaultFocus));
    // If the views could not be read, use the maximum number of views, so that conditions that name
    // a view do not cause further errors.
    LabState content =
        shown.orElse(
            new LabState(
                scene,
                Collections.nCopies(Limits.VIEWS, View.PLAIN),
                List.of(),
                Optional.empty(),
                Optional.empty()));
    Identity identity =
        errors().attempt(() -> Identity.read(lab, prose, "")).orElse(new Identity("", List.of()));
    List<ParameterPath> controls =
        sceneErrors.mapValid(items(lab, "controls"), path -> LabStateYaml.readPath(path, scene));
    boolean controlsKnown = controls.size() == items(lab, "controls").size();
    Step.Tasks tasks =
        tasks(lab, content, identity, controlsKnown ? controls : Parameters.in(scene), sceneErrors);
    boolean hasTarget =
        lab.find("goal")
            .filter(goal -> goal instanceof Yaml.Mapping && goal.find("target").isPresent())
            .isPresent();
    GrowingEquation equation =
        errors().attempt(() -> equation(lab, defaultEquation)).orElse(defaultEquation);
    glossary.link(blocks);
    Step step =
        new Step(
            identity,
            Prose.textOf(heading).strip(),
            new Prose(List.of(heading)),
            prose.locationOf(heading),
            new Prose(blocks.subList(0, split)),
            new Prose(blocks.subList(Math.min(blocks.size(), split + 1), blocks.size())),
            content,
            controls,
            equation,
            lab.find("animate").flatMap(node -> sceneErrors.attempt(() -> animation(node, scene))),
            lab.find("code")
                .flatMap(
                    name -> sceneErrors.attempt(() -> ExerciseReader.shaderNamed(name, scene))),
            tasks,
            lab.find("predict")
                .filter(Yaml.Mapping.class::isInstance)
                .flatMap(node -> node.find("before"))
                .flatMap(node -> sceneErrors.attempt(() -> setUp(node, content, equation))),
            sceneErrors
                .mapValid(items(lab, "expect"), node -> claims(node, content, hasTarget))
                .stream()
                .flatMap(List::stream)
                .toList());
    // An earlier error in the scene may be the only reason why something is missing from it.
    sceneErrors.list().stream()
        .filter(error -> beforeIsValid || !error.has(InputException.Category.MISSING_FROM_SCENE))
        .forEach(errors()::add);
    return new Result(step, valid, valid && errors().count() == errorsBefore);
  }

  /** Reads the {@code equation} key of a step or of the front matter. */
  private static GrowingEquation equation(Yaml parent, GrowingEquation absent) {
    return parent.find("equation").isEmpty()
        ? absent
        : new GrowingEquation(
            Set.copyOf(
                ErrorCollector.map(
                    LabStateYaml.items(parent, "equation", MAX_ITEMS),
                    item ->
                        item.location()
                            .locateErrors(
                                () ->
                                    Words.choose(
                                        "part", item.text(), GrowingEquation.Part.class)))));
  }

  private void rejectExtraLabBlock(Node block) {
    errors()
        .add(
            prose
                .locationOf(block)
                .error(
                    "a step can have only one `lab` block; merge the blocks, or start a new step"
                        + " with `##`"));
  }

  private Step.Tasks tasks(
      Yaml lab,
      LabState content,
      Identity identity,
      List<ParameterPath> controls,
      ErrorCollector errors) {
    QuestionReader questions = new QuestionReader(prose, format > 1);
    if (lab.find("goal").isPresent()) {
      lab.find("exercise")
          .ifPresent(
              both ->
                  errors.add(
                      both.location()
                          .error(
                              "a step has a goal or an exercise, not both; start a new step with"
                                  + " `##`")));
    }
    return new Step.Tasks(
        lab.find("predict").flatMap(node -> errors.attempt(() -> questions.read(node, "before"))),
        errors.mapValid(items(lab, "ask"), questions::read),
        lab.find("goal")
            .flatMap(
                node ->
                    errors.attempt(
                        () ->
                            new GoalReader(prose, assets, content).read(node, identity, controls))),
        lab.find("exercise")
            .flatMap(
                node ->
                    errors.attempt(
                        () ->
                            new ExerciseReader(prose, assets, content.scene())
                                .read(node, identity))),
        lab.find("goal")
            .or(() -> lab.find("exercise"))
            .flatMap(task -> errors.attempt(() -> QuestionReader.weight(task)))
            .orElse(0.0));
  }

  private List<Yaml> items(Yaml lab, String key) {
    return errors().attempt(() -> LabStateYaml.items(lab, key, MAX_ITEMS)).orElse(List.of());
  }

  private ErrorCollector errors() {
    return prose.errors();
  }

  /**
   * Reads the {@code before} key of a prediction. By default, it has the step's views and pinned
   * pixel, but no panels, arrows or inspector rows.
   */
  private Step.SetUp setUp(Yaml yaml, LabState content, GrowingEquation equation) {
    yaml.requireOnlyKeys(
        "set", "views", "panels", "pin", "focus", "equation", "hide", "text", "then-play");
    Scene scene = content.scene().with(LabStateYaml.changes(yaml, "set", content.scene(), assets));
    LabState declared =
        LabStateYaml.read(
            yaml, scene, assets, new Focus(Set.of(), Set.of(), content.focus().parts()));
    List<View> views = yaml.find("views").isPresent() ? declared.views() : content.views();
    Set<Integer> hidden = new HashSet<>();
    for (Yaml item : LabStateYaml.items(yaml, "hide", Limits.VIEWS)) {
      double number = item.number();
      if (number < 1 || number > views.size() || number != Math.rint(number)) {
        throw item.location()
            .error("`hide` lists views by their numbers, from 1 to " + views.size());
      }
      hidden.add((int) number - 1);
    }
    return new Step.SetUp(
        new LabState(
            scene,
            views,
            declared.panels(),
            yaml.find("pin").filter(pin -> pin.items().isEmpty()).isPresent()
                ? Optional.empty()
                : declared.pin().or(content::pin),
            Optional.empty(),
            declared.focus()),
        Set.copyOf(hidden),
        equation(yaml, equation),
        prose.phrase(yaml, "text"),
        yaml.find("then-play").map(Yaml::flag).orElse(false));
  }

  private Yaml yaml(FencedCodeBlock block) {
    Yaml.Location location = prose.locationOf(block);
    if (block.getClosingFenceLength() == null
        || block.getLiteral().lines().anyMatch(line -> line.startsWith("```"))) {
      throw location.error(
          "this `lab` block is never closed; end it with a line of three backticks");
    }
    Yaml lab = YamlReader.parse(block.getLiteral(), location.file(), location.line() + 1);
    return new Yaml.Mapping(lab.location(), lab.entries());
  }

  private List<Step.Claim> claims(Yaml yaml, LabState content, boolean hasTarget) {
    if (!(yaml instanceof Yaml.Mapping)) {
      return List.of(new Step.Claim(List.of(), GoalReader.condition(yaml, content, hasTarget)));
    }
    List<Change> changes =
        LabStateYaml.changes(yaml.requireOnlyKeys("set", "check"), "set", content.scene(), assets);
    return ErrorCollector.map(
        yaml.require("check").items(),
        check -> new Step.Claim(changes, GoalReader.condition(check, content, hasTarget)));
  }

  private Animation animation(Yaml yaml, Scene scene) {
    yaml.requireOnlyKeys("parameter", "from", "to", "seconds", "bounce");
    ParameterPath parameter = LabStateYaml.readPath(yaml.require("parameter"), scene);
    Function<String, Value> end =
        key ->
            SettingsYaml.read(
                    Yaml.of(
                        List.of(
                            new Yaml.Entry(
                                yaml.require(key).location(),
                                parameter.text(),
                                yaml.require(key)))),
                    scene,
                    assets)
                .get(0)
                .value();
    return yaml.location()
        .locateErrors(
            () ->
                new Animation(
                    parameter,
                    end.apply("from"),
                    end.apply("to"),
                    yaml.find("seconds").map(Yaml::number).orElse(4.0),
                    yaml.find("bounce").map(Yaml::flag).orElse(true)));
  }
}
