package shadelab.ui.model.lesson;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.lesson.file.Course;

/** The course that is open, and whether its lessons are on show to choose from. */
public final class CourseModel {
  private final ObjectProperty<Optional<Course>> opened =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty browsing = new SimpleBooleanProperty();

  /** The course last opened; empty stands for the bundled one. */
  public ObjectProperty<Optional<Course>> opened() {
    return opened;
  }

  public BooleanProperty browsing() {
    return browsing;
  }
}
