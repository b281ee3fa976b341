package shadelab.glsl.preprocess;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.base.Words;

/**
 * The preprocessor. It executes the directives, which are the lines that start with {@code #}, and
 * expands macros in all other lines.
 */
public final class Preprocessor {
  private static final Set<Integer> DESKTOP_VERSIONS =
      Set.of(110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460);
  private static final List<String> DIRECTIVES =
      List.of(
          "version",
          "define",
          "undef",
          "if",
          "ifdef",
          "ifndef",
          "elif",
          "else",
          "endif",
          "extension",
          "pragma",
          "error",
          "line");

  private static final Pattern BACKSLASH_BEFORE_CODE = Pattern.compile("\\\\\\n\\h*+(?!//)\\S");

  private final Diagnostics diagnostics;
  private final Macros macros;
  private final List<Token> output = new ArrayList<>();
  private final List<Token> unexpanded = new ArrayList<>();
  private final List<List<Token>> pragmas = new ArrayList<>();
  private final Map<Integer, String> comments = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private Dialect dialect = Dialect.ANY;
  private boolean started;

  /**
   * The preprocessor's output, which is the parser's input.
   *
   * @param tokens the tokens after macro expansion. The last token has the kind {@code END}
   * @param comments the text of each {@code //} comment, by line number
   */
  public record Result(
      List<Token> tokens,
      Dialect dialect,
      List<List<Token>> pragmas,
      Map<Integer, String> comments) {}

  /**
   * The current branch of an open {@code #if}. {@code settled} is true when no later branch of the
   * same {@code #if} can be taken.
   */
  private record Branch(Token opener, boolean taken, boolean settled, boolean last) {}

  private Preprocessor(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    macros = new Macros(diagnostics);
    macros.predefine("__FILE__", 0);
    macros.predefine("__VERSION__", Dialect.ANY.version());
    Dialect.EXTENSIONS.keySet().forEach(name -> macros.predefine(name, 1));
  }

  /**
   * Preprocesses a shader. {@link Lexer#continuesComments} explains the parameter {@code
   * continuesComments}.
   */
  public static Result run(String source, boolean continuesComments, Diagnostics diagnostics) {
    if (source.length() > Limits.SHADER_CHARACTERS) {
      throw diagnostics.fatal(
          new Position((int) source.substring(0, Limits.SHADER_CHARACTERS).lines().count(), 1, 1),
          "the shader is too long; the limit is "
              + Numbers.count(Limits.SHADER_CHARACTERS)
              + " characters");
    }
    return new Preprocessor(diagnostics).read(source, continuesComments);
  }

  private Result read(String source, boolean continuesComments) {
    List<Token> line = new ArrayList<>();
    for (Lexer.Lexeme lexeme : Lexer.scan(source, continuesComments)) {
      Token token = lexeme.token();
      switch (token.kind()) {
        case COMMENT -> {
          comment(token);
          warnOfBackslash(source, lexeme, continuesComments);
        }
        case LINE_END, END -> {
          processLine(line);
          line = new ArrayList<>();
        }
        default -> line.add(token);
      }
    }
    flush();
    if (!branches.isEmpty()) {
      Token opener = branches.element().opener();
      throw diagnostics.fatal(opener.at(), "this `#" + opener.text() + "` has no `#endif`");
    }
    output.add(
        new Token(
            Token.Kind.END,
            "",
            output.isEmpty() ? Position.START : output.get(output.size() - 1).at(),
            true));
    return new Result(output, dialect, pragmas, comments);
  }

  private void comment(Token token) {
    if (token.text().startsWith("//")) {
      comments.put(token.at().line(), token.text().substring(2).strip());
    } else if (token.text().length() < 4 || !token.text().endsWith("*/")) {
      throw diagnostics.fatal(
          new Position(token.at().line(), token.at().column(), 2),
          "this comment is never closed; end it with `*/`");
    }
  }

  /**
   * Warns about a {@code //} comment that ends in a backslash, if the next line contains code.
   * Compilers disagree about whether that line belongs to the comment.
   */
  private void warnOfBackslash(String source, Lexer.Lexeme comment, boolean continues) {
    if (!comment.token().text().startsWith("//")) {
      return;
    }
    Matcher joint = BACKSLASH_BEFORE_CODE.matcher(source);
    int lineEnd = source.indexOf('\n', comment.to() + (continues ? 0 : 1));
    if (joint.region(comment.from(), lineEnd < 0 ? source.length() : lineEnd).find()) {
      diagnostics.warn(
          comment.token().at(),
          continues
              ? "this comment ends in a backslash, so the next line is part of the comment; remove"
                  + " the backslash if that line is code"
              : "this comment ends in a backslash; the next line is still read as code, but some"
                  + " compilers skip it, so remove the backslash");
    }
  }

  private void processLine(List<Token> line) {
    if (line.isEmpty()) {
      return;
    }
    if (line.get(0).is("#")) {
      if (line.size() > 1) {
        flush();
        directive(line.get(1), line.subList(2, line.size()));
      }
    } else if (isActive()) {
      unexpanded.addAll(line);
    }
    started = true;
  }

  private void flush() {
    output.addAll(macros.expand(unexpanded));
    unexpanded.clear();
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.element().taken();
  }

  private void directive(Token name, List<Token> arguments) {
    switch (name.text()) {
      case "if", "ifdef", "ifndef" -> {
        boolean taken = isActive() && evaluateCondition(name, arguments);
        branches.push(new Branch(name, taken, taken || !isActive(), false));
      }
      case "elif", "else", "endif" -> {
        Branch old = branches.poll();
        if (old == null || (old.last() && !name.is("endif"))) {
          throw diagnostics.fatal(
              name.at(),
              "this `#"
                  + name.text()
                  + "` "
                  + (old == null ? "has no `#if` before it" : "comes after the `#else`"));
        }
        if (!name.is("endif")) {
          boolean taken = !old.settled() && (name.is("else") || evaluateCondition(name, arguments));
          branches.push(new Branch(old.opener(), taken, old.settled() || taken, name.is("else")));
        }
      }
      default -> {
        if (isActive()) {
          execute(name, arguments);
        }
      }
    }
  }

  private void execute(Token name, List<Token> arguments) {
    switch (name.text()) {
      case "version" -> version(name, arguments);
      case "define" ->
          define(userMacroName(name, arguments), arguments.subList(1, arguments.size()));
      case "undef" -> macros.undefine(userMacroName(name, arguments).text());
      case "extension" -> extension(name, arguments);
      case "pragma" -> pragmas.add(arguments);
      case "error" ->
          diagnostics.error(
              name.at(),
              "`#error`"
                  + (arguments.isEmpty() ? " is reached" : ": " + Words.quote(textOf(arguments))));
      case "line" -> {
        long next =
            new DirectiveExpression(macros.expand(arguments), name, diagnostics, true)
                .evaluateFirst();
        macros.shiftLines(
            (int) next - name.at().line() - (dialect.es() || dialect.version() >= 330 ? 1 : 0));
      }
      case "include" ->
          throw diagnostics.fatal(
              name.at(),
              "`#include` is not supported, since a shader can reach no file; paste the text in");
      default ->
          diagnostics.error(
              name.at(),
              Words.quote("#" + name.text())
                  + " is not a directive; "
                  + Words.nearest(name.text(), DIRECTIVES)
                      .map(near -> "did you mean `#" + near + "`?")
                      .orElse("a comment starts with `//`"));
    }
  }

  private boolean evaluateCondition(Token directive, List<Token> arguments) {
    if (directive.is("ifdef") || directive.is("ifndef")) {
      return macros.has(macroName(directive, arguments).text()) == directive.is("ifdef");
    }
    List<Token> replaced = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Token token = arguments.get(i);
      if (token.is("defined")) {
        boolean bracketed =
            i + 3 < arguments.size()
                && arguments.get(i + 1).is("(")
                && arguments.get(i + 3).is(")");
        Token name = macroName(token, arguments.subList(i + (bracketed ? 2 : 1), arguments.size()));
        token = Macros.number(macros.has(name.text()) ? 1 : 0, token.at());
        i += bracketed ? 3 : 1;
      }
      replaced.add(token);
    }
    return new DirectiveExpression(macros.expand(replaced), directive, diagnostics, dialect.es())
            .evaluateLine()
        != 0;
  }

  private Token macroName(Token directive, List<Token> arguments) {
    if (arguments.isEmpty() || !arguments.get(0).isWord()) {
      throw diagnostics.fatal(directive.at(), "a macro's name must follow " + directive.quoted());
    }
    return arguments.get(0);
  }

  private Token userMacroName(Token directive, List<Token> arguments) {
    Token name = macroName(directive, arguments);
    if (name.text().matches("GL_.*|defined|__(LINE|FILE|VERSION)__")) {
      diagnostics.error(name.at(), name.quoted() + " is reserved for OpenGL; choose another name");
    }
    return name;
  }

  private void define(Token name, List<Token> arguments) {
    Optional<List<String>> parameters = Optional.empty();
    List<Token> body = arguments;
    if (!arguments.isEmpty() && arguments.get(0).is("(") && !arguments.get(0).afterSpace()) {
      int close = arguments.stream().map(Token::text).toList().indexOf(")");
      List<Token> inside = arguments.subList(1, Math.max(1, close));
      List<String> names =
          inside.stream().filter(Token::isWord).map(Token::text).distinct().toList();
      if (close < 0
          || names.size() > Limits.SHADER_NESTING
          || !inside.stream()
              .map(Token::text)
              .collect(joining(" "))
              .equals(String.join(" , ", names))) {
        throw diagnostics.fatal(
            name.at(),
            "a macro's parameters are different names between commas, as in `#define MIX(a, b)`");
      }
      parameters = Optional.of(names);
      body = arguments.subList(close + 1, arguments.size());
    }
    if (!body.isEmpty() && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
      diagnostics.error(name.at(), "`##` needs a word on each side");
    } else if (body.size() == 2
        && (body.get(0).is("=")
            || (body.get(0).kind() == Token.Kind.NUMBER && body.get(1).is(";")))) {
      diagnostics.warn(
          name.at(),
          "the `=` or `;` becomes part of "
              + name.quoted()
              + "; a macro is written `#define NAME value`");
    }
    macros.define(name, new Macros.Macro(parameters, List.copyOf(body)));
  }

  private void version(Token directive, List<Token> arguments) {
    if (started) {
      throw diagnostics.fatal(
          directive.at(), "`#version` must be the first line, apart from comments");
    }
    String text = textOf(arguments);
    Matcher parts = Pattern.compile("(\\d{3})(?: (es|core|compatibility))?").matcher(text);
    int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    boolean es = text.equals("100") || text.matches("3[012]0 es");
    if (!es
        && !(DESKTOP_VERSIONS.contains(number)
            && !text.endsWith("es")
            && (number >= 150 || arguments.size() == 1))) {
      throw diagnostics.fatal(
          directive.at(),
          (text.isEmpty() ? "the number is missing" : "there is no version " + Words.quote(text))
              + "; write `#version 330` or `#version 300 es`");
    }
    dialect = new Dialect(number, es, true, Set.of());
    macros.predefine("__VERSION__", number);
    if (es) {
      macros.predefine("GL_ES", 1);
    } else if (number >= 150) {
      macros.predefine(
          text.endsWith("compatibility") ? "GL_compatibility_profile" : "GL_core_profile", 1);
    }
    if (es || number >= 130) {
      macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
    }
  }

  private void extension(Token directive, List<Token> arguments) {
    if (arguments.size() != 3
        || !arguments.get(1).is(":")
        || !arguments
            .get(2)
            .text()
            .matches("warn|disable" + (arguments.get(0).is("all") ? "" : "|require|enable"))) {
      diagnostics.error(directive.at(), "write this directive as `#extension NAME : enable`");
      return;
    }
    Token name = arguments.get(0);
    Set<Feature> added = Dialect.EXTENSIONS.get(name.text());
    String missing = "the extension " + name.quoted() + " is not supported";
    if (name.is("all") || arguments.get(2).is("disable")) {
      return;
    }
    if (added != null) {
      dialect = dialect.with(added);
    } else if (arguments.get(2).is("require")) {
      diagnostics.error(name.at(), missing);
    } else {
      diagnostics.warn(name.at(), missing);
    }
  }

  private static String textOf(List<Token> tokens) {
    return tokens.stream()
        .map(token -> (token.afterSpace() ? " " : "") + token.text())
        .collect(joining())
        .strip();
  }
}
