package shadelab.ui.model.lesson;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.format.file.Bundled;
import shadelab.lesson.Lesson;
import shadelab.lesson.work.ProgressStore;
import shadelab.lesson.work.StudentWork;
import shadelab.support.InputException;
import shadelab.ui.model.background.SaveQueue;

/**
 * The student's work on the open lesson, as it is shown and as it is saved. The two differ in a
 * second run, which shows no earlier answers but keeps them, and in a lecture, which saves nothing.
 */
final class WorkRecorder {
  private final ProgressStore progress;
  private final SaveQueue saves;
  private final ObjectProperty<StudentWork> shown =
      new SimpleObjectProperty<>(
          new StudentWork("", "", List.of(), List.of(), List.of(), List.of()));

  /** Work that is only in memory, because it could not be saved. */
  private final Map<String, StudentWork> unsaved = new ConcurrentHashMap<>();

  /**
   * For each lesson that was started again, the work of that run. It lasts until the window closes.
   */
  private final Map<String, StudentWork> reruns = new HashMap<>();

  private boolean lecturing;
  private StudentWork saved = shown.get();
  private String open = "";

  WorkRecorder(ProgressStore progress, SaveQueue saves) {
    this.progress = progress;
    this.saves = saves;
  }

  ReadOnlyObjectProperty<StudentWork> shown() {
    return shown;
  }

  StudentWork saved() {
    return saved;
  }

  Optional<StudentWork> find(Path lesson) {
    saves.flush();
    return Optional.ofNullable(unsaved.get(Bundled.display(lesson)))
        .or(() -> progress.find(lesson));
  }

  void open(Lesson lesson, StudentWork stored) {
    open = Bundled.display(lesson.file());
    saved = stored;
  }

  /** Shows the student's present run, or for a lecture no answers at all. */
  void show(Lesson lesson, boolean lecture) {
    lecturing = lecture;
    shown.set(lecture ? StudentWork.start(lesson) : reruns.getOrDefault(open, saved));
  }

  void startAgain(Lesson lesson) {
    if (!lecturing) {
      reruns.put(open, StudentWork.start(lesson));
    }
    show(lesson, lecturing);
  }

  /** The lesson may be one that was just left, whose last draft is still to be saved. */
  void change(Lesson lesson, UnaryOperator<StudentWork> change, boolean evenInLecture) {
    boolean save = evenInLecture || !lecturing;
    String key = Bundled.display(lesson.file());
    if (save) {
      reruns.computeIfPresent(key, (unused, run) -> change.apply(run));
    }
    if (key.equals(open)) {
      saved = save ? change.apply(saved) : saved;
      shown.set(change.apply(shown.get()));
    }
    Optional<StudentWork> now = Optional.of(saved).filter(unused -> key.equals(open));
    if (save) {
      saves.save(
          () -> {
            try {
              progress.update(lesson, change);
            } catch (InputException fault) {
              now.ifPresent(work -> unsaved.put(key, work));
              throw fault;
            }
          });
    }
  }
}
