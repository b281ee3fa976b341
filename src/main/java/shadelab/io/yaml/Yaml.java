package shadelab.io.yaml;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.scene.parameter.Parameter;

/**
 * A node of a YAML document. Each node records its file and line, so that error messages can give
 * the location.
 */
public sealed interface Yaml {
  Location location();

  /** A file name and a line number. */
  record Location(String file, int line) {
    /** The location of nodes that the program builds for writing. */
    public static final Location NOWHERE = new Location("", 0);

    public InputException error(String reason) {
      return new InputException(file, line, reason);
    }

    /** Runs work, and adds this location to any {@link InputException} that it throws. */
    public <T> T locateErrors(Supplier<T> work) {
      try {
        return work.get();
      } catch (InputException error) {
        throw error.at(file, line);
      }
    }
  }

  /**
   * A single value, stored as the text that was typed. The text is empty if the value was left out.
   */
  record Scalar(@Override Location location, String value) implements Yaml {}

  /** A list of values. */
  record Sequence(@Override Location location, List<Yaml> values) implements Yaml {}

  /** A group of keys with their values, in the order of the document. */
  record Mapping(@Override Location location, List<Entry> pairs) implements Yaml {}

  /** A key and its value. The location is the location of the key. */
  record Entry(Location location, String key, Yaml value) {}

  static Yaml of(String text) {
    return new Scalar(Location.NOWHERE, text);
  }

  static Yaml of(List<Entry> entries) {
    return new Mapping(Location.NOWHERE, entries);
  }

  static Entry entry(String key, Yaml value) {
    return new Entry(Location.NOWHERE, key, value);
  }

  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.value().isBlank();
  }

  /** Returns the text of a scalar. Throws an {@link InputException} for a list or a mapping. */
  default String text() {
    if (this instanceof Scalar scalar) {
      return scalar.value();
    }
    throw location()
        .error(
            "a single value is expected here, not a "
                + (this instanceof Sequence ? "list" : "group of keys")
                + "; if it is text with a colon or brackets, put it in quotes");
  }

  default double number() {
    return location().locateErrors(() -> Numbers.parse(text()));
  }

  default boolean flag() {
    return location().locateErrors(() -> Parameter.parseBoolean(text().strip()));
  }

  /**
   * Returns the items of a list. A single value is treated as a list with one item, and a blank
   * value as an empty list.
   */
  default List<Yaml> items() {
    return this instanceof Sequence sequence
        ? sequence.values()
        : isBlank() ? List.of() : List.of(this);
  }

  default List<Entry> entries() {
    if (this instanceof Mapping mapping) {
      return mapping.pairs();
    }
    if (items().isEmpty()) {
      return List.of();
    }
    throw location()
        .error(
            "`key: value` pairs are expected here, not "
                + (this instanceof Scalar scalar
                    ? Words.quote(scalar.value()) + " (a space must follow each colon)"
                    : "a list"));
  }

  /** Returns the value of a key, ignoring letter case. */
  default Optional<Yaml> find(String key) {
    return entries().stream()
        .filter(entry -> Words.equalsLoosely(entry.key(), key))
        .map(Entry::value)
        .findFirst();
  }

  default Yaml require(String key) {
    return find(key)
        .filter(value -> !value.isBlank())
        .orElseThrow(() -> location().error("`" + key + "` is missing here"));
  }

  default String textOr(String key, String fallback) {
    return find(key).map(Yaml::text).orElse(fallback);
  }

  /** Checks that this mapping has no keys other than the given keys, and returns the mapping. */
  default Yaml requireOnlyKeys(String... keys) {
    ErrorCollector.map(
        entries(),
        entry ->
            entry
                .location()
                .locateErrors(() -> Words.choose("key", entry.key(), List.of(keys), key -> key)));
    return this;
  }

  /**
   * Throws an {@link InputException} if the document's format is invalid or newer than {@code
   * newest}. A document without a {@code format} key is treated as format 1.
   */
  default void requireFormat(String what, int newest) {
    find("format")
        .ifPresent(
            node -> {
              double format = node.number();
              if (format > newest) {
                throw node.location()
                    .error(
                        "this "
                            + what
                            + " is in format "
                            + node.text()
                            + ", from a newer Shadelab; this version of Shadelab reads up to format"
                            + " "
                            + newest);
              }
              if (format < 1 || format != Math.rint(format)) {
                throw node.location()
                    .error(
                        "there is no format " + node.text() + "; write `format: " + newest + "`");
              }
            });
  }
}
