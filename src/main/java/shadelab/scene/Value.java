package shadelab.scene;

import shadelab.support.Numbers;
import shadelab.support.Words;

/** Anything that a parameter can be set to. */
public sealed interface Value
    permits Value.Scalar,
        Value.Flag,
        Value.Choice,
        Value.Name,
        Value.Nothing,
        Triple,
        Texture,
        Model {
  /** As a scene file or {@code --set} would give it. */
  String text();

  /** A number. */
  record Scalar(double number) implements Value {
    @Override
    public String text() {
      return Numbers.exact(number);
    }
  }

  /** On or off. */
  record Flag(boolean on) implements Value {
    @Override
    public String text() {
      return Boolean.toString(on);
    }
  }

  /** One of a fixed list. */
  record Choice(Enum<?> constant) implements Value {
    @Override
    public String text() {
      return Words.key(constant);
    }
  }

  /** The name of something else in the scene. */
  record Name(@Override String text) implements Value {}

  /** No texture, or no model. */
  record Nothing() implements Value {
    @Override
    public String text() {
      return "none";
    }
  }
}
