package shadelab.glsl.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Position;

/**
 * Checks that every function call can be inlined. Rejects recursion, calls that are nested too
 * deeply, and calls that would make the inlined shader too large.
 */
final class CallGraph {
  /**
   * The maximum depth of the AST after inlining. Lowering is recursive, so a deeper tree could
   * overflow Java's stack.
   */
  private static final int MAX_DEPTH = Limits.SHADER_OPERATORS + 3 * Limits.SHADER_NESTING;

  /**
   * Lowering one call uses about as much of Java's stack as lowering this many nested operators.
   */
  private static final int CALL_DEPTH = 4;

  private final Diagnostics diagnostics;
  private final Map<UserFunction, InlinedSize> sizes = new HashMap<>();
  private final Deque<UserFunction> callStack = new ArrayDeque<>();

  /** The number of nodes and the depth of a subtree, after its calls are inlined. */
  private record InlinedSize(long nodes, int depth) {}

  CallGraph(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void check(AstNode node) {
    measure(node, 0);
  }

  void check(UserFunction function) {
    if (function.body().isPresent()) {
      measure(function, function.at(), 0);
    }
  }

  private InlinedSize measure(UserFunction function, Position call, int parentDepth) {
    if (callStack.contains(function)) {
      String through =
          callStack.element().equals(function)
              ? ""
              : " through `" + callStack.element().name() + "`";
      throw diagnostics.fatal(
          call,
          "`"
              + function.name()
              + "` calls itself"
              + through
              + ", and GLSL has no recursion; use a loop");
    }
    if (function.body().isEmpty()) {
      diagnostics.error(
          call,
          "`"
              + function.name()
              + "` is declared on line "
              + function.at().line()
              + ", but has no body with those parameters");
      return new InlinedSize(0, 0);
    }
    InlinedSize extent = sizes.get(function);
    if (extent == null) {
      callStack.push(function);
      extent = measure(function.body().orElseThrow(), parentDepth + CALL_DEPTH);
      sizes.put(callStack.pop(), extent);
    }
    return extent;
  }

  private InlinedSize measure(AstNode node, int parentDepth) {
    requireDepth(parentDepth, node);
    long nodes = 1;
    int depth = 0;
    if (node instanceof Expr.Call call) {
      InlinedSize called = measure(call.function(), call.at(), parentDepth);
      nodes += called.nodes();
      depth = called.depth() + CALL_DEPTH;
    }
    for (AstNode child : node.children()) {
      InlinedSize childSize = measure(child, parentDepth + 1);
      nodes += childSize.nodes();
      depth = Math.max(depth, childSize.depth());
      if (nodes > 2L * Limits.SHADER_OPERATIONS) {
        throw diagnostics.fatal(
            child.at(),
            "the shader is too large after these nested function calls are expanded; the limit is "
                + Numbers.count(Limits.SHADER_OPERATIONS)
                + " operations, so use a loop");
      }
    }
    requireDepth(parentDepth + depth, node);
    return new InlinedSize(nodes, depth + 1);
  }

  private void requireDepth(int depth, AstNode node) {
    if (depth > MAX_DEPTH) {
      throw diagnostics.fatal(node.at(), "calls and operators are nested too deeply here");
    }
  }
}
