package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.InputException;
import shadelab.base.image.Picture;
import shadelab.io.file.Bundled;
import shadelab.io.file.DataFolder;
import shadelab.io.file.Disk;
import shadelab.lesson.Lesson;
import shadelab.lesson.export.Thumbnails;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.FrontMatter;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.StudentWork;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.lesson.WorkRecorder;

/** Shows a course's lessons as cards. Each card has a thumbnail and the student's progress. */
public final class LessonBrowser extends VBox {
  private final AppModel app;
  private final BackgroundWorker loader;
  private final Label title = Widgets.label("", "browser-title");
  private final VBox parts = Widgets.styled(new VBox(), "parts");
  private final Button bundled;
  private final Map<Path, Card> cards = new LinkedHashMap<>();

  public LessonBrowser(AppModel app, Runnable openCourse, Runnable handIn) {
    this.app = app;
    loader = app.worker("covers");
    bundled =
        Widgets.button(
            "Bundled lessons", () -> app.courses().opened().set(Optional.empty()), Styles.SMALL);
    getChildren()
        .addAll(
            Widgets.styled(
                Widgets.row(
                    title,
                    Widgets.spacer(),
                    bundled,
                    Widgets.button("Open a course…", openCourse, Styles.SMALL),
                    Widgets.button("Export my work…", handIn, Styles.SMALL),
                    Widgets.iconButton(
                        Feather.X,
                        "Close the lessons (Esc)",
                        () -> app.courses().browsing().set(false))),
                "browser-head"),
            Widgets.scrolling(parts));
    getStyleClass().add("browser");
    Widgets.observe(this::refresh, app.courses().browsing(), app.courses().opened());
  }

  private void refresh() {
    setVisible(app.courses().browsing().get());
    loader.cancel();
    if (!isVisible()) {
      return;
    }
    Course course = app.courses().opened().get().orElseGet(Course::bundled);
    title.setText(course.name());
    Widgets.setShown(bundled, !course.files().stream().allMatch(Bundled::contains));
    if (!List.copyOf(cards.keySet()).equals(course.files())) {
      cards.clear();
      parts.getChildren().clear();
      course.files().forEach(file -> cards.put(file, new Card(file, cards.size() + 1)));
    }
    List<Card> waiting = List.copyOf(cards.values());

    loader.run(
        () -> {
          List<Optional<FrontMatter>> frontMatters =
              waiting.stream().map(card -> frontMatterOf(card.file)).toList();
          loader.publish(() -> arrange(waiting, frontMatters));
          Thumbnails thumbnails = new Thumbnails(DataFolder.cache());
          waiting.forEach(
              card ->
                  thumbnails
                      .stored(card.file)
                      .ifPresent(picture -> loader.publish(() -> card.picture.show(picture))));
          waiting.forEach(card -> loader.publish(loadCard(card, thumbnails)));
          return waiting;
        },
        unused -> {},
        app.editor().messages()::report);
  }

  /**
   * Groups the cards by the parts of the course. A lesson that names a new part starts a new group.
   * A lesson that names no part stays in the previous group.
   */
  private void arrange(List<Card> all, List<Optional<FrontMatter>> frontMatters) {
    parts.getChildren().clear();
    String part = "";
    FlowPane group = null;
    for (int i = 0; i < all.size(); i++) {
      Card card = all.get(i);
      frontMatters.get(i).ifPresent(card::show);
      String named = frontMatters.get(i).map(FrontMatter::part).orElse("");
      if (!named.isEmpty() && !named.equals(part)) {
        part = named;
        parts.getChildren().add(Widgets.label(part, "pane-title", "part-title"));
        group = null;
      }
      if (group == null) {
        group = Widgets.styled(new FlowPane(), "shelf");
        parts.getChildren().add(group);
      }
      group.getChildren().add(card);
    }
    // A card can take the focus only when it is in the scene graph. That happens when the CSS pass
    // creates the scroll pane's skin.
    applyCss();
    all.stream().findFirst().ifPresent(Card::requestFocus);
  }

  /**
   * Reads a lesson's front matter. The result is empty if the file has an error, which is reported
   * when the lesson is opened.
   */
  static Optional<FrontMatter> frontMatterOf(Path lesson) {
    try {
      return Optional.of(FrontMatter.read(lesson));
    } catch (InputException broken) {
      return Optional.empty();
    }
  }

  /**
   * Reads a card's data in the background, and returns the task that updates the card. Reading a
   * whole lesson loads its models, so the lesson is read only if it needs a thumbnail or the
   * student has saved work.
   */
  private Runnable loadCard(Card card, Thumbnails thumbnails) {
    try {
      boolean isPacked = Thumbnails.isPacked(card.file);
      WorkRecorder.LookupResult found = app.work().find(card.file);
      Optional<StudentWork> stored = found.work();
      found
          .error()
          .ifPresent(
              error -> loader.publish(() -> app.editor().messages().warn(List.of(error.text()))));
      if (isPacked && stored.isEmpty()) {
        int steps = FrontMatter.read(card.file).stepCount();
        return () -> card.showProgress(0, steps, false);
      }
      Lesson lesson = LessonReader.read(card.file);
      if (!isPacked) {
        Picture picture = thumbnails.drawAndCache(lesson);
        loader.publish(() -> card.picture.show(picture));
      }
      StudentWork work = stored.orElseGet(() -> StudentWork.start(lesson));
      long done = lesson.steps().stream().filter(step -> work.isDone(lesson, step)).count();
      return () -> card.showProgress(done, lesson.steps().size(), !work.goneFrom(lesson).isEmpty());
    } catch (InputException error) {
      return () -> card.summary.setText("This lesson has an error: " + error.reason());
    }
  }

  private final class Card extends Button {
    private final Path file;
    private final int number;
    private final PictureView picture = Widgets.styled(new PictureView(), "cover");
    private final Label name;
    private final Label summary = Widgets.label("", "summary");
    private final ProgressBar bar =
        Widgets.growing(Widgets.styled(new ProgressBar(0), Styles.SMALL));
    private final Label count = Widgets.label("", "faint");

    Card(Path file, int number) {
      this.file = file;
      this.number = number;
      name = Widgets.label(number + "  " + Disk.stem(file), "card-title");
      count.setMinWidth(USE_PREF_SIZE);
      setGraphic(
          new VBox(
              picture,
              Widgets.styled(new VBox(name, summary, Widgets.row(bar, count)), "card-text")));
      getStyleClass().add("lesson-card");
      setId("lesson:" + Disk.stem(file));
      setOnAction(event -> app.opener().open(file));
    }

    void show(FrontMatter front) {
      name.setText(number + "  " + front.title());
      summary.setText(front.summary());
    }

    void showProgress(long done, int steps, boolean changed) {
      bar.setProgress((double) done / steps);
      count.setText(
          (done == steps ? "✓ done" : done + " of " + steps)
              + (changed ? " · lesson changed" : ""));
      setAccessibleText("Lesson " + name.getText() + ", " + count.getText());
    }
  }
}
