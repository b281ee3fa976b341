package shadelab.lesson;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.scene.Studio;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.task.CarriedRegions;
import shadelab.lesson.task.Exercise;
import shadelab.scene.Alpha;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.parameter.ParameterId;

/**
 * A lesson that has been read from its file and validated.
 *
 * @param id identifies the lesson in students' work, and defaults to the file's name
 * @param byline the authors and the date, or an empty string
 * @param subject the name of the object that a student can replace with another model
 * @param cover the scene that the lesson's thumbnail shows
 * @param smoothEdges whether the window may anti-alias the lesson's still pictures
 * @param sources the files that the lesson was built from
 */
public record Lesson(
    Path file,
    int format,
    String id,
    String title,
    String summary,
    String byline,
    Optional<String> subject,
    Scene cover,
    Prose introduction,
    List<Step> steps,
    List<Prose> recap,
    Optional<Practice> practice,
    boolean smoothEdges,
    List<StepLink> links,
    Glossary glossary,
    List<Path> sources,
    List<MarkdownWarning> warnings) {
  public static final int FORMAT = 2;

  /**
   * Returns the index of the step that a link leads to. Throws an {@link InputException} if there
   * is no such step.
   */
  public int indexOf(StepLink link) {
    return indexOf(link.anchor())
        .orElseThrow(
            () ->
                link.location()
                    .error("no step has the heading or the id " + Words.quote(link.anchor())));
  }

  /** Returns whether a path names this lesson's file. */
  public boolean isIn(Path path) {
    return file.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize());
  }

  /** Returns a step by its number, counted from 1. */
  public Step step(int number) {
    if (number < 1 || number > steps.size()) {
      throw new InputException(
          Bundled.display(file), 0, "there is no step " + number + "; use 1 to " + steps.size());
    }
    return steps.get(number - 1);
  }

  /**
   * Returns the index of the step that an anchor names. The anchor is either the step's id, or
   * GitHub's anchor for a heading in the step.
   */
  public OptionalInt indexOf(String anchor) {
    Map<String, Integer> anchors = new HashMap<>(Map.of("", 0));
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Stream<Heading> inner =
          Stream.of(step.text(), step.after()).flatMap(prose -> prose.find(Heading.class));
      for (String heading :
          Stream.concat(Stream.of(step.title()), inner.map(Prose::textOf))
              .map(Lesson::slug)
              .toList()) {
        int use = uses.merge(heading, 1, Integer::sum);
        anchors.putIfAbsent(heading + (use == 1 ? "" : use - 1), i);
      }
    }
    return IntStream.concat(
            IntStream.range(0, steps.size()).filter(i -> steps.get(i).identity().is(anchor)),
            Stream.ofNullable(anchors.get(slug(anchor))).mapToInt(index -> index))
        .findFirst();
  }

  private static String slug(String heading) {
    return Words.normalize(heading).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * Returns the steps whose exercises a shader gives away. These are the first exercise that has
   * the shader as its solution, and then the exercises that the shader's carried regions name.
   */
  public List<Step> exercisesAnsweredBy(ShaderFile shader) {
    return Stream.concat(
            firstExercise(exercise -> exercise.solution().name().equals(shader.name())).stream(),
            CarriedRegions.in(shader.source()).regions().stream()
                .flatMap(region -> exerciseNamed(region.exercise()).stream()))
        .toList();
  }

  /** Returns the step whose exercise has an id. */
  public Optional<Step> exerciseNamed(String exerciseId) {
    return firstExercise(exercise -> exercise.identity().is(exerciseId));
  }

  private Optional<Step> firstExercise(Predicate<Exercise> test) {
    return steps.stream()
        .filter(step -> step.tasks().exercise().filter(test).isPresent())
        .findFirst();
  }

  public Lesson with(List<Path> files, List<MarkdownWarning> found) {
    return with(steps, files, found);
  }

  private Lesson with(List<Step> newSteps, List<Path> files, List<MarkdownWarning> found) {
    return new Lesson(
        file,
        format,
        id,
        title,
        summary,
        byline,
        subject,
        cover,
        introduction,
        newSteps,
        recap,
        practice,
        smoothEdges,
        links,
        glossary,
        files,
        found);
  }

  /**
   * Returns this lesson with its subject replaced by another model. The model gets the subject's
   * material, and stands at the same position on the floor.
   */
  public Lesson withModel(Model model) {
    String name =
        subject.orElseThrow(() -> new InputException("this lesson has no object to replace"));
    return with(
        steps.stream().map(step -> step.mapScenes(scene -> swap(scene, name, model))).toList(),
        sources,
        warnings);
  }

  private static Scene swap(Scene scene, String name, Model model) {
    SceneObject old = scene.objects().get(name);
    Named<Material> modelMaterials = model.materials();
    List<Material> materials =
        modelMaterials.values().stream().map(part -> inLesson(old.material(), part)).toList();
    SceneObject swapped =
        new SceneObject(
            old.shape(),
            model,
            old.segments(),
            old.normals(),
            old.crease(),
            old.visible(),
            old.position(),
            old.rotation(),
            old.scale(),
            true,
            false,
            false,
            old.vertexColors(),
            old.wave(),
            materials.isEmpty() ? old.material() : materials.get(0),
            modelMaterials.size() > 1
                ? new Named<>(modelMaterials.names(), materials)
                : Named.none(),
            old.shader());
    Scene placed = scene.withObjects(scene.objects().with(name, swapped));
    return ParameterId.OBJECT_POSITION
        .path(name)
        .withComponent(1)
        .to(old.position().y() + old.bounds().minY() - swapped.bounds().minY() + Studio.CLEARANCE)
        .applyTo(placed);
  }

  /**
   * Combines the lesson's material with the material of a model's part. The part supplies its
   * sidedness and transparency. The part also supplies its texture, if the lesson's material has a
   * texture.
   */
  private static Material inLesson(Material lessonMaterial, Material part) {
    Alpha alpha = part.alpha();
    Texture image = part.texture();
    boolean cutByImage =
        alpha.cutoff() > 0 && alpha.map() == null && image != null && !image.isOpaque();
    return (lessonMaterial.texture() == null || image == null
            ? lessonMaterial
            : lessonMaterial.withTexture(image))
        .withSurface(
            part.sides(),
            cutByImage ? new Alpha(alpha.cutoff(), alpha.opacity(), image) : alpha,
            part.hasImage() ? part.mapping() : lessonMaterial.mapping());
  }
}
