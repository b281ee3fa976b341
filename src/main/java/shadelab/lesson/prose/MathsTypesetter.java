package shadelab.lesson.prose;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.scilab.forge.jlatexmath.TeXSymbolParser;
import shadelab.support.InputException;
import shadelab.support.Words;
import shadelab.support.Workers;

/** Typesets LaTeX maths. The library keeps global state, so one formula is set at a time. */
public final class MathsTypesetter {
  private static final long MOST_SECONDS = 5;
  private static final int WIDEST_IN_EMS = 150;

  /**
   * The library shares one atom for each symbol, and {@code a{+}b} changes its spacing for good.
   */
  private static final Map<String, SymbolAtom> PRISTINE = new TeXSymbolParser().readSymbols();

  private MathsTypesetter() {}

  /** An image with transparency; {@code depth} is how many of its rows hang below the baseline. */
  public record Typeset(BufferedImage image, int depth) {}

  /**
   * Refuses a formula that cannot be set. {@link FormulaLimits} knows the slow ones; any that it
   * does not is left behind on a thread of its own.
   */
  static synchronized void check(String tex, boolean display) {
    FutureTask<TeXIcon> trial = new FutureTask<>(() -> layOut(tex, display, 10));
    Workers.daemon("shadelab-maths").newThread(trial).start();
    try {
      trial.get(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof InputException fault ? fault : tooLarge(tex);
    } catch (TimeoutException slow) {
      throw tooLarge(tex);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static InputException tooLarge(String tex) {
    return new InputException(
        "the maths " + Words.quote(tex) + " is too large for a page; split it");
  }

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
    FormulaLimits.requireAllowed(tex);
    String known = LatexDialect.rewrite(tex);
    if (FormulaLimits.isTooLarge(known)) {
      throw tooLarge(tex);
    }
    PRISTINE.forEach((name, symbol) -> SymbolAtom.get(name).type = symbol.type);
    TeXIcon icon;
    try {
      icon =
          new TeXFormula(known)
              .createTeXIcon(
                  display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, (float) size);
    } catch (RuntimeException | StackOverflowError broken) {
      throw new InputException(
          "the maths "
              + Words.quote(tex)
              + " cannot be typeset ("
              + String.valueOf(broken.getMessage())
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replace(
                      "Unknown symbol or command or predefined TeXFormula: '",
                      "unknown command '\\")
              + "); for a plain dollar sign write \\$");
    }
    if (Math.max(icon.getIconWidth(), icon.getIconHeight()) > WIDEST_IN_EMS * size) {
      throw tooLarge(tex);
    }
    icon.setInsets(new Insets(1, 1, 1, 1 + (int) (size / 16)), true);
    return icon;
  }
}
