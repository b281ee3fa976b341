package shadelab.lesson.markdown;

import java.nio.file.Path;
import org.commonmark.node.CustomNode;
import shadelab.io.yaml.Yaml;

/** A link to a step of this lesson or of another lesson. */
public final class StepLink extends CustomNode {
  private final Yaml.Location location;
  private final Path lesson;
  private final String anchor;

  public StepLink(Yaml.Location location, Path lesson, String anchor) {
    this.location = location;
    this.lesson = lesson;
    this.anchor = anchor;
  }

  public Yaml.Location location() {
    return location;
  }

  public Path lesson() {
    return lesson;
  }

  /** Returns the text after the #, or an empty string for the start of a lesson. */
  public String anchor() {
    return anchor;
  }

  public boolean leadsInto(Path file) {
    return lesson.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
  }
}
