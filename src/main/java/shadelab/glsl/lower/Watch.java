package shadelab.glsl.lower;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.glsl.tree.Type;

/**
 * A variable whose last value is wanted at every pixel.
 *
 * @param line where it must get that value, or 0 for anywhere
 */
public record Watch(String name, int line) {
  /** A larger variable has no picture. */
  public static final int MOST_COMPONENTS = 4;

  /** From {@code N} or {@code N:12}. */
  public static Watch parse(String text) {
    Matcher parts = Pattern.compile("(.*):(\\d{1,7})").matcher(text.strip());
    return parts.matches()
        ? new Watch(parts.group(1), Integer.parseInt(parts.group(2)))
        : new Watch(text.strip(), 0);
  }

  public String text() {
    return line == 0 ? name : name + ":" + line;
  }

  public static boolean suits(Type type) {
    return type instanceof Type.Basic basic && !basic.isMatrix();
  }
}
