package shadelab.lesson.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.format.scene.FileAssets;
import shadelab.format.scene.LabStateYaml;
import shadelab.format.scene.SceneFiles;
import shadelab.format.scene.Studio;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.Lesson;
import shadelab.lesson.Practice;
import shadelab.lesson.Step;
import shadelab.lesson.prose.Glossary;
import shadelab.lesson.prose.Prose;
import shadelab.lesson.prose.ProseReader;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Question;
import shadelab.panel.Focus;
import shadelab.scene.Assets;
import shadelab.scene.Change;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.support.Job;
import shadelab.support.Limits;
import shadelab.support.Words;

/** Reads a lesson file whole, so that every mistake in it is found before it is played. */
public final class LessonReader {
  private static final int MOST_STEPS = 200;

  private LessonReader() {}

  public static boolean isLesson(Path file) {
    return Set.of("md", "markdown").contains(Disk.extension(file));
  }

  public static Lesson read(Path file) {
    return Disk.guarded(file, () -> read(FrontMatter.read(file)));
  }

  private static Lesson read(FrontMatter front) {
    Path file = front.file();
    Assets assets = new FileAssets(Disk.folderOf(file));
    List<Path> sources = new ArrayList<>(List.of(file));
    Scene start = scene(front, assets, sources);
    ProseReader prose = new ProseReader(file);
    List<Node> blocks = prose.blocks(front.body());
    Optional<Path> terms =
        front
            .yaml()
            .find("glossary")
            .map(
                given ->
                    given
                        .place()
                        .blaming(() -> FileFinder.require(Disk.folderOf(file), given.text())));
    terms.ifPresent(sources::add);
    Glossary glossary = terms.map(Glossary::read).orElse(Glossary.NONE);
    List<Integer> headings =
        IntStream.range(0, blocks.size())
            .filter(i -> blocks.get(i) instanceof Heading heading && heading.getLevel() == 2)
            .boxed()
            .toList();
    List<Node> introduction =
        blocks.subList(0, headings.isEmpty() ? blocks.size() : headings.get(0));
    introduction.stream()
        .filter(ProseReader::isLab)
        .findFirst()
        .ifPresent(
            lab -> {
              throw prose
                  .place(lab)
                  .error(
                      "this `lab` block belongs to no step; put a heading such as `## First look`"
                          + " above it");
            });
    if (headings.isEmpty()) {
      throw front
          .yaml()
          .place()
          .error("the lesson has no steps; start each with a heading such as `## First look`");
    }
    Limits.require(headings.size(), MOST_STEPS, "steps");
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Job.current().checkpoint();
      int end = i + 1 < headings.size() ? headings.get(i + 1) : blocks.size();
      steps.add(
          new StepReader(
                  prose,
                  assets,
                  front.format(),
                  LabStateYaml.focus(front.yaml(), Focus.ALL),
                  glossary)
              .read(
                  (Heading) blocks.get(headings.get(i)),
                  blocks.subList(headings.get(i) + 1, end),
                  i == 0 ? start : steps.get(i - 1).scene()));
    }
    requireDistinctIds(steps);
    return new Lesson(
        file,
        front.format(),
        front.id(),
        front.title(),
        front.yaml().textOr("summary", ""),
        subject(front.yaml(), start),
        cover(front.yaml(), steps),
        new Prose(introduction),
        List.copyOf(steps),
        LabStateYaml.items(front.yaml(), "recap", StepReader.MOST_ITEMS).stream()
            .map(prose::phrase)
            .toList(),
        front.yaml().find("practice").map(given -> practice(given, file)),
        glossary,
        withShaders(sources, steps));
  }

  /** The other lesson is not read until it is wanted, so that each opens without the other. */
  private static Practice practice(Yaml yaml, Path file) {
    yaml.allowing("lesson", "step", "text");
    String name = yaml.require("lesson").text();
    return new Practice(
        yaml.place(),
        FileFinder.find(Disk.folderOf(file), name)
            .orElseGet(
                () ->
                    yaml.place()
                        .blaming(
                            () -> Disk.folderOf(file).resolve(FileFinder.typed(name).toString())))
            .normalize(),
        yaml.require("step").text(),
        yaml.require("text").text());
  }

  private static List<Path> withShaders(List<Path> sources, List<Step> steps) {
    return Stream.concat(
            sources.stream(), steps.stream().flatMap(Step::shaderFiles).map(ShaderFile::file))
        .distinct()
        .toList();
  }

  /** A file that it names is added to {@code sources}. */
  private static Scene scene(FrontMatter front, Assets assets, List<Path> sources) {
    Path file = front.file();
    return front
        .yaml()
        .find("scene")
        .map(
            given -> {
              if (given instanceof Yaml.Mapping) {
                return SceneFiles.read(given, assets);
              }
              sources.add(
                  given
                      .place()
                      .blaming(() -> FileFinder.require(Disk.folderOf(file), given.text())));
              return given.place().blaming(() -> SceneFiles.open(sources.get(1)));
            })
        .orElseGet(Studio::empty);
  }

  private static void requireDistinctIds(List<Step> steps) {
    List<Function<Step, Stream<Identity>>> kinds =
        List.of(
            step -> Stream.of(step.identity()),
            step -> step.tasks().asked().stream().map(Question::identity),
            step -> step.tasks().goal().map(Goal::identity).stream(),
            step -> step.tasks().exercise().map(Exercise::identity).stream());
    for (Function<Step, Stream<Identity>> kind : kinds) {
      Set<String> seen = new HashSet<>();
      steps.forEach(
          step ->
              kind.apply(step)
                  .map(Identity::id)
                  .forEach(
                      id -> {
                        if (!id.isEmpty() && !seen.add(id)) {
                          throw step.place()
                              .error(
                                  "the id "
                                      + Words.quote(id)
                                      + " is used twice, so students' work could not be told apart;"
                                      + " change one");
                        }
                      }));
    }
  }

  /** The named step's first view as it opens, or else the lesson's end with its goal reached. */
  private static Scene cover(Yaml front, List<Step> steps) {
    Optional<Yaml> given = front.find("cover");
    if (given.isEmpty()) {
      Step last = steps.get(steps.size() - 1);
      List<Change> solution = last.tasks().goal().map(Goal::solution).orElse(List.of());
      List<Scene> views = last.content().with(last.scene().with(solution)).scenes();
      return views.get(views.size() - 1);
    }
    double number = given.orElseThrow().number();
    if (number < 1 || number > steps.size() || number != Math.rint(number)) {
      throw given
          .orElseThrow()
          .place()
          .error("`cover` is the number of a step, from 1 to " + steps.size());
    }
    return steps.get((int) number - 1).content().scenes().get(0);
  }

  private static Optional<String> subject(Yaml front, Scene scene) {
    List<String> names = scene.objects().names();
    return front
        .find("subject")
        .map(
            given ->
                given
                    .place()
                    .blaming(() -> Words.choose("object", given.text(), names, name -> name)))
        .or(
            () ->
                names.stream()
                    .filter(name -> scene.objects().get(name).model() != null)
                    .findFirst())
        .or(() -> names.stream().findFirst());
  }
}
