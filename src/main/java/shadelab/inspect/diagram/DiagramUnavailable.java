package shadelab.inspect.diagram;

/**
 * Thrown when the scene lacks something that a diagram needs, such as a texture or a light. The
 * panel shows the reason in place of the diagram.
 */
final class DiagramUnavailable extends RuntimeException {

  private static final long serialVersionUID = 1;

  private final String reason;

  DiagramUnavailable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
