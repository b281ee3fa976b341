package shadelab.app.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.LabState;
import shadelab.lesson.Step;
import shadelab.lesson.export.AnimationExport;
import shadelab.scene.Assets;
import shadelab.scene.Value;
import shadelab.scene.parameter.ParameterPath;

/** The {@code animate} command, which exports an animation as a GIF. */
@Command(description = "Save a step's animation, or an animation of any parameter, as a GIF.")
@SuppressWarnings("NullAway.Init")
final class AnimateCommand extends PictureCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.gif",
      description = "Where to write the animation.")
  String output;

  @Option(
      names = "--parameter",
      paramLabel = "PATH",
      description = "The parameter to animate (default: the parameter that the step animates).")
  @Nullable String parameter;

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
      names = "--seconds",
      paramLabel = "S",
      description = "The time from the first value to the last value.")
  @Nullable String seconds;

  @Override
  public Integer call() {
    Path gif = output(output, "gif");
    LabState content = content();
    Animation defaults =
        parameter != null
            ? Animation.of(ParameterPath.of(content.scene(), parameter))
            : step()
                .flatMap(Step::animation)
                .orElseThrow(
                    () ->
                        new InputException(
                            file,
                            0,
                            "there is nothing to animate; give a --parameter, or a --step that has"
                                + " `animate`"));
    BiFunction<@Nullable String, Value, Value> end =
        (typed, fallback) ->
            defaults.parameter().to(typed == null ? fallback.text() : typed, Assets.NONE).value();
    AnimationExport.write(
        gif,
        content,
        new Animation(
            defaults.parameter(),
            end.apply(from, defaults.from()),
            end.apply(to, defaults.to()),
            seconds == null ? defaults.seconds() : Numbers.parse(seconds),
            defaults.bounce()),
        size.width(),
        size.height());
    return 0;
  }
}
