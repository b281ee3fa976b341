package shadelab.glsl.preprocess;

/**
 * A language feature that only some GLSL versions have. Each constant gives a description for error
 * messages, the first desktop version with the feature, and the first ES version with the feature.
 */
public enum Feature {
  BASIC("", 100, 100),
  CONVERSION("converting an int to a float implicitly", 120, Feature.NEVER),
  UNIFORM_INITIALIZER("giving a uniform a starting value", 120, Feature.NEVER),
  ARRAY_VALUE("using an array as a whole", 120, 300),
  MATRIX_EXTRAS("this matrix", 120, 300),
  IN_OUT("`in` and `out` outside a function", 130, 300),
  INTEGERS("this use of integers", 130, 300),
  SWITCH("`switch`", 130, 300),
  LAYOUT("`layout`", 140, 300),
  UNIFORM_BLOCK("a uniform block", 140, 300),
  IN_OUT_BLOCK("an `in` or `out` block", 150, Feature.NEVER),
  FLOAT_BITS("reading a float's bits", 330, 300),
  PACKING("packing floats", 400, 300),
  FUSED("`fma`", 400, Feature.NEVER),
  BRACES("a list in braces", 420, Feature.NEVER),
  LINE_CONTINUATION("joining lines with a backslash", 420, 300),
  ANY_QUALIFIER_ORDER("qualifiers in this order", 420, 310),
  EMPTY_DECLARATION("an extra `;` outside a function", 460, Feature.NEVER);

  static final int NEVER = 1000;

  final String description;
  final int desktop;
  final int es;

  Feature(String description, int desktop, int es) {
    this.description = description;
    this.desktop = desktop;
    this.es = es;
  }
}
