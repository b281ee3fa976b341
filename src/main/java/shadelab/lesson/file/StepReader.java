package shadelab.lesson.file;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import shadelab.format.scene.LabStateYaml;
import shadelab.format.scene.SettingsYaml;
import shadelab.format.yaml.Yaml;
import shadelab.format.yaml.YamlReader;
import shadelab.lesson.Step;
import shadelab.lesson.prose.Glossary;
import shadelab.lesson.prose.Prose;
import shadelab.lesson.prose.ProseReader;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.panel.Focus;
import shadelab.scene.Address;
import shadelab.scene.Assets;
import shadelab.scene.Change;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.support.Limits;
import shadelab.view.Animation;
import shadelab.view.LabState;
import shadelab.view.View;

/** Reads one step: its prose and its {@code lab} block. */
record StepReader(ProseReader prose, Assets assets, int format, Focus usual, Glossary glossary) {
  static final int MOST_ITEMS = 64;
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
          "id",
          "was");

  /** {@code before} is the scene of the step before. */
  Step read(Heading heading, List<Node> blocks, Scene before) {
    List<Node> labs = blocks.stream().filter(ProseReader::isLab).toList();
    if (labs.size() > 1) {
      throw prose
          .place(labs.get(1))
          .error("a step has at most one `lab` block; merge them, or start a new step with `##`");
    }
    int split = labs.isEmpty() ? blocks.size() : blocks.indexOf(labs.get(0));
    Yaml lab = labs.isEmpty() ? Yaml.of(List.of()) : yaml((FencedCodeBlock) labs.get(0));
    lab.allowing(Stream.concat(KEYS.stream(), LabStateYaml.KEYS.stream()).toArray(String[]::new));
    Scene scene = before.with(LabStateYaml.changes(lab, "set", before, assets));
    LabState content = LabStateYaml.read(lab, scene, assets, usual);
    Identity identity = Identity.read(lab, prose, "");
    QuestionReader questions = new QuestionReader(prose, format > 1);
    List<Address> controls =
        LabStateYaml.items(lab, "controls", MOST_ITEMS).stream()
            .map(path -> LabStateYaml.address(path, scene))
            .toList();
    Optional<Goal> goal =
        lab.find("goal")
            .map(given -> new GoalReader(prose, assets, content).read(given, identity, controls));
    Optional<Exercise> exercise =
        lab.find("exercise")
            .map(given -> new ExerciseReader(prose, assets, scene).read(given, identity));
    if (goal.isPresent() && exercise.isPresent()) {
      throw lab.require("exercise")
          .place()
          .error("a step has a goal or an exercise, not both; start a new step with `##`");
    }
    boolean hasTarget = goal.flatMap(Goal::target).isPresent();
    Step.Tasks tasks =
        new Step.Tasks(
            lab.find("predict").map(given -> questions.read(given, "before")),
            LabStateYaml.items(lab, "ask", MOST_ITEMS).stream().map(questions::read).toList(),
            goal,
            exercise,
            lab.find("goal")
                .or(() -> lab.find("exercise"))
                .map(QuestionReader::weight)
                .orElse(0.0));
    glossary.link(blocks);
    return new Step(
        identity,
        Prose.wordsOf(heading).strip(),
        prose.place(heading),
        new Prose(blocks.subList(0, split)),
        new Prose(blocks.subList(Math.min(blocks.size(), split + 1), blocks.size())),
        content,
        controls,
        lab.find("animate").map(given -> animation(given, scene)),
        lab.find("code").map(name -> ExerciseReader.shaderNamed(name, scene)),
        tasks,
        lab.find("predict")
            .flatMap(given -> given.find("before"))
            .map(given -> setUp(given, content)),
        LabStateYaml.items(lab, "expect", MOST_ITEMS).stream()
            .flatMap(given -> claims(given, content, hasTarget))
            .toList());
  }

  /** The step's own views and pin, unless it names others, with no panels, arrows or inspector. */
  private Step.SetUp setUp(Yaml yaml, LabState content) {
    yaml.allowing("set", "views", "panels", "pin", "focus", "hide", "text", "then-play");
    Scene scene = content.scene().with(LabStateYaml.changes(yaml, "set", content.scene(), assets));
    LabState own =
        LabStateYaml.read(
            yaml, scene, assets, new Focus(Set.of(), Set.of(), content.focus().parts()));
    List<View> views = yaml.find("views").isPresent() ? own.views() : content.views();
    Set<Integer> hidden = new HashSet<>();
    for (Yaml item : LabStateYaml.items(yaml, "hide", Limits.VIEWS)) {
      double number = item.number();
      if (number < 1 || number > views.size() || number != Math.rint(number)) {
        throw item.place().error("`hide` lists views by their numbers, from 1 to " + views.size());
      }
      hidden.add((int) number - 1);
    }
    return new Step.SetUp(
        new LabState(
            scene,
            views,
            own.panels(),
            yaml.find("pin").filter(pin -> pin.items().isEmpty()).isPresent()
                ? Optional.empty()
                : own.pin().or(content::pin),
            Optional.empty(),
            own.focus()),
        Set.copyOf(hidden),
        prose.phrase(yaml, "text"),
        yaml.find("then-play").map(Yaml::flag).orElse(false));
  }

  private Yaml yaml(FencedCodeBlock block) {
    Yaml.Place place = prose.place(block);
    if (block.getClosingFenceLength() == null
        || block.getLiteral().lines().anyMatch(line -> line.startsWith("```"))) {
      throw place.error("this `lab` block is never closed; end it with a line of three backticks");
    }
    return YamlReader.parse(block.getLiteral(), place.file(), place.line() + 1);
  }

  private Stream<Step.Claim> claims(Yaml yaml, LabState content, boolean hasTarget) {
    if (!(yaml instanceof Yaml.Mapping)) {
      return Stream.of(new Step.Claim(List.of(), GoalReader.condition(yaml, content, hasTarget)));
    }
    List<Change> changes =
        LabStateYaml.changes(yaml.allowing("set", "check"), "set", content.scene(), assets);
    return yaml.require("check").items().stream()
        .map(check -> new Step.Claim(changes, GoalReader.condition(check, content, hasTarget)));
  }

  private Animation animation(Yaml yaml, Scene scene) {
    yaml.allowing("parameter", "from", "to", "seconds", "bounce");
    Address parameter = LabStateYaml.address(yaml.require("parameter"), scene);
    Function<String, Value> end =
        key ->
            SettingsYaml.read(
                    Yaml.of(
                        List.of(
                            new Yaml.Entry(
                                yaml.require(key).place(), parameter.path(), yaml.require(key)))),
                    scene,
                    assets)
                .get(0)
                .value();
    return yaml.place()
        .blaming(
            () ->
                new Animation(
                    parameter,
                    end.apply("from"),
                    end.apply("to"),
                    yaml.find("seconds").map(Yaml::number).orElse(4.0),
                    yaml.find("bounce").map(Yaml::flag).orElse(true)));
  }
}
