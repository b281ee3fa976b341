package shadelab.ui.model.shader;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.TypeNames;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.parse.BuiltInVariables;
import shadelab.glsl.parse.Keywords;
import shadelab.glsl.preprocess.Lexer;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.Token;
import shadelab.scene.binding.InputSource;

/** Finds the code completions for the word at the caret. */
public final class Completions {
  private static final int MAX_COMPLETIONS = 8;

  private Completions() {}

  /** A suggested name. The detail is a variable's type or one signature of a function. */
  public record Completion(String name, String detail) {}

  /**
   * Returns the completions at the caret. The shader's own names come before the built-in names,
   * and shorter names come before longer names.
   *
   * @param unit the AST of the last text that compiled. A name that is newer than that text has no
   *     type.
   */
  public static List<Completion> at(
      String text, int caret, ShaderStage stage, Optional<TranslationUnit> unit) {
    int start = wordStart(text, caret);
    String typed = text.substring(start, caret);
    List<Lexer.Lexeme> tokens = Lexer.scan(text);
    if (tokens.stream()
        .anyMatch(
            placed ->
                placed.from() < caret
                    && caret <= placed.to()
                    && (placed.token().kind() == Token.Kind.COMMENT
                        || placed.token().kind() == Token.Kind.NUMBER))) {
      return List.of();
    }
    Stream<List<Completion>> groups =
        start > 0 && text.charAt(start - 1) == '.'
            ? Stream.of(members(text.substring(0, start - 1), unit))
            : Stream.of(
                IntStream.range(1, tokens.size())
                    .filter(i -> tokens.get(i).token().isWord() && tokens.get(i).from() != start)
                    .mapToObj(
                        i ->
                            Optional.of(describe(tokens.get(i).token().text(), unit))
                                .filter(
                                    completion ->
                                        !completion.detail().isEmpty()
                                            || declares(tokens.get(i - 1).token())))
                    .flatMap(Optional::stream)
                    .toList(),
                Stream.of(Signature.names(), TypeNames.all(), BuiltInVariables.names(stage))
                    .flatMap(Collection::stream)
                    .sorted()
                    .map(name -> describe(name, unit))
                    .toList(),
                Keywords.all().stream().sorted().map(name -> new Completion(name, "")).toList(),
                InputSource.FIXED.values().stream()
                    .filter(
                        source ->
                            !(stage == ShaderStage.VERTEX
                                ? source instanceof InputSource.SurfaceValue
                                : source instanceof InputSource.MeshAttribute))
                    .map(source -> new Completion(source.text(), "declare it to use it"))
                    .toList());
    Set<String> seen = new HashSet<>();
    return groups
        .flatMap(
            group ->
                group.stream()
                    .filter(
                        completion ->
                            completion.name().regionMatches(true, 0, typed, 0, typed.length()))
                    .sorted(
                        Comparator.comparing(
                                (Completion completion) -> !completion.name().startsWith(typed))
                            .thenComparing(completion -> completion.name().length())))
        .filter(completion -> seen.add(completion.name()))
        .limit(MAX_COMPLETIONS)
        .toList();
  }

  public static int wordEnd(String text, int caret) {
    int end = caret;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public static int wordStart(String text, int caret) {
    int start = caret;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /**
   * Describes a name by its variable's type, or by a signature of the built-in function. The
   * signature for vec3 is preferred.
   */
  public static Completion describe(String name, Optional<TranslationUnit> unit) {
    return new Completion(
        name,
        variable(name, unit)
            .map(variable -> variable.type().toString())
            .or(
                () ->
                    Signature.named(name).stream()
                        .min(
                            Comparator.comparing(
                                signature -> !signature.parameters().get(0).equals(Type.vec(3))))
                        .map(
                            signature ->
                                signature.parameters().stream()
                                    .map(Type::toString)
                                    .collect(joining(", ", "(", ") → " + signature.result()))))
            .orElse(""));
  }

  /**
   * Returns whether the word after this token is being declared. Only declared names are suggested,
   * so that a typing error is never suggested.
   */
  private static boolean declares(Token before) {
    return before.isWord() && !before.is("return") && !before.is("else");
  }

  private static Optional<Variable> variable(String name, Optional<TranslationUnit> unit) {
    return unit.flatMap(translationUnit -> translationUnit.variable(name));
  }

  /**
   * Returns the fields of the struct at the end of a text. The struct may be an element of an
   * array.
   */
  private static List<Completion> members(String before, Optional<TranslationUnit> unit) {
    int end = before.endsWith("]") ? Math.max(0, before.lastIndexOf('[')) : before.length();
    return variable(before.substring(wordStart(before, end), end), unit).stream()
        .map(
            variable ->
                variable.type() instanceof Type.Array array ? array.element() : variable.type())
        .flatMap(
            type -> type instanceof Type.Struct struct ? struct.fields().stream() : Stream.empty())
        .map(field -> new Completion(field.name(), field.type().toString()))
        .toList();
  }
}
