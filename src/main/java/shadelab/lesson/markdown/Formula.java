package shadelab.lesson.markdown;

import java.util.List;
import org.commonmark.node.CustomNode;

/** A LaTeX formula in Markdown. It is either inline, or displayed on a separate line. */
public final class Formula extends CustomNode {
  private final String tex;
  private final boolean display;
  private final String typed;
  private boolean colorsVectors;

  Formula(String tex, boolean display, String typed) {
    this.tex = tex.strip();
    this.display = display;
    this.typed = typed;
  }

  /** Returns prose that consists of one displayed formula, with its vectors coloured. */
  public static Prose ofVectors(String tex) {
    Formula formula = new Formula(tex, true, tex);
    formula.colorVectors();
    return new Prose(List.of(formula));
  }

  public String tex() {
    return tex;
  }

  /** Returns the TeX to typeset on a dark or a light background, with any colours added. */
  public String styledTex(boolean onDark) {
    return colorsVectors ? VectorColors.apply(tex, onDark) : tex;
  }

  void colorVectors() {
    colorsVectors = true;
  }

  public boolean isDisplay() {
    return display;
  }

  /** Returns the formula as it was typed, including its delimiters. */
  String typed() {
    return typed;
  }
}
