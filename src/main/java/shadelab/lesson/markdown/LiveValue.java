package shadelab.lesson.markdown;

import org.commonmark.node.CustomNode;
import shadelab.io.yaml.Yaml;

/** A number in a sentence that follows the scene, written as {@code <value:NAME>}. */
public final class LiveValue extends CustomNode {

  static final String SCHEME = "value:";

  private final Yaml.Location location;
  private final String name;

  LiveValue(Yaml.Location location, String name) {
    this.location = location;
    this.name = name;
  }

  public Yaml.Location location() {
    return location;
  }

  /** Returns the text after {@code value:}. */
  public String name() {
    return name;
  }
}
