package shadelab.inspect.explain;

import java.util.ResourceBundle;
import shadelab.glsl.ast.BuiltIn;

/** Explains each of GLSL's built-in functions in one sentence. */
public final class BuiltInHelp {
  private static final ResourceBundle SENTENCES =
      ResourceBundle.getBundle("shadelab.inspect.explain.built-in-functions");

  private BuiltInHelp() {}

  /** Returns a sentence that starts with the function's name. */
  public static String of(BuiltIn function) {
    String text = SENTENCES.getString(function.name());
    return function.keyword() + (text.startsWith("(") ? "" : " ") + text;
  }
}
