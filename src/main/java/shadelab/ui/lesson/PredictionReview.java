package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.Figure;
import shadelab.inspect.figure.FigureRenderer;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.progress.WrongPrediction;
import shadelab.lesson.task.Question;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;

/**
 * Gives the student a second try at wrong predictions, one at a time, with each step's text and a
 * still picture. It covers the workspace, and records nothing.
 */
public final class PredictionReview extends BorderPane {

  private final AppModel app;
  private final BackgroundWorker painter;
  private final Label title = Widgets.label("", "pane-title");
  private final VBox page = Widgets.styled(new VBox(), "page");
  private final ScrollPane scroller = Widgets.styled(Widgets.scrolling(page), "review-text");
  private final VBox outcome = Widgets.styled(new VBox(), "reply");
  private final PictureView picture = new PictureView();
  private final Button next = Widgets.button("", this::advance, Styles.SMALL, Styles.ACCENT);
  private int number;

  /** Whether the first choice in this review was right, for each question that has been tried. */
  private final Map<Integer, Boolean> firstTries = new HashMap<>();

  /** What the picture shows. It is empty if the step hides its whole picture until the answer. */
  private Optional<Figure> figure = Optional.empty();

  public PredictionReview(AppModel app) {
    this.app = app;
    painter = app.worker("review-picture");
    getStyleClass().add("browser");
    picture.setId("review-picture");
    picture.layoutBoundsProperty().addListener((unused, old, now) -> draw(figure));
    setTop(
        Widgets.styled(
            Widgets.row(
                title,
                Widgets.spacer(),
                Widgets.button("Open this step", this::openStep, Styles.SMALL),
                next,
                Widgets.iconButton(Feather.X, "Close the review (Esc)", this::close)),
            "pane-head"));
    setLeft(scroller);
    setCenter(picture);
    Widgets.filterKeys(
        this,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
          }
          return event.getCode() == KeyCode.ESCAPE;
        });
    Stream.of(app.player().position(), app.courses().browsing())
        .forEach(source -> source.addListener((unused, old, now) -> close()));
    Widgets.observe(() -> ask(0), app.courses().review());
  }

  private List<WrongPrediction> all() {
    return app.courses().review().get();
  }

  private void close() {
    firstTries.clear();
    app.courses().review().set(List.of());
  }

  private void advance() {
    if (number + 1 < all().size()) {
      ask(number + 1);
    } else {
      app.editor()
          .messages()
          .show(
              Messages.Severity.NEWS,
              "You have finished the review. This time, you got "
                  + firstTries.values().stream().filter(right -> right).count()
                  + " of "
                  + all().size()
                  + " right at the first try.");
      close();
    }
  }

  private void openStep() {
    app.opener().open(all().get(number).link());
    close();
  }

  private void ask(int index) {
    number = index;
    setVisible(!all().isEmpty());
    if (!isVisible()) {
      draw(Optional.empty());
      return;
    }
    WrongPrediction prediction = all().get(index);
    Step step = prediction.step();
    Question question = prediction.question();
    title.setText("Review: question " + (index + 1) + " of " + all().size());
    next.setText(index + 1 < all().size() ? "Next question" : "End the review");
    VBox card =
        Widgets.styled(
            new VBox(Widgets.label("PREDICT", "task-kind"), view(question.prompt())), "task");
    if (question.form() instanceof Question.Choice choice && !choice.several()) {
      ToggleGroup group = new ToggleGroup();
      choice.options().forEach(option -> card.getChildren().add(row(prediction, option, group)));
    } else {
      card.getChildren()
          .add(
              Widgets.button(
                  "Show the answer",
                  () ->
                      answer(
                          step,
                          Widgets.paragraph(
                              "The answer is: " + question.answer().replace("\n", "; ")),
                          question.why()),
                  Styles.SMALL));
    }
    outcome.getChildren().clear();
    card.getChildren().add(outcome);
    page.getChildren()
        .setAll(
            Widgets.paragraph(
                prediction.lesson().title() + ", step " + (prediction.index() + 1), "faint"),
            Widgets.paragraph(step.title(), "step-title"),
            view(step.text()),
            view(step.setUp().map(Step.SetUp::text).orElse(Prose.NONE)),
            card);
    scroller.setVvalue(0);
    next.requestFocus();
    draw(
        step.setUp()
            .map(setUp -> new Figure(setUp.content(), setUp.hidden(), Arrangement.SIDE_BY_SIDE)));
  }

  private HBox row(WrongPrediction prediction, Question.Option option, ToggleGroup group) {
    RadioButton button = new RadioButton();
    button.setToggleGroup(group);
    button.setId("review:" + option.text().plain());
    button.setAccessibleText(option.text().plain());
    button.setMinWidth(USE_PREF_SIZE);
    Widgets.observe(
        () -> {
          if (button.isSelected()) {
            firstTries.putIfAbsent(number, option.right());
            Label verdict =
                Widgets.paragraph(
                    option.right() ? "That is right." : "That is not right. Try another choice.",
                    "verdict");
            verdict.setId("review-verdict");
            Widgets.setPseudoClass(verdict, "wrong", !option.right());
            answer(
                prediction.step(),
                verdict,
                option.right() ? prediction.question().why() : option.reply());
          }
        },
        button.selectedProperty());
    HBox row = new HBox(button, Widgets.growing(view(option.text())));
    row.setOnMouseClicked(event -> button.setSelected(true));
    return Widgets.styled(row, "option");
  }

  /** Shows the feedback on an answer, and the step's outcome. */
  private void answer(Step step, Label verdict, Prose explanation) {
    outcome.getChildren().setAll(verdict, view(explanation));
    scroller.applyCss();
    scroller.layout();
    scroller.setVvalue(1);
    draw(Optional.of(new Figure(step.content(), Set.of(), Arrangement.SIDE_BY_SIDE)));
  }

  private ProseView view(Prose prose) {
    return new ProseView(prose, app.preferences());
  }

  private void draw(Optional<Figure> wanted) {
    figure = wanted;
    painter.cancel();
    picture.clear();
    double scale = app.preferences().screenScale().get();
    int width = (int) Math.round(scale * picture.getWidth());
    int height = (int) Math.round(scale * picture.getHeight());
    PanelStyle style = app.preferences().panelStyle().getValue();
    wanted
        .filter(unused -> width > 0 && height > 0)
        .ifPresent(
            shown ->
                painter.run(
                    () -> new FigureRenderer().draw(shown, width, height, style),
                    picture::show,
                    app.editor().messages()::report));
  }
}
