package shadelab.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadelab.format.FileFinder;
import shadelab.format.Images;
import shadelab.render.Renderer;

@Command(description = "Draw a scene or a model to a PNG file.")
@SuppressWarnings("NullAway.Init")
final class RenderCommand extends SceneCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.png",
      description = "Where to write the picture.")
  String output;

  @Override
  public Integer call() {
    Images.writePng(
        FileFinder.typed(output),
        new Renderer().draw(scene(), size.width(), size.height()).picture());
    return 0;
  }
}
