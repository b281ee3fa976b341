package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Interpolation;
import shadelab.glsl.ast.Span;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Dialect;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.Preprocessor;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/** The state that all the parser's classes share while they parse one shader. */
final class ParserContext {
  /**
   * The maximum total number of components that may be read while evaluating constant expressions.
   */
  private static final int MAX_CONSTANT_WORK = 2_000_000;

  final ShaderStage stage;
  final Dialect dialect;
  final Diagnostics diagnostics;
  final TokenCursor tokens;
  final SymbolTable symbols;
  final StudentLines student;
  final ExerciseErrors exercise = new ExerciseErrors(this);
  final Shadertoy shadertoy;
  final List<Variable> globals = new ArrayList<>();
  final Set<Variable> used = new LinkedHashSet<>();
  final List<TranslationUnit.LineRange> statements = new ArrayList<>();

  final IdentityHashMap<Expr, Span> spans = new IdentityHashMap<>();

  /** The total number of components in the global variables, for each storage qualifier. */
  final Map<Variable.Storage, Integer> componentCounts = new EnumMap<>(Variable.Storage.class);

  /** The names that have already been reported as unknown. Each name is reported only once. */
  final Set<String> reportedNames = new HashSet<>();

  /** Maps each local variable that hides another variable to the hidden variable. */
  final Map<Variable, Variable> hidden = new HashMap<>();

  /** The name whose declaration is being parsed, or an empty string. */
  String beingDeclared = "";

  private final Map<String, Variable> builtIns = new HashMap<>();
  private long constantWork;

  ParserContext(ShaderStage stage, Preprocessor.Result text, Diagnostics diagnostics) {
    this.stage = stage;
    this.diagnostics = diagnostics;
    dialect = text.dialect();
    tokens = new TokenCursor(text.tokens(), diagnostics);
    student = StudentLines.in(text.comments());
    symbols = new SymbolTable(diagnostics, student);
    shadertoy = new Shadertoy(this, text.tokens());
  }

  /** Reports an error, and returns an invalid expression as a placeholder. */
  Expr error(Position at, String message) {
    if (!exercise.reportWrongType(at, message)) {
      diagnostics.error(at, message);
    }
    return Expr.invalid(at);
  }

  void require(Feature feature, Position at) {
    if (!dialect.has(feature)) {
      error(at, dialect.missingFeatureMessage(feature));
    }
  }

  void require(Feature feature, Token word) {
    if (!dialect.has(feature)) {
      error(word.at(), dialect.missingFeatureMessage(feature, word.quoted()));
    }
  }

  /**
   * Reports a keyword or a name that GLSL 1.30 replaced. This is an error in GLSL ES 3.00 and
   * later. It is at most a warning in desktop GLSL, because desktop drivers still accept the old
   * spelling.
   */
  void reportDeprecated(Token word, String instead) {
    if (dialect.isEs3()) {
      error(word.at(), dialect + " has no " + word.quoted() + "; " + instead);
    } else if (dialect.hasVersionLine() && !dialect.es() && dialect.version() >= 140) {
      diagnostics.warn(word.at(), word.quoted() + " is out of date in " + dialect + "; " + instead);
    }
  }

  /**
   * Consumes the identifier that a declaration introduces, and checks that the identifier is a
   * legal name.
   */
  Token takeNewName() {
    Token name = tokens.peek();
    if (name.kind() == Token.Kind.NUMBER) {
      throw tokens.fail(
          name.at(),
          tokens.peek(-1).is(",") && tokens.peek(-2).kind() == Token.Kind.NUMBER
              ? "a `,` ends the value here; write decimals with a point, and a vector as `vec3(…)`"
              : "a name cannot start with a digit");
    }
    if (!name.isWord()) {
      throw tokens.unexpected("a name");
    }
    if (tokens.peek(-1).is(",")
        && tokens.peek(1).isWord()
        && new TypeParser(this).isTypeName(name)) {
      throw tokens.fail(
          tokens.peek(-1).at(), "a declaration has one type; write `;` in place of this `,`");
    }
    if (Keywords.isReserved(name.text(), dialect)) {
      reportedNames.add(name.text());
      throw tokens.fail(
          name.at(), name.quoted() + " is a reserved word in GLSL; choose another name");
    }
    if (!symbols.isGlobal() && BuiltInVariables.find(name.text(), stage).isPresent()) {
      throw tokens.fail(
          name.at(),
          name.quoted() + " is built in, so it is already declared; leave out the type before it");
    }
    if (name.text().startsWith("gl_")
        && (!symbols.isGlobal()
            || dialect.es()
            || BuiltInVariables.find(name.text(), stage).isEmpty())) {
      error(name.at(), "names that start with `gl_` are reserved for OpenGL; choose another name");
    }
    return tokens.take();
  }

  /**
   * Parses part of a declaration. If parsing fails, later uses of the declared name are not
   * reported as further errors.
   */
  <T> T declaring(Token name, Supplier<T> parser) {
    beingDeclared = name.text();
    try {
      return parser.get();
    } catch (TokenCursor.SyntaxError reported) {
      reportedNames.add(name.text());
      throw reported;
    } finally {
      beingDeclared = "";
    }
  }

  /** Looks up a built-in variable, and adds the variable to the shader's globals on first use. */
  Optional<Variable> builtIn(Token name) {
    return BuiltInVariables.find(name.text(), stage)
        .map(
            entry -> {
              switch (entry.availability()) {
                case LEGACY -> reportDeprecated(name, "declare `out vec4 color;` and set that");
                case MODERN -> require(Feature.INTEGERS, name);
                case FIXED_FUNCTION -> {
                  if (dialect.es()) {
                    error(
                        name.at(),
                        dialect + " has no " + name.quoted() + "; declare a variable of your own");
                  }
                }
                case ALWAYS -> {}
              }
              return builtIns.computeIfAbsent(
                  name.text(),
                  unused -> {
                    boolean constant = entry.storage() == Variable.Storage.CONSTANT;
                    Variable created =
                        new Variable(
                            name.text(),
                            entry.type(),
                            entry.storage(),
                            name.at(),
                            new Variable.Linkage(entry.linkName(), Interpolation.SMOOTH, -1),
                            constant
                                ? new Expr.Literal(
                                    Type.Basic.INT, new int[] {entry.constant()}, name.at())
                                : null);
                    globals.add(created);
                    return created;
                  });
            });
  }

  /**
   * Evaluates an expression and returns the bits of its components, if GLSL defines the expression
   * as a constant expression.
   */
  Optional<int[]> evaluateConstant(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      return literal.isInvalid() ? Optional.empty() : Optional.of(literal.bits());
    }
    if (!isConstant(expression)) {
      return Optional.empty();
    }
    if (constantWork > MAX_CONSTANT_WORK) {
      throw diagnostics.fatal(
          expression.at(), "the shader's constants take too long to work out; use smaller arrays");
    }
    return Optional.of(Lowering.evaluateConstant(expression));
  }

  /**
   * Records the span of the expression that has just been parsed, and returns the expression. The
   * first record is kept, so brackets around the expression do not enlarge its span.
   */
  Expr endExpression(Token first, Expr expression) {
    spans.putIfAbsent(expression, new Span(first.at(), tokens.peek(-1).at()));
    return expression;
  }

  /** Records the range of lines of the statement that has just been parsed. */
  void endStatement(Token first) {
    statements.add(
        new TranslationUnit.LineRange(
            first.at().line(), Math.max(first.at().line(), tokens.peek(-1).at().line())));
  }

  private boolean isConstant(Expr e) {
    constantWork += e.type().size();
    if (e.isInvalid()
        || e instanceof Expr.Assign
        || e instanceof Expr.Call
        // The comma operator is not a constant expression since GLSL 1.20 and ES 3.00.
        || (e instanceof Expr.Sequence && dialect.hasVersionLine() && dialect.version() > 110)
        || (e instanceof Expr.VariableRef read
            && read.variable().storage() != Variable.Storage.CONSTANT)) {
      return false;
    }
    for (Expr child : e.children()) {
      if (!isConstant(child)) {
        return false;
      }
    }
    return true;
  }
}
