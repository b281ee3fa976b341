package shadelab.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.app.launch.NativeLibraries;
import shadelab.app.launch.StartFailure;
import shadelab.app.launch.WindowProcess;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.FileFinder;
import shadelab.lesson.file.LessonReader;
import shadelab.ui.window.Startup;

/** The top-level command, which opens the window if no subcommand is given. */
@Command(
    name = "shadelab",
    description =
        "A teaching lab for lighting, shading and shadows. With no command, it opens the window.")
final class OpenCommand extends Subcommand {
  private final Collection<String> commands;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A lesson, a folder or zip of lessons, a scene or a model.")
  @Nullable String file;

  @Option(names = "--step", paramLabel = "N", description = "Open a lesson at this step.")
  @Nullable Integer step;

  @Option(names = "--presenter", description = "Start in presenter mode.")
  boolean presenter;

  @Option(names = "--version", description = "Print the version.")
  boolean version;

  /**
   * Creates the command. {@code commands} are the names of the subcommands, which are suggested if
   * the first argument is misspelt.
   */
  OpenCommand(Collection<String> commands) {
    this.commands = commands;
  }

  @Override
  public Integer call() {
    if (version) {
      out().println("Shadelab " + Bundled.version());
      return 0;
    }
    Optional<Path> path = Optional.ofNullable(file).map(FileFinder::fromCommandLine);
    if (file != null && !Files.exists(path.orElseThrow())) {
      throw file.matches("[\\w-]+")
          ? wrongUsage(Words.unknown("command", file, List.copyOf(commands)).reason())
          : new InputException(file, 0, "no such file; check the name and the folder");
    }
    if (step != null && path.filter(LessonReader::isLesson).isEmpty()) {
      throw wrongUsage("--step needs a lesson's file");
    }
    return open(path, step == null ? OptionalInt.empty() : OptionalInt.of(step), presenter, err());
  }

  /** Opens the window, and returns the exit status after the window has closed. */
  static int open(Optional<Path> file, OptionalInt step, boolean presenting, PrintWriter err) {
    if (!Startup.hasDisplay()) {
      err.println(
          "there is no display to open the window on; `shadelab --help` lists the commands that"
              + " work without a display");
      return 1;
    }
    try {
      NativeLibraries.install();
      Startup.run(
          file,
          step,
          presenting,
          error -> err.println(error.text()),
          WindowProcess::onPictureShown);
      return 0;
    } catch (InputException cannotInstall) {
      return fail(cannotInstall.text(), err);
    } catch (Startup.WindowFailure cannotOpen) {
      return fail(StartFailure.windowAdvice(cannotOpen), err);
    }
  }

  private static int fail(String message, PrintWriter err) {
    err.println(message);
    WindowProcess.showFailure(Start.class, message);
    return 1;
  }
}
