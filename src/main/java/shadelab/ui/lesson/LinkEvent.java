package shadelab.ui.lesson;

import javafx.event.Event;
import javafx.event.EventType;
import org.commonmark.node.Node;

/**
 * An event that is fired when a link in a lesson's text is pressed. The event bubbles up from the
 * text to the lesson pane, which opens the link's step or applies the link's settings.
 */
final class LinkEvent extends Event {

  static final EventType<LinkEvent> PRESSED = new EventType<>("LESSON_LINK_PRESSED");

  private final transient Node link;

  LinkEvent(Node link) {
    super(PRESSED);
    this.link = link;
  }

  Node link() {
    return link;
  }
}
