package shadelab.lesson.markdown;

import org.commonmark.node.CustomNode;
import shadelab.io.yaml.Yaml;

/** A link that changes settings when it is clicked, written as {@code [words](set:PATH=VALUE)}. */
public final class SettingsLink extends CustomNode {

  static final String SCHEME = "set:";

  private final Yaml.Location location;
  private final String assignments;

  SettingsLink(Yaml.Location location, String assignments) {
    this.location = location;
    this.assignments = assignments;
  }

  public Yaml.Location location() {
    return location;
  }

  /** Returns the text after {@code set:}. */
  public String assignments() {
    return assignments;
  }
}
