package shadelab.cli;

import picocli.CommandLine.Option;

/** A command that draws at a chosen size. */
abstract class PictureCommand extends SceneCommand {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture's size (default: 640x480).")
  Size size = new Size(640, 480);
}
