package shadelab.lesson.prose;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.scilab.forge.jlatexmath.TeXSymbolParser;
import shadelab.support.InputException;
import shadelab.support.Limits;
import shadelab.support.Words;

/** Typesets LaTeX maths. The library keeps global state, so one formula is set at a time. */
public final class MathsTypesetter {
  /** Commands that read files, reach the network, or change what later formulas mean. */
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "\\\\(includegraphics|(?:re)?new(?:command|environment)|jlm\\w*|jlatexmath\\w*|dynamic|DeclareMathSizes|magnification|makeat\\w+|definecolor|fatalIfCmdConflict|breakEverywhere)");

  private static final int LONGEST = 2000;
  private static final int WIDEST_IN_EMS = 150;

  /**
   * The library shares one atom for each symbol, and {@code a{+}b} changes its spacing for good.
   */
  private static final Map<String, SymbolAtom> PRISTINE = new TeXSymbolParser().readSymbols();

  private MathsTypesetter() {}

  /** An image with transparency; {@code depth} is how many of its rows hang below the baseline. */
  public record Typeset(BufferedImage image, int depth) {}

  /** {@code size} is the type's, in pixels, and {@code color} is 0xRRGGBB. */
  public static synchronized Typeset set(String tex, boolean display, double size, int color) {
    TeXIcon icon = layOut(tex, display, size);
    icon.setForeground(new Color(color));
    BufferedImage image =
        new BufferedImage(
            Math.max(1, icon.getIconWidth()),
            Math.max(1, icon.getIconHeight()),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    icon.paintIcon(null, graphics, 0, 0);
    graphics.dispose();
    return new Typeset(image, icon.getIconDepth());
  }

  private static TeXIcon layOut(String tex, boolean display, double size) {
    Limits.require(tex.length(), LONGEST, "characters in one formula");
    Matcher forbidden = FORBIDDEN.matcher(tex);
    if (forbidden.find()) {
      throw new InputException("`" + forbidden.group() + "` is not allowed in a lesson's maths");
    }
    PRISTINE.forEach((name, symbol) -> SymbolAtom.get(name).type = symbol.type);
    TeXIcon icon;
    try {
      icon =
          new TeXFormula(tex)
              .createTeXIcon(
                  display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, (float) size);
    } catch (RuntimeException | StackOverflowError broken) {
      throw new InputException(
          "the maths "
              + Words.quote(tex)
              + " cannot be typeset ("
              + String.valueOf(broken.getMessage()).lines().findFirst().orElse("")
              + "); for a plain dollar sign write \\$");
    }
    if (Math.max(icon.getIconWidth(), icon.getIconHeight()) > WIDEST_IN_EMS * size) {
      throw new InputException(
          "the maths " + Words.quote(tex) + " is too large for a page; split it");
    }
    icon.setInsets(new Insets(1, 1, 1, 1 + (int) (size / 16)), true);
    return icon;
  }
}
