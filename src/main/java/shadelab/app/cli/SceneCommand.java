package shadelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.LabState;
import shadelab.io.file.FileFinder;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.FileAssets;
import shadelab.io.scene.SavedScene;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.Studio;
import shadelab.lesson.Step;
import shadelab.lesson.file.LessonReader;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;

/** The base class for commands that work on one scene, or on one step of a lesson. */
@SuppressWarnings("NullAway.Init")
abstract class SceneCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A scene, a lesson, or a model. A model is placed on a lit floor.")
  String file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change a parameter, such as shadows.map.bias=0.002. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--step", paramLabel = "N", description = "Which step of a lesson (default: 1).")
  int stepNumber = 1;

  private @Nullable Step step;
  private @Nullable SavedScene saved;

  /** Returns the scene of the first view. */
  Scene scene() {
    return content().scenes().get(0);
  }

  /**
   * Returns the file's state with every {@code --set} applied. Warnings about its models and
   * shaders are printed to standard error.
   */
  LabState content() {
    LabState content = step().map(Step::content).orElseGet(() -> saved().content());
    Scene scene = content.scene();
    Assets assets = new FileAssets(Path.of(""));
    for (String setting : settings) {
      String[] halves = setting.split("=", 2);
      if (halves.length < 2) {
        throw wrongUsage("--set needs PATH=VALUE, not " + Words.quote(setting));
      }
      try {
        Change change = Change.parse(scene, halves[0], halves[1], assets);
        scene =
            scene.with(
                ModelFiles.isModel(FileFinder.fromCommandLine(file))
                    ? Studio.untinted(scene, change)
                    : List.of(change));
      } catch (InputException error) {
        throw error.at("--set " + halves[0], 0);
      }
    }
    SceneFiles.warnings(scene).forEach(warning -> err().println("warning: " + warning));
    content.with(scene).scenes().forEach(Scene::requireValid);
    return content.with(scene);
  }

  Arrangement arrangement() {
    return step().isPresent() ? Arrangement.SIDE_BY_SIDE : saved().arrangement();
  }

  private SavedScene saved() {
    if (saved == null) {
      saved = SceneFiles.openWithViews(FileFinder.fromCommandLine(file));
    }
    return saved;
  }

  /** Returns the requested step, if the file is a lesson. */
  Optional<Step> step() {
    Path path = FileFinder.fromCommandLine(file);
    if (step == null && LessonReader.isLesson(path)) {
      step = LessonReader.read(path).step(stepNumber);
    } else if (step == null && stepNumber != 1) {
      throw wrongUsage("--step can be used only with a lesson");
    }
    return Optional.ofNullable(step);
  }
}
