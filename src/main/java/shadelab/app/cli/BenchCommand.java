package shadelab.app.cli;

import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadelab.base.Words;
import shadelab.base.Workers;
import shadelab.inspect.measure.Benchmark;
import shadelab.scene.Scene;

/** The {@code bench} command, which measures the time that a frame takes to draw. */
@Command(description = "Measure the time to draw a frame in the same way as the window does.")
final class BenchCommand extends PictureCommand {
  private static final Duration TIME = Duration.ofSeconds(6);

  @Option(
      names = "--change",
      paramLabel = "all|camera|light|material",
      description = "What changes on each frame (default: all).")
  Benchmark.Drag change = Benchmark.Drag.ALL;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads that draw (default: one for each core).")
  int threads = Workers.threads();

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  @Override
  public Integer call() {
    if (threads < 1 || threads > 256) {
      throw wrongUsage("--threads must be from 1 to 256");
    }
    Workers.setThreads(threads);
    long start = System.nanoTime();
    Scene scene = scene();
    Benchmark.Result result =
        new Benchmark(scene, size.width(), size.height(), change)
            .run(TIME.minusNanos(System.nanoTime() - start));
    if (asJson) {
      out().println(json(result));
    } else {
      out()
          .println(
              result.medianMs()
                  + " ms per frame: the median of "
                  + result.frames()
                  + " on "
                  + Words.plural(result.threads(), "thread"));
      result
          .stagesMs()
          .forEach((stage, millis) -> out().println("  " + stage + " " + millis + " ms"));
    }
    return 0;
  }
}
