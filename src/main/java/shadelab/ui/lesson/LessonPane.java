package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.markdown.Footnote;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.markdown.Styled;
import shadelab.lesson.progress.WrongPrediction;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/**
 * The lesson pane. It shows the text and the tasks of the current step, and the buttons that go to
 * the other steps.
 */
public final class LessonPane extends VBox {
  private final AppModel app;
  private final LessonPlayer player;

  private final Label title = Widgets.label("", "pane-title");
  private final VBox page = Widgets.styled(new VBox(), "page");
  private final ScrollPane scroller = Widgets.scrolling(page);
  private final FlowPane dots = Widgets.growing(Widgets.styled(new FlowPane(), "dots"));
  private final Button previous;
  private final Button next;
  private final Button back;
  private final List<QuestionCard> questions = new ArrayList<>();
  private final List<Node> afterPrediction = new ArrayList<>();
  private final List<Node> beforePrediction = new ArrayList<>();
  private @Nullable GoalCard goal;
  private @Nullable ExerciseCard exercise;
  private String shownStepKey = "";

  public LessonPane(AppModel app) {
    this.app = app;
    player = app.player();

    previous =
        Widgets.iconButton(Feather.CHEVRON_LEFT, "Previous step (Page Up)", () -> player.move(-1));
    next = Widgets.button("Next", this::advance, Styles.SMALL);
    next.setId("next");
    back =
        Widgets.button(
            "Reset this step's settings", player::returnToStep, Styles.SMALL, Styles.FLAT, "back");
    back.setGraphic(Widgets.icon(Feather.CORNER_UP_LEFT));
    back.setMaxWidth(Double.MAX_VALUE);
    getChildren()
        .addAll(
            Widgets.styled(
                Widgets.row(
                    Widgets.iconButton(
                        Feather.GRID, "All lessons", () -> app.courses().browsing().set(true)),
                    title,
                    Widgets.spacer(),
                    Widgets.iconButton(Feather.X, "Leave the lesson", app.opener()::leaveLesson)),
                "pane-head"),
            scroller,
            back,
            Widgets.styled(Widgets.row(previous, dots, next), "pane-foot"));
    getStyleClass().add("lesson");
    addEventHandler(LinkEvent.PRESSED, this::follow);
    // The scrolling waits until the sender has finished changing the page.
    addEventHandler(
        ScrollRequest.SENT,
        request -> Platform.runLater(() -> scrollTo(request.node(), request.toTop())));
    Widgets.observe(
        this::build, player.position(), player.finished(), app.preferences().panelStyle());
    Widgets.observe(
        this::refresh,
        player.work(),
        player.goal().readings(),
        player.goal().solutionShown(),
        player.awaitingPrediction(),
        app.saves().workSaved());
    Widgets.observe(
        () -> {
          back.setVisible(app.editor().isModified() && !player.finished().get());
          refreshCards();
        },
        app.editor().setup(),
        app.editor().selection().pin(),
        player.finished(),
        player.exercise().trial(),
        player.exercise().solution(),
        player.exercise().carriedCodeWarning(),
        app.shaders().revision());
    Widgets.observe(
        () -> Stream.ofNullable(exercise).forEach(ExerciseCard::showJudging),
        player.exercise().judging());
    player
        .exercise()
        .verdict()
        .addListener(
            (unused, old, now) -> {
              refreshCards();
              // A step opens at the top of its text, so the verdict on the restored code does not
              // scroll the pane. Half-typed code does not scroll it either, because the student may
              // be copying a formula, and the editor lists the errors.
              if ((old.isPresent() || player.exercise().isVerdictForTyping())
                  && now.filter(verdict -> verdict.outcome() != Verdict.Outcome.BROKEN)
                      .isPresent()) {
                Stream.ofNullable(exercise).forEach(this::showVerdict);
              }
            });
  }

  private void follow(LinkEvent event) {
    if (event.link() instanceof StepLink link) {
      app.opener().open(link);
    } else if (event.link() instanceof SettingsLink link) {
      player.prose().follow(link);
    }
  }

  private void advance() {
    player
        .position()
        .get()
        .ifPresent(
            at -> {
              if (!at.isLast()) {
                player.move(1);
              } else if (!player.finished().get() && RecapPage.hasContent(player, at.original())) {
                player.finish();
              } else {
                app.courses().browsing().set(true);
              }
            });
  }

  private void build() {

    questions.clear();
    afterPrediction.clear();
    beforePrediction.clear();
    goal = null;
    exercise = null;

    player
        .position()
        .get()
        .ifPresent(
            at -> {
              Step step = at.step();
              Preferences preferences = app.preferences();
              title.setText(at.lesson().title());
              page.getChildren()
                  .setAll(
                      new ProseView(
                          at.index() == 0 ? at.lesson().introduction() : Prose.NONE, preferences),
                      Widgets.label(
                          "Step "
                              + (at.index() + 1)
                              + " of "
                              + at.lesson().steps().size()
                              + at.ownModel().map(model -> " · on " + model.text()).orElse(""),
                          "faint"),
                      heading(step, preferences),
                      new ProseView(step.text(), preferences, player.prose()::valueOf));
              if (at.index() == 0 && !at.lesson().byline().isEmpty()) {
                page.getChildren().add(0, Widgets.paragraph(at.lesson().byline(), "faint"));
              }
              step.setUp()
                  .map(Step.SetUp::text)
                  .filter(text -> !text.isEmpty())
                  .ifPresent(text -> beforePrediction.add(new ProseView(text, preferences)));
              page.getChildren().addAll(beforePrediction);

              IntStream.range(0, step.tasks().allQuestions().size())
                  .forEach(slot -> questions.add(new QuestionCard(app, at, slot)));
              int predictions = step.tasks().prediction().isPresent() ? 1 : 0;
              if (!step.after().isEmpty()) {
                afterPrediction.add(
                    new ProseView(step.after(), preferences, player.prose()::valueOf));
              }
              afterPrediction.addAll(questions.subList(predictions, questions.size()));
              goal = step.tasks().goal().map(given -> new GoalCard(app, at, given)).orElse(null);
              Stream.ofNullable(goal).forEach(afterPrediction::add);
              exercise =
                  step.tasks()
                      .exercise()
                      .map(given -> new ExerciseCard(app, at, given))
                      .orElse(null);
              Stream.ofNullable(exercise).forEach(afterPrediction::add);
              page.getChildren().addAll(questions.subList(0, predictions));
              page.getChildren().addAll(afterPrediction);
              if (player.finished().get()) {
                page.getChildren().setAll(new RecapPage(app, at.original()));
              }
              dots.getChildren().setAll(dotsOf(at.lesson()));
              previous.setDisable(at.index() == 0);
              next.setText(at.isLast() ? "Finish" : "Next");
              next.setVisible(!player.finished().get());
              // The scroll position is kept when a lesson is reloaded while its author edits it.
              String now = at.lesson().file() + " " + at.index() + player.finished().get();
              if (!now.equals(shownStepKey)) {
                shownStepKey = now;
                scroller.setVvalue(0);
              }
              refresh();
            });
  }

  /**
   * Creates the step's heading. A title with no formatting is a label, because a screen reader
   * reads a label as one piece.
   */
  private static Node heading(Step step, Preferences preferences) {
    boolean isPlain =
        Stream.of(Formula.class, Styled.class, Footnote.class)
            .flatMap(step.heading()::find)
            .findAny()
            .isEmpty();
    return isPlain
        ? Widgets.growing(Widgets.paragraph(step.title(), "step-title"))
        : Widgets.styled(new ProseView(step.heading(), preferences), "step-title");
  }

  private List<Button> dotsOf(Lesson lesson) {
    return IntStream.range(0, lesson.steps().size())
        .mapToObj(
            index ->
                Widgets.withTooltip(
                    Widgets.button("", () -> player.goToStep(index), "dot"),
                    "Step "
                        + (index + 1)
                        + ": "
                        + lesson.steps().get(index).title()
                        + WrongPrediction.at(lesson, index, player.work().get())
                            .map(wrong -> ". Your prediction was wrong.")
                            .orElse("")))
        .toList();
  }

  private void refresh() {
    player
        .position()
        .get()
        .filter(at -> dots.getChildren().size() == at.lesson().steps().size())
        .ifPresent(
            at -> {
              boolean opening =
                  !player.awaitingPrediction().get()
                      && afterPrediction.stream().anyMatch(node -> !node.isVisible());
              afterPrediction.forEach(
                  node -> Widgets.setShown(node, !player.awaitingPrediction().get()));
              beforePrediction.forEach(
                  node -> Widgets.setShown(node, player.awaitingPrediction().get()));
              questions.forEach(QuestionCard::refresh);
              refreshCards();
              for (int i = 0; i < dots.getChildren().size(); i++) {
                Button dot = (Button) dots.getChildren().get(i);
                boolean done =
                    player.work().get().isDone(at.original(), at.original().steps().get(i));
                boolean wrong =
                    WrongPrediction.at(at.original(), i, player.work().get()).isPresent();
                dot.setText(!done || i == at.index() ? Integer.toString(i + 1) : wrong ? "✗" : "✓");
                Widgets.setPseudoClass(dot, "wrong", wrong);
                Widgets.setPseudoClass(dot, "done", done);
                Widgets.setPseudoClass(dot, "current", i == at.index());
                if (i == at.index()) {
                  Widgets.setPseudoClass(next, "default", done);
                }
              }
              if (opening) {
                scrollTo(questions.get(0));
              }
            });
  }

  private void refreshCards() {
    Stream.ofNullable(goal).forEach(GoalCard::refresh);
    Stream.ofNullable(exercise).forEach(ExerciseCard::refresh);
  }

  /** Scrolls to an exercise's card. If the card is taller than the pane, its messages are shown. */
  private void showVerdict(ExerciseCard card) {
    scrollTo(card);
    card.lastMessage().ifPresent(message -> scrollTo(message, false));
  }

  /** Scrolls the node to the top of the pane, or as near to the top as the page's length allows. */
  private void scrollTo(Node node) {
    scrollTo(node, true);
  }

  private void scrollTo(Node node, boolean toTop) {
    scroller.applyCss();
    scroller.layout();
    double scrollRange = page.getHeight() - scroller.getViewportBounds().getHeight();
    // The node has left the scene if another step opened while its request was waiting.
    if (scrollRange > 0 && node.getScene() != null) {
      double top = page.sceneToLocal(node.localToScene(0, 0)).getY();
      double bottom = top + node.getLayoutBounds().getHeight() + Widgets.EM;
      double offset =
          toTop
              ? top - Widgets.EM / 2
              : Math.max(
                  scroller.getVvalue() * scrollRange,
                  bottom - scroller.getViewportBounds().getHeight());
      scroller.setVvalue(Math.min(1, offset / scrollRange));
    }
  }
}
