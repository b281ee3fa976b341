package shadelab.lesson.file;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.file.FileFinder;
import shadelab.io.scene.FileAssets;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.Studio;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Lesson;
import shadelab.lesson.Practice;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Question;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameters;

/**
 * Reads a lesson file. The whole file is validated, so that all its errors are reported before the
 * lesson starts.
 */
public final class LessonReader {
  private static final int MAX_STEPS = 200;

  private LessonReader() {}

  public static boolean isLesson(Path file) {
    return Set.of("md", "markdown").contains(Disk.extension(file));
  }

  /**
   * A lesson that may have errors, with as much content as could be read.
   *
   * @param validSteps the steps that have no errors, either in the step or in its scene
   */
  public record Result(Lesson lesson, List<Step> validSteps, ErrorCollector errors) {}

  public static Lesson read(Path file) {
    Result result = readWithErrors(file);
    result.errors().throwIfAny();
    return result.lesson();
  }

  /**
   * Reads a lesson and collects its errors. Throws an {@link InputException} only if no steps can
   * be read.
   */
  public static Result readWithErrors(Path file) {
    ProseReader prose = new ProseReader(file);
    Optional<Result> result =
        prose
            .errors()
            .attempt(
                () ->
                    Disk.guarded(file, () -> read(FrontMatter.read(file, prose.errors()), prose)));
    if (result.isEmpty()) {
      prose.errors().throwIfAny();
    }
    return result.orElseThrow();
  }

  private static Result read(FrontMatter front, ProseReader prose) {
    Path file = front.file();
    warnIfNotUnicode(file, prose);
    Yaml yaml = front.yaml();
    ErrorCollector errors = prose.errors();
    FileAssets assets = new FileAssets(Disk.folderOf(file));
    List<Path> sources = new ArrayList<>(List.of(file));
    boolean frontIsValid = errors.count() == 0;
    prose.setColorsVectors(isOn(yaml, "colour-vectors", errors));
    Optional<Scene> start = errors.attempt(() -> scene(front, assets, sources));
    Glossary glossary =
        yaml.find("glossary")
            .flatMap(
                given ->
                    errors.attempt(
                        () -> given.location().locateErrors(() -> glossary(given, prose, sources))))
            .orElse(Glossary.NONE);
    List<Node> blocks = prose.blocks(front.body());
    List<Integer> headings = headings(blocks, front, prose);
    StepReader reader = StepReader.of(front, prose, assets, glossary);
    Scene first = start.orElseGet(Studio::empty);
    List<StepReader.Result> results =
        reader.read(
            blocks,
            headings,
            first,
            start.isPresent() && (frontIsValid || yaml.find("scene").isPresent()));
    List<Step> steps = results.stream().map(StepReader.Result::step).toList();
    List<Step> validSteps =
        results.stream().filter(StepReader.Result::isValid).map(StepReader.Result::step).toList();
    checkUniqueIds(steps, errors);
    Function<String, String> text = key -> errors.attempt(() -> front.text(key)).orElse("");
    Lesson lesson =
        new Lesson(
            file,
            front.format(),
            errors.attempt(front::id).orElse(""),
            errors.attempt(front::title).orElse(""),
            text.apply("summary"),
            Stream.of("author", "authors", "date")
                .map(text)
                .filter(part -> !part.isEmpty())
                .collect(joining(" · ")),
            start
                .flatMap(scene -> errors.attempt(() -> subject(yaml, scene)))
                .flatMap(name -> name),
            errors.attempt(() -> cover(yaml, steps)).orElse(first),
            introduction(blocks.subList(0, headings.get(0)), text.apply("title")),
            steps,
            errors
                .attempt(
                    () ->
                        ErrorCollector.map(
                            LabStateYaml.items(yaml, "recap", StepReader.MAX_ITEMS), prose::phrase))
                .orElse(List.of()),
            yaml.find("practice").flatMap(given -> errors.attempt(() -> practice(given, file))),
            isOn(yaml, "smooth-edges", errors),
            prose.links(),
            glossary,
            List.of(),
            List.of());
    new ActiveProseChecker(prose, results).check();
    return new Result(
        lesson.with(
            filesToWatch(
                lesson,
                Stream.of(sources, prose.images(), assets.files()).flatMap(Collection::stream)),
            collectWarnings(lesson, prose)),
        validSteps,
        errors);
  }

  /**
   * Returns the introduction, without a first heading that repeats the title. Authors add such a
   * heading for people who read the file on GitHub.
   */
  private static Prose introduction(List<Node> blocks, String title) {
    boolean repeats =
        !blocks.isEmpty()
            && blocks.get(0) instanceof Heading heading
            && heading.getLevel() == 1
            && Words.equalsLoosely(Prose.textOf(heading), title);
    return new Prose(blocks.subList(repeats ? 1 : 0, blocks.size()));
  }

  private static boolean isOn(Yaml front, String key, ErrorCollector errors) {
    return errors.attempt(() -> front.find(key).map(Yaml::flag).orElse(false)).orElse(false);
  }

  private static Glossary glossary(Yaml name, ProseReader prose, List<Path> sources) {
    Path file = FileFinder.require(Disk.folderOf(prose.file()), name.text());
    sources.add(file);
    return Glossary.read(prose.forFile(file));
  }

  private static List<MarkdownWarning> collectWarnings(Lesson lesson, ProseReader prose) {
    for (StepLink link : lesson.links()) {
      try {
        if (link.leadsInto(lesson.file())) {
          lesson.indexOf(link);
        }
      } catch (InputException error) {
        prose.addWarning(
            new MarkdownWarning(
                link.location(), "the link leads nowhere: " + error.reason(), false));
      }
    }
    return prose.warnings();
  }

  /**
   * Warns if the file is not Unicode. The file is then assumed to be Windows-1252, and only the
   * author can check that assumption.
   */
  private static void warnIfNotUnicode(Path file, ProseReader prose) {
    byte[] bytes = Disk.read(file, Limits.TEXT_BYTES);
    if (Encodings.isUnicode(bytes)) {
      return;
    }
    String text = Encodings.decode(bytes);
    Pattern.compile("\\p{Alpha}{0,20}[^\\p{ASCII}\\xA0]\\S{0,20}")
        .matcher(text)
        .results()
        .findFirst()
        .ifPresent(
            word ->
                prose.addWarning(
                    new MarkdownWarning(
                        new Yaml.Location(
                            Bundled.display(file),
                            (int) text.substring(0, word.end()).lines().count()),
                        "the file is not in UTF-8, and is read as Windows-1252, which gives "
                            + Words.quote(word.group())
                            + " here; save it as UTF-8",
                        false)));
  }

  /** Returns the index of the block at which each step starts. */
  private static List<Integer> headings(List<Node> blocks, FrontMatter front, ProseReader prose) {
    List<Integer> headings =
        IntStream.range(0, blocks.size())
            .filter(i -> blocks.get(i) instanceof Heading heading && heading.getLevel() == 2)
            .boxed()
            .toList();
    blocks.stream()
        .limit(headings.isEmpty() ? blocks.size() : headings.get(0))
        .filter(ProseReader::isLab)
        .forEach(
            lab ->
                prose
                    .errors()
                    .add(
                        prose
                            .locationOf(lab)
                            .error(
                                "this `lab` block belongs to no step; put a heading such as `##"
                                    + " First look` above it")));
    if (headings.isEmpty()) {
      throw front
          .yaml()
          .location()
          .error("the lesson has no steps; start each with a heading such as `## First look`");
    }
    Limits.require(headings.size(), MAX_STEPS, "steps");
    return headings;
  }

  /**
   * Reads the {@code practice} key. The other lesson is not read until it is needed, so that each
   * lesson can be opened without the other.
   */
  private static Practice practice(Yaml yaml, Path file) {
    yaml.requireOnlyKeys("lesson", "step", "text");
    String name = yaml.require("lesson").text();
    return new Practice(
        yaml.location(),
        yaml.location()
            .locateErrors(() -> FileFinder.findOrResolve(Disk.folderOf(file), name))
            .normalize(),
        yaml.require("step").text(),
        yaml.require("text").text());
  }

  /**
   * Returns the files to watch for edits. These are the named files, and the shaders, models and
   * textures of the steps' scenes. Bundled files are left out.
   */
  private static List<Path> filesToWatch(Lesson lesson, Stream<Path> named) {
    if (Bundled.contains(lesson.file())) {
      return List.of();
    }
    Stream<Path> inScenes =
        lesson.steps().stream()
            .map(Step::scene)
            .distinct()
            .flatMap(scene -> Parameters.in(scene).stream().map(path -> path.get(scene)))
            .flatMap(
                value ->
                    value instanceof Model model
                        ? Stream.of(
                            model.file(),
                            model.file().resolveSibling(Disk.stem(model.file()) + ".mtl"))
                        : value instanceof Texture texture
                            ? Stream.of(texture.file())
                            : Stream.empty());
    return Stream.of(
            named,
            inScenes,
            lesson.steps().stream().flatMap(Step::shaderFiles).map(ShaderFile::file))
        .flatMap(files -> files)
        .filter(file -> !Bundled.contains(file))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Reads the lesson's starting scene. If the scene is in a separate file, that file is added to
   * {@code sources}.
   */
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
                      .location()
                      .locateErrors(() -> FileFinder.require(Disk.folderOf(file), given.text())));
              return given.location().locateErrors(() -> SceneFiles.open(sources.get(1)));
            })
        .orElseGet(Studio::empty);
  }

  private static void checkUniqueIds(List<Step> steps, ErrorCollector errors) {
    List<Function<Step, Stream<Identity>>> kinds =
        List.of(
            step -> Stream.of(step.identity()),
            step -> step.tasks().allQuestions().stream().map(Question::identity),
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
                          errors.add(
                              step.location()
                                  .error(
                                      "the id "
                                          + Words.quote(id)
                                          + " is used twice, so Shadelab cannot tell which task a"
                                          + " student's work belongs to; change one of the ids"));
                        }
                      }));
    }
  }

  /**
   * Returns the scene for the thumbnail. This is the first view of the step that {@code cover}
   * names. By default, it is the last view of the last step, with that step's goal solved.
   */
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
          .location()
          .error("`cover` must be the number of a step, from 1 to " + steps.size());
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
                    .location()
                    .locateErrors(() -> Words.choose("object", given.text(), names, name -> name)))
        .or(
            () ->
                names.stream()
                    .filter(name -> scene.objects().get(name).model() != null)
                    .findFirst())
        .or(() -> names.stream().findFirst());
  }
}
