package shadelab.lesson.file;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.scene.SettingsYaml;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.task.CarriedRegions;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.HiddenCode;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.StudentRegions;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.Change;

/** Reads the {@code exercise} key of a step. {@code scene} is the step's scene. */
record ExerciseReader(ProseReader prose, Assets assets, Scene scene) {
  private static final int MAX_TRIALS = 24;

  /**
   * The limit on the forms of all the mistakes together. It is low because the judge may have to
   * draw every pair of forms.
   */
  private static final int MAX_FORMS = 24;

  Exercise read(Yaml yaml, Identity step) {
    yaml.requireOnlyKeys(
        "text",
        "file",
        "start",
        "trials",
        "mistakes",
        "accept",
        "hint",
        "hints",
        "weight",
        "id",
        "was");
    ShaderFile solution = shaderNamed(yaml.require("file"), scene);
    scene.objects().values().forEach(object -> object.shader().requireDrawable());
    StudentRegions lines = StudentRegions.in(solution.source());
    lines
        .unmatchedMarkerLine()
        .ifPresent(
            line -> {
              throw new InputException(
                  solution.name(),
                  line,
                  "this marker has no partner; each `// yours: begin` needs a `// yours: end` after"
                      + " it");
            });
    if (lines.regions().isEmpty()) {
      throw yaml.require("file")
          .location()
          .error(
              solution.text()
                  + " has no part for the student to write; put the student's part between a line"
                  + " `// yours: begin` and a line `// yours: end`");
    }
    List<Yaml> start = yaml.find("start").map(Yaml::items).orElse(List.of());
    if (start.size() > lines.regions().size()) {
      throw yaml.require("start")
          .location()
          .error(
              "`start` needs one text for each `// yours: begin`, and "
                  + solution.text()
                  + " has "
                  + lines.regions().size()
                  + "; put text with brackets in quotes");
    }
    return new Exercise(
        Identity.read(yaml, prose, step.id()),
        yaml.location(),
        prose.phrase(yaml.require("text")),
        HiddenCode.addedTo(solution),
        CarriedRegions.in(lines.replacedBy(start.stream().map(Yaml::text).toList())).hidden(),
        Stream.concat(
                Stream.of(new Exercise.Trial("The step's own scene", List.of())),
                LabStateYaml.items(yaml, "trials", MAX_TRIALS).stream()
                    .map(this::trial)
                    .filter(trial -> !trial.changes().isEmpty()))
            .toList(),
        mistakes(yaml, solution),
        LabStateYaml.items(yaml, "accept", StepReader.MAX_ITEMS).stream()
            .map(line -> new Exercise.AcceptedLine(line.text(), line.location()))
            .toList(),
        QuestionReader.hints(yaml, prose));
  }

  /**
   * Returns the shader that has the given name and draws an object in the scene. The name may leave
   * out leading folders.
   */
  static ShaderFile shaderNamed(Yaml name, Scene scene) {
    List<ShaderFile> used =
        scene.shaderFiles().stream().filter(file -> !scene.objectsDrawnBy(file).isEmpty()).toList();
    String typed =
        Words.normalize(name.text())
            .strip()
            .replace('\\', '/')
            .replaceFirst("^(builtin:|(\\.{1,2}/)+)", "");
    List<ShaderFile> found =
        used.stream()
            .filter(
                file ->
                    Words.normalize("/" + file.file())
                        .replace('\\', '/')
                        .toLowerCase(Locale.ROOT)
                        .endsWith("/" + typed.toLowerCase(Locale.ROOT)))
            .toList();
    if (found.size() > 1) {
      throw name.location()
          .error(
              "the step's scene has several shaders called "
                  + Words.quote(typed)
                  + "; give its folder too");
    }
    if (found.isEmpty()) {
      throw name.location()
          .error(
              "no visible object in the step's scene is drawn by "
                  + Words.quote(typed)
                  + (used.isEmpty()
                      ? "; set `shader.fragment` or `shader.vertex` for one of the objects"
                      : "; it uses " + used.stream().map(ShaderFile::text).collect(joining(", "))))
          .as(InputException.Category.MISSING_FROM_SCENE);
    }
    return found.get(0);
  }

  private Exercise.Trial trial(Yaml yaml) {
    List<Change> changes =
        SettingsYaml.read(
            new Yaml.Mapping(
                yaml.location(),
                yaml.entries().stream()
                    .filter(entry -> !Words.equalsLoosely(entry.key(), "label"))
                    .toList()),
            scene,
            assets);
    return new Exercise.Trial(
        yaml.textOr(
            "label",
            changes.stream()
                .map(change -> change.path().label(scene) + ": " + change.value().text())
                .collect(joining("; "))),
        changes);
  }

  private List<Mistake> mistakes(Yaml yaml, ShaderFile solution) {
    List<Mistake> all = new ArrayList<>();
    for (Yaml node : LabStateYaml.items(yaml, "mistakes", MAX_FORMS)) {
      Mistake mistake = mistake(node, solution);
      if (all.stream().anyMatch(other -> other.id().equals(mistake.id()))) {
        throw node.location()
            .error(
                "the id "
                    + Words.quote(mistake.id())
                    + " is used twice; for several forms of one mistake, make `with` a list");
      }
      all.add(mistake);
      if (all.stream().mapToInt(listed -> listed.forms().size()).sum() > MAX_FORMS) {
        throw node.location()
            .error("too many mistakes; the limit is " + MAX_FORMS + ", counting each form");
      }
    }
    return List.copyOf(all);
  }

  private Mistake mistake(Yaml yaml, ShaderFile solution) {
    // Inside braces, a comma ends a value, so YAML reads the text after the comma as another key.
    yaml.entries().stream()
        .filter(entry -> entry.value().isBlank() && !entry.key().matches("\\w+"))
        .findFirst()
        .ifPresent(
            entry -> {
              throw entry
                  .location()
                  .error(
                      "a comma has cut the text before "
                          + Words.quote(entry.key())
                          + "; put the whole text in single quotes");
            });
    yaml.requireOnlyKeys("id", "replace", "with", "say");
    Yaml piece = yaml.require("replace");
    int found = StudentRegions.in(solution.source()).find(piece.text()).size();
    if (found != 1) {
      throw piece
          .location()
          .error(
              Words.quote(piece.text())
                  + (found == 0
                      ? " is not in " + solution.text()
                      : " is in "
                          + solution.text()
                          + " "
                          + found
                          + " times; quote more of its line, so that the text appears only once"));
    }
    Yaml forms =
        yaml.find("with")
            .orElseThrow(
                () ->
                    yaml.location()
                        .error("`with` is missing here; write `with: ''` to leave the text out"));
    return new Mistake(
        yaml.require("id").text().strip(),
        yaml.location(),
        piece.text(),
        forms.items().isEmpty() ? List.of("") : forms.items().stream().map(Yaml::text).toList(),
        prose.phrase(yaml.require("say")));
  }
}
