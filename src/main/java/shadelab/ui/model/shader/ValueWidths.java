package shadelab.ui.model.shader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.TypeNames;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.preprocess.Lexer;
import shadelab.glsl.preprocess.Token;

/**
 * Estimates how wide the debugger's labels on each line will be. The editor reserves that room in
 * advance, so that no line moves when a pixel is pinned. The estimate uses only the tokens, because
 * it must not change while a half-typed line has errors.
 */
public final class ValueWidths {
  /** The usual maximum length of a number, as in "-0.123". */
  private static final int NUMBER = 6;

  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", "++", "--");

  /**
   * Without an initializer, only inputs, uniforms and parameters get a value where they are
   * declared.
   */
  private static final Set<String> RECEIVERS = Set.of("in", "uniform", "varying", "attribute", "(");

  private final Map<String, Type> types =
      new HashMap<>(Map.of("gl_Position", Type.vec(4), "gl_FragColor", Type.vec(4)));
  private final Set<String> structs = new HashSet<>();
  private Type returnType = Type.Special.VOID;

  /** Whether the current line may run more than once, and may therefore get a count. */
  private boolean repeats;

  private ValueWidths() {}

  /** Returns the length, in characters, of each label. The keys are line numbers from 1. */
  public static Map<Integer, List<Integer>> of(String text) {
    ValueWidths reader = new ValueWidths();
    Map<Integer, List<Integer>> widths = new HashMap<>();
    Lexer.scan(text).stream()
        .map(Lexer.Lexeme::token)
        .filter(token -> token.kind() != Token.Kind.COMMENT && token.kind() != Token.Kind.LINE_END)
        .collect(
            Collectors.groupingBy(token -> token.at().line(), TreeMap::new, Collectors.toList()))
        .forEach((line, tokens) -> widths.put(line, reader.readLine(tokens)));
    return widths;
  }

  private List<Integer> readLine(List<Token> tokens) {
    List<Integer> widths = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Optional<Type> declaring = Optional.empty();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i).text();
      String previous = i > 0 ? tokens.get(i - 1).text() : "";
      String next = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
      depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
      if (!tokens.get(i).isWord() || previous.equals(".") || TypeNames.find(word).isPresent()) {
        continue;
      }
      // The label of a struct is as wide as the label of a matrix.
      Optional<Type> type =
          structs.contains(previous) ? Optional.of(Type.mat(4, 4)) : TypeNames.find(previous);
      if (previous.equals("struct")) {
        structs.add(word);
      } else if (next.equals("(") && (type.isPresent() || previous.equals("void"))) {
        returnType = type.orElse(Type.Special.VOID);
        repeats = !word.equals("main");
      } else if (type.isPresent()
          || (previous.equals(",") && depth == 0 && declaring.isPresent())) {
        declaring = type.isPresent() ? type : declaring;
        types.put(word, declaring.orElseThrow());
        names.add(word);
      } else if (ASSIGNMENTS.contains(next) || (i == 0 && (next.equals(".") || next.equals("[")))) {
        names.add(word);
      } else {
        keywordWidth(word).ifPresent(widths::add);
      }
    }
    boolean receivesValues =
        tokens.stream().anyMatch(token -> assigns(token) || RECEIVERS.contains(token.text()));
    if (!receivesValues || tokens.get(0).is("#")) {
      return widths;
    }
    List<String> distinct = names.stream().distinct().toList();
    // The only variable that a statement sets can be shown without its name.
    boolean needsNames = distinct.size() > 1 || tokens.stream().noneMatch(ValueWidths::assigns);
    for (String name : distinct) {
      Type type = types.getOrDefault(name, Type.Basic.FLOAT);
      if (!(type instanceof Type.Sampler)) {
        widths.add((needsNames ? name.length() + 3 : 2) + width(type));
      }
    }
    if (repeats && !widths.isEmpty()) {
      widths.add("×9".length());
    }
    return widths;
  }

  private static boolean assigns(Token token) {
    return ASSIGNMENTS.contains(token.text());
  }

  private Optional<Integer> keywordWidth(String word) {
    if (word.equals("for") || word.equals("while") || word.equals("do")) {
      repeats = true;
      return Optional.of("3 × 3 iterations".length());
    }
    if (word.matches("(texture|texelFetch|shadow2D)(?!Size)([A-Z2]\\w*)?")) {
      return Optional.of("9 texels".length());
    }
    return word.equals("return")
        ? Optional.of("returns ".length() + width(returnType))
        : word.equals("if") ? Optional.of("false".length()) : Optional.empty();
  }

  /** Returns the usual maximum length of a value of a type. */
  public static int width(Type type) {
    return type.size() > Watch.MAX_COMPONENTS
        ? "(…)".length()
        : type.size() <= 1 ? NUMBER : type.size() * (NUMBER + 2);
  }
}
