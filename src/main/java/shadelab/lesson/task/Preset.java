package shadelab.lesson.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.pixel.Pixel;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;

/**
 * What a {@link SettingsLink} does.
 *
 * @param pin the pixel to pin, in the picture that the measures use
 */
public record Preset(List<Change> changes, Optional<Pixel> pin) {

  private static final Pattern PIXEL = Pattern.compile("\\[?(\\d{1,4}), ?(\\d{1,4})]?");

  /** Reads a link. Throws an {@link InputException} if the link does not suit the step. */
  public static Preset of(SettingsLink link, LabState step) {
    return link.location().locateErrors(() -> parse(link.assignments(), step));
  }

  private static Preset parse(String assignments, LabState step) {
    List<Change> changes = new ArrayList<>();
    Optional<Pixel> pin = Optional.empty();
    Scene scene = step.scene();
    for (String assignment : assignments.split("&", -1)) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            Words.quote(assignment)
                + " does not give a setting a value; write the link as `[words](set:PATH=VALUE)`,"
                + " and put & between several settings");
      }
      if (sides[0].strip().equals("pin")) {
        pin = Optional.of(pixel(sides[1].strip()));
      } else {
        Change change = Change.parse(scene, sides[0].strip(), sides[1], Assets.NONE);
        changes.add(change);
        scene = change.applyTo(scene);
      }
    }
    step.with(scene).scenes().forEach(Scene::requireValid);
    return new Preset(List.copyOf(changes), pin);
  }

  private static Pixel pixel(String text) {
    Matcher numbers = PIXEL.matcher(text);
    return Optional.of(numbers)
        .filter(Matcher::matches)
        .map(found -> new Pixel(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        .filter(pixel -> pixel.isIn(Meter.WIDTH, Meter.HEIGHT))
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(text)
                        + " is not a pixel of a 640 × 480 picture; write, for example,"
                        + " `pin=320,240`"));
  }
}
