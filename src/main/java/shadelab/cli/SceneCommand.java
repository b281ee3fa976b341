package shadelab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.format.FileAssets;
import shadelab.format.FileFinder;
import shadelab.format.SceneFiles;
import shadelab.scene.Assets;
import shadelab.scene.Change;
import shadelab.scene.Scene;
import shadelab.support.InputException;
import shadelab.support.Words;

/** A command that works on one scene at one size. */
@SuppressWarnings("NullAway.Init")
abstract class SceneCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A scene, or a model to fit onto a lit floor.")
  String file;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      defaultValue = "640x480",
      description = "The picture's size (default: ${DEFAULT-VALUE}).")
  Size size;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change a parameter, such as shadows.map.bias=0.002. May be repeated.")
  List<String> settings = new ArrayList<>();

  Scene scene() {
    return adjusted(SceneFiles.open(FileFinder.typed(file)));
  }

  /** The scene with every {@code --set} applied. Its models' warnings go to standard error. */
  Scene adjusted(Scene start) {
    Scene scene = start;
    Assets assets = new FileAssets(Path.of(""));
    for (String setting : settings) {
      String[] halves = setting.split("=", 2);
      if (halves.length < 2) {
        throw wrongUsage("--set needs PATH=VALUE, not " + Words.quote(setting));
      }
      try {
        scene = Change.parse(scene, halves[0], halves[1], assets).applyTo(scene);
      } catch (InputException fault) {
        throw fault.at("--set " + halves[0], 0);
      }
    }
    SceneFiles.warnings(scene).forEach(warning -> err().println("warning: " + warning));
    return scene.checked();
  }
}
