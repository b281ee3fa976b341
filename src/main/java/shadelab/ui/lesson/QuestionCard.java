package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.InputException;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Question;
import shadelab.ui.control.BidiFlow;
import shadelab.ui.control.Typefaces;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/** The card for a prediction or a question, with the feedback on the student's answer. */
final class QuestionCard extends VBox {

  private final LessonPlayer player;
  private final SaveQueue saves;
  private final OtherVersions versions;
  private final Preferences preferences;
  private final LessonPlayer.Position at;
  private final int slot;
  private final Question question;
  private final boolean isPrediction;
  private final List<Control> inputs = new ArrayList<>();
  private final Label verdict = Widgets.paragraph("", "verdict");
  private final Button commit;
  private final AmbiguousNumberChooser readings = new AmbiguousNumberChooser();
  private final ProseView explanation;
  private final VBox reply = Widgets.styled(new VBox(), "reply");
  private final Label rightAnswer = Widgets.paragraph("", "verdict");
  private Prose shownReply = Prose.NONE;
  private Supplier<Optional<String>> enteredAnswer = Optional::empty;

  /** Puts a recorded text into the card's controls. */
  private Consumer<String> showText = text -> {};

  /**
   * The recorded text that the controls last showed. If the student's work holds a different text,
   * then the text was changed outside this card.
   */
  private String recorded;

  QuestionCard(AppModel app, LessonPlayer.Position at, int slot) {
    player = app.player();
    saves = app.saves();
    versions = new OtherVersions(player, at.task(slot), Widgets::paragraph);
    preferences = app.preferences();
    this.at = at;
    this.slot = slot;
    question = at.step().tasks().allQuestions().get(slot);
    isPrediction = at.step().tasks().isPrediction(slot);
    explanation = new ProseView(question.why(), preferences);
    if (question.form() instanceof Question.FreeText) {
      explanation
          .getChildren()
          .add(0, Widgets.paragraph("Compare your answer with this one:", "faint"));
    }
    commit =
        Widgets.button(
            isPrediction
                ? "Submit my prediction"
                : question.form() instanceof Question.FreeText ? "Done" : "Check",
            () -> app.editor().messages().attempt(this::submit),
            Styles.SMALL,
            Styles.ACCENT);
    commit.setId("commit:" + slot);
    verdict.setId("verdict:" + slot);
    getStyleClass().add("task");
    Widgets.withDirection(this, question.prompt().isRightToLeft());
    getChildren()
        .addAll(
            Widgets.label(
                Step.Tasks.heading(isPrediction ? "PREDICT" : "QUESTION", question.weight()),
                "task-kind"),
            new ProseView(question.prompt(), preferences));
    recorded = player.work().get().textOf(at.task(slot));
    if (question.form() instanceof Question.Choice choice) {
      addChoices(choice);
    } else {
      addField();
    }
    showText.accept(recorded);
    getChildren().addAll(commit, readings, verdict, reply, rightAnswer, explanation, versions);

    // A long step may leave the button below the edge of the pane.
    commit
        .disableProperty()
        .addListener(
            (unused, old, disabled) -> {
              if (!disabled) {
                ScrollRequest.reveal(commit);
              }
            });
    reply.setId("reply:" + slot);

    if (isPrediction && answer().isEmpty()) {
      // The student can do nothing else until the prediction is made, so it gets the focus.
      Platform.runLater(inputs.get(0)::requestFocus);
    }
    refresh();
  }

  void refresh() {
    String now = player.work().get().textOf(at.task(slot));
    if (!now.equals(recorded)) {
      recorded = now;
      showText.accept(now);
    }
    boolean isDraft = player.work().get().drafts().unfinishedText(at.task(slot)).isPresent();
    boolean isFreeText = question.form() instanceof Question.FreeText;
    Optional<String> answer = answer();

    Optional<Question.Mark> mark = answer.map(question::mark);
    boolean isRight = mark.equals(Optional.of(Question.Mark.RIGHT));
    boolean isWrong = mark.equals(Optional.of(Question.Mark.WRONG));
    boolean revealed = isPrediction && !player.awaitingPrediction().get();
    boolean closed = isRight || revealed;
    inputs.forEach(input -> input.setDisable(closed));
    Widgets.setShown(commit, !closed);
    versions.refresh(!closed);
    // A verdict is about the submitted answer, so it is hidden once the student edits the text.
    boolean isUnfinished = isDraft && !closed;
    verdict.setText(
        isUnfinished
            ? (isFreeText ? draftMessage() : "")
            : isRight
                ? "That is right."
                : isWrong && !isPrediction
                    ? "That is not right. " + retryHint(answer.orElseThrow())
                    : isWrong
                        ? "Your prediction was wrong."
                        : mark.isPresent() ? savingMessage() : "");
    // The right answer has a separate label from the reply, so that it is clear which answer each
    // sentence is about.
    rightAnswer.setText("The answer is: " + question.answer().replace("\n", "; "));
    Widgets.setShown(rightAnswer, revealed && !isRight && !question.answer().isEmpty());
    boolean isPending = isUnfinished || (isFreeText && !saves.workSaved().get());
    verdict.setGraphic(
        Widgets.icon(
            isPending ? Feather.EDIT_2 : isWrong ? Feather.X_CIRCLE : Feather.CHECK_CIRCLE));
    Widgets.setPseudoClass(verdict, "pending", isPending);
    Widgets.setPseudoClass(verdict, "wrong", isWrong);
    Widgets.setShown(verdict, !verdict.getText().isEmpty());
    Prose response =
        stored().map(given -> question.reply(given.text(), given.tries())).orElse(Prose.NONE);
    if (!response.equals(shownReply)) {
      shownReply = response;
      reply.getChildren().setAll(new ProseView(response, preferences));
    }
    Widgets.setShown(reply, !response.isEmpty());
    Widgets.setShown(
        explanation, !question.why().isEmpty() && (closed || (mark.isPresent() && !isWrong)));
  }

  private String draftMessage() {
    return "This is a draft. Press “" + commit.getText() + "” when your answer is finished.";
  }

  private String savingMessage() {
    if (preferences.presenting().get()) {
      return "Answers are not saved in presenter mode.";
    }
    return saves.workSaved().get() ? "Saved. Shadelab does not check written answers." : "Saving…";
  }

  private String retryHint(String given) {
    try {
      return question.form() instanceof Question.Numeric amount
          ? "Your number is too " + (amount.valueOf(given) < amount.answer() ? "low." : "high.")
          : "Try again.";
    } catch (InputException notANumber) {
      return "Type a number.";
    }
  }

  private Optional<StudentWork.Answer> stored() {
    return player.work().get().answer(at.original(), at.step(), slot);
  }

  private Optional<String> answer() {
    return stored().map(StudentWork.Answer::text);
  }

  private void submit() {
    enteredAnswer.get().ifPresent(this::submit);
  }

  private void submit(String text) {
    if (question.form() instanceof Question.Numeric amount
        && readings.askIfAmbiguous(text, amount.ambiguousInterpretations(text))) {
      // The verdict on an earlier try is hidden, because it would seem to be about this try.
      Widgets.setShown(verdict, false);
      ScrollRequest.sendFor(this);
      return;
    }

    if (question.mark(text) == Question.Mark.RIGHT) {
      // The card takes the focus, because its controls are about to be disabled. JavaFX would
      // otherwise move the focus to an unrelated control.
      requestFocus();
    }
    player.answer(at, slot, text);
    refresh();
    ScrollRequest.sendFor(this);
  }

  private void addChoices(Question.Choice choice) {

    ToggleGroup group = new ToggleGroup();

    List<BooleanProperty> ticks = new ArrayList<>();
    if (choice.several()) {
      getChildren().add(Widgets.label("Tick all that apply.", "faint"));
    }
    for (Question.Option option : choice.options()) {
      ButtonBase button;
      BooleanProperty ticked;
      if (choice.several()) {
        CheckBox box = new CheckBox();
        button = box;
        ticked = box.selectedProperty();
      } else {
        RadioButton radio = new RadioButton();
        radio.setToggleGroup(group);
        button = radio;
        ticked = radio.selectedProperty();
      }
      ticks.add(ticked);
      button.setId("choice:" + slot + ":" + option.text().plain());
      button.setAccessibleText(option.text().plain());

      button.setMinWidth(USE_PREF_SIZE);
      button.setOnKeyPressed(
          event -> {
            // Enter submits only an option that is already selected. An accidental Enter must not
            // use up the student's only try.
            if (event.getCode() == KeyCode.ENTER && ticked.get()) {
              commit.fire();
            } else if (event.getCode() == KeyCode.ENTER) {
              ticked.set(true);
            }
          });
      HBox row =
          Widgets.styled(
              new HBox(button, Widgets.growing(new ProseView(option.text(), preferences))),
              "option");
      row.setOnMouseClicked(
          event -> {
            if (!button.isDisabled()) {
              ticked.set(!choice.several() || !ticked.get());
              button.requestFocus();
            }
          });
      inputs.add(button);
      getChildren().add(row);
    }

    showText =
        text ->
            IntStream.range(0, ticks.size())
                .forEach(
                    i -> ticks.get(i).set(choice.picked(text).contains(choice.options().get(i))));
    enteredAnswer =
        () ->
            Optional.of(
                    choice.answerOf(
                        IntStream.range(0, ticks.size())
                            .filter(i -> ticks.get(i).get())
                            .mapToObj(choice.options()::get)
                            .toList()))
                .filter(text -> !text.isEmpty());
    Widgets.observe(
        () -> commit.setDisable(enteredAnswer.get().isEmpty()),
        ticks.toArray(BooleanProperty[]::new));
  }

  private void addField() {
    TextInputControl field =
        question.form() instanceof Question.FreeText ? new TextArea() : new TextField();
    showText = field::setText;
    field
        .textProperty()
        .addListener(
            (unused, old, now) -> {
              if (!now.equals(recorded)) {
                recorded = now;
                player.draft(at, slot, now);
              }
            });
    field.setId("answer:" + slot);
    Typefaces.bindFont(field, field.textProperty());
    field.setAccessibleText("Your answer to: " + question.prompt().plain());
    enteredAnswer = () -> Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    commit.disableProperty().bind(field.textProperty().isEmpty());
    if (field instanceof TextField line) {
      line.setPromptText(
          question.form() instanceof Question.Numeric ? "Type a number" : "A word or two");
      line.setOnAction(event -> commit.fire());
      readings.attachTo(line, commit::fire);
    } else if (field instanceof TextArea area) {
      // JavaFX repeats and loses words when it wraps right-to-left text, so such text is not
      // wrapped.
      Widgets.observe(
          () -> area.setWrapText(!BidiFlow.isNeededFor(area.getText())), area.textProperty());
      area.setPrefRowCount(3);
      area.setPromptText("Answer in your own words");
      // Tab moves the focus to the button, instead of typing a tab character.
      area.addEventFilter(
          KeyEvent.KEY_PRESSED,
          event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !commit.isDisabled()) {
              commit.requestFocus();
              event.consume();
            }
          });
    }
    inputs.add(field);
    getChildren().add(field);
  }
}
