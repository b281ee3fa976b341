package shadelab.ui.model.lesson;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import shadelab.format.file.Bundled;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.LessonReader;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;

/**
 * Reads a lesson again whenever one of its files is saved. A mistake leaves the last good version
 * up.
 */
final class LessonWatcher {
  /**
   * Polling works on network drives and with editors that replace the file; watch services do not.
   */
  private static final long POLL_MILLIS = 400;

  private final BackgroundWorker background;
  private final Messages messages;
  private final Consumer<Lesson> reloaded;

  LessonWatcher(Executor uiThread, Messages messages, Consumer<Lesson> reloaded) {
    background = new BackgroundWorker("watching", uiThread);
    this.messages = messages;
    this.reloaded = reloaded;
  }

  void watch(Lesson lesson) {
    stop();
    if (!Bundled.holds(lesson.file())) {
      poll(lesson, stamps(lesson));
    }
  }

  void stop() {
    background.cancel();
  }

  private void poll(Lesson lesson, List<String> known) {
    background.runAfter(
        POLL_MILLIS,
        () -> stamps(lesson),
        now -> {
          if (now.equals(known)) {
            poll(lesson, known);
            return;
          }
          background.run(
              () -> LessonReader.read(lesson.file()),
              fresh -> {
                messages.say(Messages.Kind.NEWS, "Reloaded " + lesson.file().getFileName());
                reloaded.accept(fresh);
                poll(fresh, now);
              },
              fault -> {
                messages.report(fault);
                poll(lesson, now);
              });
        },
        messages::report);
  }

  private static List<String> stamps(Lesson lesson) {
    return lesson.sources().stream()
        .map(
            file -> {
              try {
                return Files.getLastModifiedTime(file) + " " + Files.size(file);
              } catch (IOException gone) {
                return "gone";
              }
            })
        .toList();
  }
}
