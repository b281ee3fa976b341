package shadelab.release;

import java.util.LinkedHashSet;
import java.util.Set;

/** Statements of one line each. A later release may add to them, but must keep every one. */
record Facts(String prefix, Set<String> lines) {
  Facts() {
    this("", new LinkedHashSet<>());
  }

  /** The same list, whose further facts are about one part of this subject. */
  Facts about(String part) {
    return new Facts(prefix + part + " | ", lines);
  }

  void add(String fact) {
    lines.add((prefix + fact).replace("\n", "\\n").stripTrailing());
  }

  void add(String name, Object value) {
    add(name + " = " + value);
  }
}
