package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.debug.Replacement;

/**
 * The changes that move the whole range of a counted loop, such as from 0, 1, 2 to −1, 0, 1. Both
 * ends must move together, because a change of one end alone gives the wrong number of iterations.
 */
final class LoopShifts {
  private static final List<Integer> SHIFTS = List.of(-1, 1, -2);

  private LoopShifts() {}

  /**
   * Returns the changes for each shift of one loop, and for each shift of all the loops at once.
   */
  static List<List<Repair.Change>> of(Run answer) {
    List<List<Repair.Change>> all = new ArrayList<>();
    for (int shift : SHIFTS) {
      List<List<Repair.Change>> loops =
          answer.ownSites().stream()
              .filter(site -> site.isRoot() && site.statement.role == Statement.Role.LOOP_CONDITION)
              .flatMap(test -> shifted(test, shift, answer).stream())
              .toList();
      all.addAll(loops);
      if (loops.size() > 1) {
        all.add(loops.stream().flatMap(List::stream).toList());
      }
    }
    return all;
  }

  private static Optional<List<Repair.Change>> shifted(Site test, int shift, Run answer) {
    if (!(test.expr instanceof Expr.Binary)
        || !test.child(1).isNumber()
        || !answer.has(test.child(1))) {
      return Optional.empty();
    }
    return test.child(0).variable().stream()
        .flatMap(counter -> answer.outline().definitions(counter).stream())
        .filter(start -> start.isNumber() && answer.has(start))
        .findFirst()
        .map(
            start -> {
              double first = Values.anyNumber(answer.of(start));
              String sentences =
                  "the loop has the right number of iterations, but "
                      + test.child(0).quoted()
                      + " starts at "
                      + Example.number(first)
                      + ". It should start at "
                      + Example.number(first + shift)
                      + ", and its last value should be "
                      + Math.abs(shift)
                      + (shift < 0 ? " smaller." : " larger.");
              return Stream.of(start, test.child(1))
                  .map(
                      end ->
                          new Repair.Change(
                              end,
                              Edit.saying(
                                  Edit.Kind.WRONG_NUMBER,
                                  "shift " + end.expr.at(),
                                  Replacement.of((visit, i) -> visit.original(i) + shift),
                                  sentences),
                              Optional.empty()))
                  .toList();
            });
  }
}
