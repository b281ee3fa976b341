package shadelab.lesson.task;

import java.util.List;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.ProseReader;

/**
 * Links students' stored work to a step or a task, even when the wording changes.
 *
 * @param id a name that stays the same when the lesson is edited, or an empty string if the lesson
 *     gives no id
 * @param earlierWordings earlier wordings, which match work that was stored before there was an id
 */
public record Identity(String id, List<String> earlierWordings) {
  /** Reads an identity from the keys {@code id} and {@code was}. */
  public static Identity read(Yaml yaml, ProseReader prose, String fallback) {

    Stream<String> reworded =
        yaml.find("was").map(Yaml::items).orElse(List.of()).stream()
            .map(old -> prose.phrase(old).plain());
    Stream<String> reread =
        yaml.find("question").or(() -> yaml.find("text")).stream()
            .flatMap(words -> ProseReader.legacyWording(words).stream());
    return new Identity(
        yaml.textOr("id", fallback).strip(), Stream.concat(reworded, reread).toList());
  }

  public Identity withEarlierWordings(List<String> more) {
    return new Identity(id, Stream.concat(earlierWordings.stream(), more.stream()).toList());
  }

  public boolean is(String other) {
    return !id.isEmpty() && Words.equalsNormalized(id, other);
  }
}
