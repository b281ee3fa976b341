package shadelab.ui.model.lesson;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.lesson.file.Course;
import shadelab.lesson.progress.WrongPrediction;

/** Holds the open course, and whether the lesson browser or a review is shown. */
public final class CourseModel {
  private final ObjectProperty<Optional<Course>> opened =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty browsing = new SimpleBooleanProperty();
  private final ObjectProperty<List<WrongPrediction>> review =
      new SimpleObjectProperty<>(List.of());

  /** Returns the predictions that the student is reviewing. The list is empty between reviews. */
  public ObjectProperty<List<WrongPrediction>> review() {
    return review;
  }

  /** Returns the course that was opened last. An empty value means the bundled course. */
  public ObjectProperty<Optional<Course>> opened() {
    return opened;
  }

  public BooleanProperty browsing() {
    return browsing;
  }
}
