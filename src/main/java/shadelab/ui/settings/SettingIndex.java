package shadelab.ui.settings;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import shadelab.base.Words;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * A search index of a scene's settings. It matches their labels, symbols, parameter paths,
 * keywords, options and help texts.
 */
record SettingIndex(List<Entry> entries) {
  private static final int NO_MATCH = 100;

  /**
   * A setting and its tab.
   *
   * @param owners the name of the setting's light, or of its object and part. The list is empty for
   *     the selected light or object.
   * @param ownerLabel the displayed name of the setting's light or object
   */
  record Entry(
      ParameterPath path, SettingsTab tab, List<String> owners, Optional<String> ownerLabel) {
    String title() {
      return path.parameter().setting().label();
    }

    /** Returns where the setting is, such as "Light · Main light". */
    String location() {
      return Stream.of(Optional.of(Words.capitalize(Words.key(tab))), ownerLabel, path.partName())
          .flatMap(Optional::stream)
          .collect(joining(" · "));
    }
  }

  /**
   * Builds the index. A setting of a part, or of an unselected light or object, is found only if
   * the query names that part, light or object.
   */
  static SettingIndex of(Scene scene, String object, String light) {
    return new SettingIndex(
        Parameters.in(scene).stream()
            .map(
                path -> {
                  List<String> names = namesIn(path);
                  String chosen = path.isIn(Light.class) ? light : object;
                  return new Entry(
                      path,
                      SettingsTab.of(path),
                      names.equals(List.of(chosen)) ? List.of() : names,
                      path.ownerLabel(scene));
                })
            .toList());
  }

  /** Returns the settings that match every word of a query, with the best match first. */
  List<Entry> find(String typed) {
    List<String> words = words(typed);
    record Ranked(Entry entry, int rank) {}
    return entries.stream()
        .map(entry -> new Ranked(entry, rank(entry, words)))
        .filter(ranked -> !words.isEmpty() && ranked.rank() < NO_MATCH)
        .sorted(
            Comparator.comparingInt(Ranked::rank)
                .thenComparing(ranked -> !ranked.entry().path().parameter().setting().basic()))
        .map(Ranked::entry)
        .toList();
  }

  private static List<String> namesIn(ParameterPath path) {
    return Stream.concat(path.owner().stream(), path.partName().stream()).toList();
  }

  /**
   * Scores a match, where a lower score is better. Each word's score depends on the field that
   * contains the word, and on whether it matches a whole word or only a prefix.
   */
  private static int rank(Entry entry, List<String> typed) {
    List<String> owners = entry.owners();
    String ownerLabel = entry.path().isIn(Light.class) ? entry.ownerLabel().orElse("") : "";
    boolean namesLabel = !ownerLabel.isEmpty() && typed.containsAll(words(ownerLabel));
    if (!owners.isEmpty()
        && !namesLabel
        && !typed.containsAll(words(owners.get(owners.size() - 1)))) {
      return NO_MATCH;
    }
    Parameter parameter = entry.path().parameter();
    Setting setting = parameter.setting();
    List<List<String>> fields =
        Stream.of(
                setting.label() + " " + setting.symbol().replace("_", ""),
                entry.path().text(),
                setting.keywords()
                    + " "
                    + ownerLabel
                    + " "
                    + parameter.options().stream().map(Value::text).collect(joining(" ")),
                setting.help() + " " + entry.tab())
            .map(SettingIndex::words)
            .toList();
    if (typed.equals(words(setting.label())) || typed.equals(fields.get(1))) {
      return 0;
    }
    int sum = 1;
    for (String word : typed) {
      sum +=
          IntStream.range(0, 2 * fields.size())
              .filter(
                  i ->
                      fields.get(i / 2).stream()
                          .anyMatch(i % 2 == 0 ? word::equals : known -> known.startsWith(word)))
              .findFirst()
              .orElseGet(
                  () ->
                      fields.get(0).stream().anyMatch(known -> isMistyped(word, known))
                          ? 2 * fields.size()
                          : NO_MATCH);
    }
    return sum;
  }

  /**
   * Returns whether a typed word is within a small Levenshtein distance of a known word. Two
   * swapped letters count as two edits.
   */
  private static boolean isMistyped(String typed, String known) {
    return typed.length() > 4
        && new LevenshteinDistance(typed.length() > 6 ? 2 : 1).apply(typed, known) >= 0;
  }

  private static List<String> words(String text) {
    return Stream.of(
            text.toLowerCase(Locale.ROOT).replaceAll("colour?", "color").split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
