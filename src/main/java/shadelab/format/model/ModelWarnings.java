package shadelab.format.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import shadelab.format.file.Bundled;
import shadelab.support.InputException;
import shadelab.support.Numbers;

/**
 * What a reader left out of a model. Repeats are counted, and reported once at their first line.
 */
final class ModelWarnings {
  private static final int MOST = 50;

  private final Map<String, Note> notes = new LinkedHashMap<>();

  private record Note(Path file, int line, int count) {}

  void add(Path file, int line, String what) {
    if (notes.size() < MOST || notes.containsKey(what)) {
      notes.merge(
          what,
          new Note(file, line, 1),
          (first, again) -> new Note(first.file(), first.line(), first.count() + 1));
    }
  }

  /** Runs optional work, such as loading a texture. If it fails, that is only a warning. */
  <T> Optional<T> attempt(Path file, int line, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException fault) {
      add(file, line, fault.text() + "; shown without it");
      return Optional.empty();
    }
  }

  List<String> list() {
    return notes.entrySet().stream()
        .map(
            entry -> {
              Note note = entry.getValue();
              return InputException.located(
                  Bundled.display(note.file()),
                  note.line(),
                  entry.getKey()
                      + (note.count() > 1 ? " (" + Numbers.count(note.count()) + " times)" : ""));
            })
        .toList();
  }
}
