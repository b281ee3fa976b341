package shadelab.cli;

import picocli.CommandLine.Command;

@Command(name = "shadelab")
final class OpenCommand extends Subcommand {
  @Override
  public Integer call() {
    return 0;
  }
}
