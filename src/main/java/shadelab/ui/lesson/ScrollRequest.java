package shadelab.ui.lesson;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;

/**
 * A request to scroll a node into view. The event bubbles up from the node to the lesson pane.
 *
 * <p>A part of a card sends this request when it opens, because the part may open below the bottom
 * of the pane.
 */
final class ScrollRequest extends Event {
  static final EventType<ScrollRequest> SENT = new EventType<>("SCROLL_REQUEST_SENT");

  private final boolean toTop;

  private ScrollRequest(boolean toTop) {
    super(SENT);
    this.toTop = toTop;
  }

  /** Asks to scroll a node to the top of the pane. */
  static void sendFor(Node node) {
    node.fireEvent(new ScrollRequest(true));
  }

  /** Asks to scroll down only as far as is needed to show a node. */
  static void reveal(Node node) {
    node.fireEvent(new ScrollRequest(false));
  }

  boolean toTop() {
    return toTop;
  }

  Node node() {
    return (Node) getTarget();
  }
}
