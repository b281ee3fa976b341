package shadelab.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.work.HandIn;
import shadelab.lesson.work.StudentWork;
import shadelab.support.InputException;
import shadelab.support.Words;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.lesson.CourseModel;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/** Writes pictures, handouts and hand-ins in the background, and says when each is done. */
public record Exporter(
    BackgroundWorker files,
    Messages messages,
    CourseModel courses,
    LessonPlayer player,
    Preferences preferences) {
  public void export(Path path, Runnable writing) {
    files.run(
        () -> {
          writing.run();
          return path;
        },
        written -> messages.say(Messages.Kind.NEWS, "Saved " + path.getFileName()),
        messages::report);
  }

  /** Exports the work done in every lesson of the open course. */
  public void handIn(String name, Path path) {
    Optional<Course> open = courses.opened().get();
    preferences.name().set(name);

    files.run(
        () -> {
          Course course = open.orElseGet(Course::bundled);
          List<Part> parts =
              course.files().stream()
                  .flatMap(
                      lesson -> player.storedWork(lesson).map(own -> part(own, lesson)).stream())
                  .toList();
          List<StudentWork> work = parts.stream().map(Part::work).distinct().toList();
          HandIn.of(name, work).save(path);
          int left = parts.stream().mapToInt(Part::unanswered).sum();
          return new Messages.Message(
              work.isEmpty() || left > 0 ? Messages.Kind.WARNING : Messages.Kind.NEWS,
              "Saved "
                  + path.getFileName()
                  + ", with your work on "
                  + Words.plural(work.size(), "lesson")
                  + " of “"
                  + course.name()
                  + "”."
                  + (work.isEmpty() ? " To hand in another course, open it first." : "")
                  + (left == 0
                      ? ""
                      : " You have not answered "
                          + Words.plural(left, "question")
                          + " that you saw; an answer counts once you press Check."));
        },
        said -> messages.say(said.kind(), said.text()),
        messages::report);
  }

  /** One lesson's share of a hand-in. */
  private record Part(StudentWork work, int unanswered) {}

  private static Part part(StudentWork work, Path file) {
    try {
      Lesson lesson = LessonReader.read(file);
      return new Part(work.matchedTo(lesson), work.unansweredIn(lesson));
    } catch (InputException broken) {
      // A mistake in a lesson's file must not keep the work on it from being handed in.
      return new Part(work, 0);
    }
  }
}
