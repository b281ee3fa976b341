package shadelab.lesson.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shadelab.glsl.debug.Series;

/**
 * A value that a message may name, because the student can see its name in their own shader.
 *
 * @param text the code that reads the value, such as {@code bias} or {@code inMap.z}
 * @param variable the name of the variable alone, such as {@code inMap}
 */
record Named(String text, String variable, Series values) {
  /** Returns the solution's inputs, and the variables that the student sets before a line. */
  static List<Named> in(Run answer, Target target, int line) {
    return Stream.concat(target.inputs().stream(), definedIn(answer, line)).toList();
  }

  /** Returns the student's variables that are set before a line, each with its last value. */
  static Stream<Named> definedIn(Run answer, int line) {
    Map<String, Named> last = new LinkedHashMap<>();
    for (Site site : answer.ownSites()) {
      Statement statement = site.statement;
      if (site.isRoot() && site.line() < line && statement.loop.isEmpty()) {
        statement
            .variable
            .filter(
                variable ->
                    variable.name().equals(statement.name)
                        && answer.outline().definitions(variable).size() == 1)
            .ifPresent(
                variable ->
                    last.put(
                        statement.name,
                        new Named(statement.name, statement.name, answer.of(site))));
      }
    }
    return last.values().stream();
  }

  String quoted() {
    return "`" + text + "`";
  }
}
