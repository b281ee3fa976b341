package shadelab.glsl.parse;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/**
 * Type checks member access, swizzles, method calls and indexing, which are written with {@code .}
 * and {@code [ ]}.
 */
record SelectionRules(ParserContext context) {
  private static final List<String> SWIZZLE_SETS = List.of("xyzw", "rgba", "stpq");

  Expr member(Expr base, Token name) {
    if (base.isInvalid()) {
      return base;
    }
    if (base.type() instanceof Type.Struct struct) {
      List<String> names = struct.fields().stream().map(Type.Field::name).toList();
      int field = names.indexOf(name.text());
      return field < 0
          ? context.error(
              name.at(),
              Hints.unknownName(
                  name,
                  "a member of `" + struct + "`",
                  names,
                  "; it has " + Words.quote(String.join(", ", names))))
          : new Expr.Member(
              struct.fields().get(field).type(),
              base,
              name.text(),
              struct.offset(field),
              base.at());
    }
    if (!(base.type() instanceof Type.Basic vector)
        || vector.isMatrix()
        || (vector.isScalar() && !context.dialect.has(Feature.BRACES))) {
      return context.error(
          name.at(),
          Hints.describeType(base)
              + ", which has no `."
              + name.text()
              + "`"
              + (name.is("length") && base.type() instanceof Type.Array
                  ? "; write `.length()`, with brackets"
                  : base.type().size() > 1 ? "; pick a part with `[ ]`" : ""));
    }
    String letters =
        SWIZZLE_SETS.stream()
            .filter(set -> set.indexOf(name.text().charAt(0)) >= 0)
            .findFirst()
            .orElse(SWIZZLE_SETS.get(0));
    int[] indices = name.text().chars().map(letters::indexOf).toArray();
    if (indices.length > 4 || IntStream.of(indices).anyMatch(component -> component < 0)) {
      return context.error(
          name.at(),
          "`."
              + name.text()
              + "` is not a component of a vector; use up to four letters from one of the sets"
              + " `xyzw`, `rgba` and `stpq`"
              + suggestAlternative(base, name));
    }
    if (IntStream.of(indices).anyMatch(component -> component >= vector.rows())) {
      return context.error(
          name.at(),
          Hints.describeType(base)
              + ", which has only `."
              + letters.substring(0, vector.rows())
              + "`");
    }
    return new Expr.Swizzle(
        Type.vector(vector.base(), indices.length), base, name.text(), indices, base.at());
  }

  /** Checks a method call. The only method in GLSL is {@code length()}. */
  Expr method(Expr base, Token name, List<Expr> arguments) {
    if (base.isInvalid() || arguments.stream().anyMatch(Expr::isInvalid)) {
      return Expr.invalid(base.at());
    }
    boolean ofVector =
        base.type() instanceof Type.Basic basic
            && !basic.isScalar()
            && context.dialect.hasVersionLine()
            && context.dialect.has(Feature.BRACES);
    if (!name.is("length") || !(base.type() instanceof Type.Array || ofVector)) {
      return context.error(
          name.at(),
          Hints.describeType(base)
              + ", which has no method "
              + name.quoted()
              + (Signature.named(name.text()).isEmpty()
                  ? ""
                  : Hints.didYouMean(
                      Stream.concat(Stream.of(base), arguments.stream())
                          .map(ExprPrinter::of)
                          .collect(joining(", ", name.text() + "(", ")")))));
    }
    if (!arguments.isEmpty()) {
      return context.error(name.at(), "`.length()` takes nothing between its brackets");
    }
    context.require(Feature.ARRAY_VALUE, name);
    Expr length =
        new Expr.Literal(
            Type.Basic.INT,
            new int[] {base.type().size() / element(base.type()).orElseThrow().size()},
            base.at());
    return base.rootVariable().isPresent() || context.evaluateConstant(base).isPresent()
        ? length
        : new Expr.Sequence(Type.Basic.INT, base, length, base.at());
  }

  Expr index(Expr base, Expr index) {
    if (base.isInvalid() || index.isInvalid()) {
      return Expr.invalid(base.at());
    }
    Optional<Type> element = element(base.type());
    if (element.isEmpty()) {
      return context.error(
          base.at(), Hints.describeType(base) + ", which has no parts to pick with `[ ]`");
    }
    if (index.type().size() != 1
        || !(index.type() instanceof Type.Basic kind)
        || !kind.base().isInteger()) {
      return new Conversions(context).convert(Type.Basic.INT, index, "an index must be");
    }
    if (base instanceof Expr.VariableRef read
        && read.variable().isUnsized()
        && !new UnsizedArrays(context).growToInclude(read.variable(), index)) {
      return Expr.invalid(index.at());
    }
    int count = base.type().size() / element.orElseThrow().size();
    int known = context.evaluateConstant(index).map(bits -> bits[0]).orElse(0);
    return known >= 0 && known < count
        ? new Expr.Index(element.orElseThrow(), base, index, base.at())
        : context.error(
            index.at(),
            "there is no index "
                + known
                + " in "
                + ExprPrinter.quoted(base)
                + ", whose indices go from 0 to "
                + (count - 1));
  }

  /**
   * Suggests what an invalid swizzle might mean. For example, {@code n.l} may mean {@code dot(n,
   * l)}.
   */
  private String suggestAlternative(Expr vector, Token name) {
    if (context.symbols.find(name.text()).orElse(null) instanceof SymbolTable.VariableSymbol other
        && other.variable().type().equals(vector.type())) {
      return ", or write "
          + Words.quote("dot(" + ExprPrinter.of(vector) + ", " + name.text() + ")");
    }
    return Signature.named(name.text()).isEmpty()
        ? ""
        : ", or write " + Words.quote(name.text() + "(" + ExprPrinter.of(vector) + ")");
  }

  private static Optional<Type> element(Type type) {
    return type instanceof Type.Array array
        ? Optional.of(array.element())
        : type instanceof Type.Basic basic && !basic.isScalar()
            ? Optional.of(basic.element())
            : Optional.empty();
  }
}
