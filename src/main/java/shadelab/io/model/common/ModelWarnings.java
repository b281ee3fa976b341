package shadelab.io.model.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.file.Bundled;

/**
 * Collects warnings about the parts of a model that were not loaded. A repeated warning is reported
 * once, with a count and the line where it first occurred.
 */
public final class ModelWarnings {
  private static final int MAX_WARNINGS = 50;
  private static final int MAX_OMITTED_LISTED = 12;

  private final Map<String, Occurrences> occurrences = new LinkedHashMap<>();

  private final Set<String> omitted = new LinkedHashSet<>();
  private final List<String> general = new ArrayList<>();
  private final Path model;

  private record Occurrences(Path file, int line, int count) {}

  public ModelWarnings(Path model) {
    this.model = model;
  }

  /**
   * Records an unsupported feature that affects the model's appearance. All such features are
   * listed in a single warning.
   */
  public void omit(String what) {
    omitted.add(what);
  }

  /**
   * Adds a warning about the whole model. The limit on the number of warnings does not apply to it.
   */
  public void add(String what) {
    general.add(what);
  }

  public void add(Path file, int line, String what) {
    if (occurrences.size() < MAX_WARNINGS || occurrences.containsKey(what)) {
      occurrences.merge(
          what,
          new Occurrences(file, line, 1),
          (first, again) -> new Occurrences(first.file(), first.line(), first.count() + 1));
    }
  }

  /**
   * Runs optional work, such as loading a texture. A failure adds a warning and gives an empty
   * result.
   */
  public <T> Optional<T> attempt(Path file, int line, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException error) {
      add(file, line, error.text() + "; the model is shown without it");
      return Optional.empty();
    }
  }

  public List<String> list() {
    Stream<String> summary =
        Stream.concat(
                general.stream(),
                omitted.isEmpty()
                    ? Stream.empty()
                    : Stream.of(
                        "the model is shown without its "
                            + Words.joinWithAnd(List.copyOf(omitted), MAX_OMITTED_LISTED)))
            .map(what -> InputException.located(Bundled.display(model), 0, what));
    Stream<String> located =
        occurrences.entrySet().stream()
            .map(
                entry -> {
                  Occurrences occurrence = entry.getValue();
                  return InputException.located(
                      Bundled.display(occurrence.file()),
                      occurrence.line(),
                      entry.getKey()
                          + (occurrence.count() > 1
                              ? " (" + Numbers.count(occurrence.count()) + " times)"
                              : ""));
                });
    return Stream.concat(summary, located).toList();
  }
}
