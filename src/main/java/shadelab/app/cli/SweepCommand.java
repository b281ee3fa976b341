package shadelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.measure.Sweep;
import shadelab.io.file.Csv;
import shadelab.io.file.Disk;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;

/** The {@code sweep} command, which measures a scene for a range of values of one parameter. */
@Command(
    description =
        "Measure a scene while one parameter steps through a range, as CSV. Percentages are written"
            + " as fractions from 0 to 1.")
final class SweepCommand extends SceneCommand {
  @Option(
      names = "--parameter",
      paramLabel = "PATH",
      description = "What to vary (default: shadows.map.bias).")
  String parameter = ParameterId.SHADOW_BIAS.path().text();

  @Option(
      names = "--measure",
      split = ",",
      paramLabel = "NAME",
      description = "What to measure (default: acne,leak).")
  List<String> measures = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "VALUE",
      description = "The first value (default: the slider's left end).")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "VALUE",
      description = "The last value (default: the slider's right end).")
  @Nullable String to;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How many values (default: ${DEFAULT-VALUE}).")
  int steps = Sweep.DEFAULT_STEPS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Where to write the table (default: standard output).")
  @Nullable String output;

  @Override
  public Integer call() {
    Optional<Path> table = Optional.ofNullable(output).map(name -> output(name, "csv"));
    LabState content = content();
    Sweep sweep =
        Sweep.of(
            ParameterPath.of(content.scene(), parameter),
            Optional.ofNullable(from).map(Numbers::parse),
            Optional.ofNullable(to).map(Numbers::parse),
            steps,
            measures.isEmpty()
                ? List.of(Measure.ACNE, Measure.LEAK)
                : measures.stream()
                    .map(name -> Words.choose("measure", name, Measure.class))
                    .toList());
    if (!sweep.parameter().hasEffect(content.scenes().get(0))) {
      err()
          .println(
              "warning: `"
                  + sweep.parameter().text()
                  + "` has no effect unless "
                  + sweep.parameter().parameter().setting().when());
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(sweep.parameter().text()), sweep.measures().stream().map(Words::key))
            .toList());
    sweep.run(
        content.input(),
        new Meter(),
        point ->
            rows.add(
                Stream.concat(Stream.of(point.value()), point.readings().stream())
                    .map(value -> Double.isNaN(value) ? "" : Numbers.brief(value, 9))
                    .toList()));
    String text = Csv.write(rows, ',');
    table.ifPresentOrElse(file -> Disk.writeText(file, text), () -> out().print(text));
    return 0;
  }
}
