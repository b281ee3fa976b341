package shadelab.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;

/** The base class of all commands. Picocli sets the annotated fields before it calls a command. */
@Command(sortOptions = false)
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  ParameterException wrongUsage(String reason) {
    return new ParameterException(spec.commandLine(), reason);
  }

  /**
   * Returns the path of an output file, after checking its extension. A name without an extension
   * is accepted, because it may be a device or a temporary file.
   */
  Path output(String name, String... extensions) {
    Path file = FileFinder.fromCommandLine(name);
    String extension = Disk.extension(file);
    if (extension.matches("[a-z][a-z0-9]{0,7}") && !List.of(extensions).contains(extension)) {
      throw wrongUsage(
          "the output format is "
              + extensions[0].toUpperCase(Locale.ROOT)
              + "; the name "
              + Words.quote(name)
              + " must end with ."
              + extensions[0]);
    }
    return file;
  }

  /** Converts a record or a map to one line of JSON. */
  static String json(Object value) {
    try {
      return new ObjectMapper().writeValueAsString(value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
