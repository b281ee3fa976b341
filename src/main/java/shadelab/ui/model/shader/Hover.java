package shadelab.ui.model.shader;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.Span;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Trace;
import shadelab.inspect.explain.BuiltInHelp;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.pixel.ExpressionValues;

/**
 * What the editor says about the code under the pointer.
 *
 * @param from the index of the first character of the code that is described
 * @param to the index just after that code
 * @param code the type, the code and the value, to be shown in the font for code
 * @param notes the sentences under the code
 */
public record Hover(int from, int to, String code, List<String> notes) {
  private static final int MAX_CODE_LENGTH = 44;
  private static final int MAX_LINES = 10;
  private static final String HOW_TO_PIN = "Click a pixel in the picture to see the value there.";
  private static final String TOO_LONG =
      "This run is too long to keep the value of every expression. Step to an earlier place in the"
          + " run to see a value.";

  /**
   * Describes the declared variable or the smallest expression that contains a character.
   *
   * @param trace the run of the pinned pixel, up to the debugger's current step
   * @param isWholeRun false if the trace ends at a step before the end of the run
   */
  public static Optional<Hover> at(
      String source, TranslationUnit unit, int index, Optional<Trace> trace, boolean isWholeRun) {
    int line = 1 + (int) source.chars().limit(index).filter(letter -> letter == '\n').count();
    if (trace.filter(run -> run.evaluations().size() >= Trace.MAX_EVALUATIONS).isPresent()) {
      // The last recorded value would not be the last value that the shader computed.
      return at(source, unit, index, Optional.empty(), isWholeRun)
          .map(hover -> new Hover(hover.from, hover.to, hover.code, List.of(TOO_LONG)));
    }
    Optional<ExpressionValues> values = trace.map(run -> new ExpressionValues(unit, run));
    Describer describer = new Describer(source, values, isWholeRun);
    return unit.variables().stream()
        .filter(variable -> !variable.isBuiltIn())
        .filter(variable -> contains(new Span(variable.at(), variable.at()), source, line, index))
        .findFirst()
        .map(describer::declaration)
        .or(
            () ->
                unit.spans().entrySet().stream()
                    .filter(entry -> contains(entry.getValue(), source, line, index))
                    .min(
                        Comparator.comparingInt(
                                (Map.Entry<Expr, Span> entry) ->
                                    entry.getValue().textIn(source).length())
                            // All the expressions of a macro have the same span.
                            .thenComparingInt(entry -> -nodeCount(entry.getKey())))
                    .map(entry -> describer.expression(entry.getKey(), entry.getValue())));
  }

  /** Describes a name on a line that has not compiled yet, and therefore has no values. */
  public static Optional<Hover> ofName(String text, int index, Optional<TranslationUnit> unit) {
    int from = Completions.wordStart(text, index);
    int to = Completions.wordEnd(text, index);
    String name = text.substring(from, to);
    String detail = Completions.describe(name, unit).detail();
    if (!detail.startsWith("(")) {
      return Optional.of(new Hover(from, to, "(" + detail + ") " + name, List.of()))
          .filter(unused -> !detail.isEmpty());
    }
    String help = BuiltInHelp.of(Signature.named(name).get(0).function());
    return Optional.of(new Hover(from, to, name + detail, List.of(help)));
  }

  private static boolean contains(Span span, String source, int line, int index) {
    return span.first().line() <= line
        && line <= span.last().line()
        && span.from(source) <= index
        && index < span.to(source);
  }

  private static int nodeCount(Expr expression) {
    return 1 + expression.children().stream().mapToInt(Hover::nodeCount).sum();
  }

  private record Describer(String source, Optional<ExpressionValues> values, boolean isWholeRun) {
    Hover declaration(Variable variable) {
      return describe(
          new Span(variable.at(), variable.at()),
          variable.name(),
          variable.type(),
          values.flatMap(all -> all.declared(variable)),
          values.flatMap(all -> all.current(variable)),
          new ArrayList<>());
    }

    Hover expression(Expr expression, Span span) {
      List<String> notes = new ArrayList<>();
      if (expression instanceof Expr.BuiltInCall call) {
        notes.add(BuiltInHelp.of(call.function()));
      }
      String text = span.textIn(source).replaceAll("\\s+", " ");
      if (expression instanceof Expr.Assign assign) {
        text = ExprPrinter.of(assign.target());
      } else if (text.length() > MAX_CODE_LENGTH) {
        text = "the marked code";
      }
      return describe(
          span,
          text,
          expression.type(),
          values.flatMap(all -> all.of(expression)),
          expression instanceof Expr.VariableRef reference
              ? values.flatMap(all -> all.current(reference.variable()))
              : Optional.empty(),
          notes);
    }

    /**
     * Builds the hover.
     *
     * @param current the variable's value now, which is shown if the code itself has no value yet
     */
    private Hover describe(
        Span span,
        String text,
        Type type,
        Optional<ExpressionValues.Value> value,
        Optional<List<Double>> current,
        List<String> notes) {
      boolean hasValue = type.size() > 0 && !(type instanceof Type.Sampler);
      Optional<List<Double>> numbers =
          value.map(ExpressionValues.Value::numbers).or(() -> current).filter(unused -> hasValue);
      if (values.isEmpty() && hasValue) {
        notes.add(HOW_TO_PIN);
      } else if (numbers.isEmpty() && hasValue) {
        notes.add(
            isWholeRun
                ? "This code computed no value for the pinned pixel."
                : "This code has not run yet at the current step.");
      } else if (value.isEmpty() && hasValue) {
        notes.add(
            isWholeRun
                ? "This is the variable's last value."
                : "This is the variable's value at the current step.");
      }
      value.filter(unused -> hasValue).flatMap(Describer::repetition).ifPresent(notes::add);
      String code = numbers.map(found -> ShaderValues.named(text, type, found)).orElse(text);
      if (code.lines().count() > MAX_LINES) {
        code = code.lines().limit(MAX_LINES).collect(joining("\n"));
        notes.add("To see the rest, click the label beside the line that sets this variable.");
      }
      return new Hover(span.from(source), span.to(source), "(" + type + ") " + code, notes);
    }

    private static Optional<String> repetition(ExpressionValues.Value value) {
      if (value.skippedLast()) {
        return Optional.of(
            "The last run of this line skipped this code, so the value is from an earlier run.");
      }
      return Optional.of(value.runs())
          .filter(runs -> runs > 1)
          .map(
              runs ->
                  "This code has run "
                      + Numbers.count(runs)
                      + " times. The value is from the last time.");
    }
  }
}
