package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.pixel.FlaggedPixels;
import shadelab.lesson.exercise.Verdict;
import shadelab.scene.Shader;
import shadelab.scene.binding.ShaderMessage;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.lesson.ExercisePlayer;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;
import shadelab.ui.settings.SettingList;

/**
 * The shader editor pane. It shows the source text or the inputs of one object's shaders, above the
 * list of problems and the debugger.
 */
public final class CodePane extends VBox {
  /**
   * The debounce delay for new errors. A half-typed line usually has errors, so they are shown only
   * after a pause in the typing.
   */
  private static final double ERROR_DELAY_MILLIS = 450;

  private static final int COMFORTABLE_COLUMNS = 82;

  private final AppModel app;
  private final SceneEditor editor;
  private final OpenShaders shaders;

  private final CodeHeader header;
  private final StackPane body = new StackPane();
  private final StartPage startPage;
  private final Label originLabel = Widgets.growing(Widgets.paragraph(""));
  private final Button revert;
  private final HBox originBar;
  private final ProblemList problems;
  private final Debugger debugger;
  private final DetailPane details;
  private final Map<ShaderDocument, CodeEditor> editors = new HashMap<>();
  private final PauseTransition errorDebounce =
      new PauseTransition(Duration.millis(ERROR_DELAY_MILLIS));
  private List<ShaderMessage> messages = List.of();
  private Optional<ShaderDocument> openDocument = Optional.empty();
  private Optional<FlaggedPixels> flagged = Optional.empty();

  /** The values that the pane's body was built from. The body is rebuilt only when they change. */
  private List<?> builtFor = List.of();

  private @Nullable SettingList inputs;

  public CodePane(AppModel app, ShaderFileActions files) {
    this.app = app;

    editor = app.editor();
    shaders = app.shaders();
    header = new CodeHeader(app, files);
    startPage = new StartPage(app, files);
    problems =
        new ProblemList(
            (stage, at) -> {
              shaders.page().set(OpenShaders.Page.of(stage));
              openEditor().ifPresent(code -> code.goTo(at));
            });
    debugger =
        new Debugger(app, this::showValues, () -> shaders.page().set(OpenShaders.Page.VERTEX));
    details = new DetailPane(app.preferences(), debugger::goToStep);
    details.maxHeightProperty().bind(heightProperty().multiply(0.45));
    revert = Widgets.button("", () -> openDocument.ifPresent(ShaderDocument::revert), Styles.SMALL);
    originBar =
        Widgets.styled(
            Widgets.row(
                originLabel,
                revert,
                Widgets.button(
                    "Keep my changes",
                    () ->
                        openDocument.ifPresent(
                            document -> document.origin().set(ShaderDocument.Origin.FILE)),
                    Styles.SMALL)),
            "origin");
    body.setMinSize(0, 0);
    body.setPrefHeight(0);
    VBox.setVgrow(body, Priority.ALWAYS);
    problems.maxHeightProperty().bind(heightProperty().multiply(0.25));

    getChildren().addAll(header, originBar, body, details, problems, solutionPane(), debugger);
    getStyleClass().add("code-pane");
    errorDebounce.setOnFinished(event -> showMessages(true));
    Widgets.observe(
        this::refresh,
        editor.activeScene(),
        shaders.object(),
        shaders.page(),
        shaders.editing(),
        app.player().position());
    shaders
        .focusRequests()
        .addListener(
            (unused, old, now) ->
                Platform.runLater(() -> openEditor().ifPresent(CodeEditor::focus)));
    app.player().exercise().verdict().addListener((unused, old, now) -> showValues());
    shaders.revision().addListener((unused, old, now) -> showMessages(false));
    editor
        .selection()
        .object()
        .addListener(
            (unused, old, now) -> {
              // The editor follows the selected object. But it does not switch from an object with
              // shaders to an object without shaders, because a click that misses would then hide
              // the code.
              if (editor.scene().objects().has(now)
                  && (shader().files().isEmpty()
                      || !editor.scene().objects().get(now).shader().files().isEmpty())) {
                shaders.object().set(now);
              }
            });
    addEventHandler(KeyEvent.KEY_PRESSED, event -> handleShortcut(event, files));
    app.scheduler()
        .addReplayingListener(
            update -> {
              if (update instanceof DisplayUpdate.Notice notice) {
                flagged = notice.flagged();
                showProblems();
              }
            });
  }

  /** Returns the width at which the pane shows a line of 80 characters, with a little room left. */
  public static double comfortableWidth(Preferences preferences) {
    return CodeEditor.widthFor(COMFORTABLE_COLUMNS, preferences);
  }

  /** Opens the bar that finds text in the code. */
  public void find() {
    openEditor().ifPresent(CodeEditor::find);
  }

  private void handleShortcut(KeyEvent event, ShaderFileActions files) {
    if ((Shortcut.SAVE.matches(event) || Shortcut.SAVE_AS.matches(event))
        && openDocument.isPresent()) {
      event.consume();
      files.save(openDocument.orElseThrow(), event.isShiftDown());
    } else if (Shortcut.FIND.matches(event) && openDocument.isPresent()) {
      event.consume();
      find();
    }
  }

  private SolutionPane solutionPane() {
    SolutionPane solution = new SolutionPane(app.player().exercise());
    solution.maxHeightProperty().bind(heightProperty().multiply(0.35));

    return solution;
  }

  /** Steps the debugger if the key is one of the debugger's shortcuts. */
  public void step(KeyEvent event) {
    boolean forwards = Shortcut.STEP.matches(event) || Shortcut.STEP_OVER.matches(event);
    if (forwards || Shortcut.STEP_BACK.matches(event) || Shortcut.STEP_BACK_OVER.matches(event)) {
      debugger.step(forwards ? 1 : -1, event.isShiftDown());
    }
  }

  private Optional<String> object() {
    return Selection.selectedOrFirst(editor.scene().objects(), shaders.object());
  }

  private Shader shader() {
    return object().map(name -> editor.scene().objects().get(name).shader()).orElse(Shader.NONE);
  }

  private Optional<CodeEditor> openEditor() {
    return openDocument.map(editors::get);
  }

  private void refresh() {
    if (!shaders.editing().get()) {
      builtFor = List.of();
      debugger.setShader("", ShaderStage.FRAGMENT);
      return;
    }
    Shader shader = shader();
    OpenShaders.Page page = shaders.page().get();
    Optional<String> withheld =
        page.stage().flatMap(shader::file).flatMap(app.player()::withheldReason);
    openDocument =
        page.stage()
            .flatMap(shader::file)
            .filter(unused -> withheld.isEmpty())
            .map(shaders::document);
    header.show(object().orElse(""), shader, openDocument);
    List<?> structure =
        List.of(
            object(),
            page,
            openDocument,
            withheld,
            page == OpenShaders.Page.INPUTS ? shader.files() : shader.files().isEmpty());
    boolean rebuilt = !structure.equals(builtFor);
    if (rebuilt) {
      builtFor = structure;
      inputs = null;
      body.getChildren()
          .setAll(
              withheld
                  .<Node>map(
                      reason -> Widgets.styled(new VBox(Widgets.paragraph(reason)), "start-page"))
                  .orElseGet(() -> content(shader, page)));
      openEditor().ifPresent(code -> Platform.runLater(code::focus));
    } else if (inputs != null) {
      inputs.refresh();
    }
    Widgets.setShown(debugger, openDocument.isPresent());
    debugger.setShader(object().orElse(""), page.stage().orElse(ShaderStage.FRAGMENT));
    showOrigin();
    showMessages(rebuilt);
    if (rebuilt) {
      showValues();
    }
  }

  private Node content(Shader shader, OpenShaders.Page page) {
    if (shader.files().isEmpty()) {
      startPage.show(object());
      return startPage;
    }
    String name = object().orElseThrow();
    if (page == OpenShaders.Page.INPUTS) {
      inputs = SettingList.ofInputs(app, name);
      return Widgets.scrolling(
          Widgets.styled(
              new VBox(
                  Widgets.paragraph(
                      !shader.compiles()
                          ? "The inputs will appear here when the code has no errors."
                          : "An input either has a value that you set, or gets its value from the"
                              + " scene. Click the link beside an input to choose its source. To"
                              + " set the range of a uniform's slider, write a comment such as //"
                              + " 0..200 after the uniform.",
                      "faint"),
                  inputs),
              "inputs"));
    }
    ShaderStage stage = page.stage().orElseThrow();
    return openDocument
        .<Node>map(document -> editors.computeIfAbsent(document, this::createEditor))
        .orElseGet(
            () ->
                Widgets.styled(
                    new VBox(
                        Widgets.paragraph(
                            stage == ShaderStage.VERTEX
                                ? "This object has no vertex shader, so Shadelab transforms its"
                                    + " vertices."
                                : "This object has no fragment shader, so it uses the built-in"
                                    + " lighting."),
                        Widgets.button(
                            "Add a " + Words.key(stage) + " shader",
                            () -> app.shaderActions().start(name, stage),
                            Styles.ACCENT)),
                    "start-page"));
  }

  private CodeEditor createEditor(ShaderDocument document) {
    document.origin().addListener((unused, old, now) -> showOrigin());
    document
        .changed()
        .addListener(
            (unused, old, now) -> header.show(object().orElse(""), shader(), openDocument));
    return new CodeEditor(app, document, debugger.menu(), details);
  }

  private void showOrigin() {
    ShaderDocument.Origin origin =
        openDocument.map(document -> document.origin().get()).orElse(ShaderDocument.Origin.FILE);
    Widgets.setShown(originBar, origin != ShaderDocument.Origin.FILE);
    revert.setText(origin == ShaderDocument.Origin.DRAFT ? "Discard changes" : "Reload the file");
    originLabel.setText(
        origin == ShaderDocument.Origin.DRAFT
            ? "Shadelab has restored your unsaved changes."
            : "Another program changed the file, and you have unsaved changes.");
  }

  /**
   * Shows the current errors and warnings. New messages wait for a pause in the typing, unless
   * {@code immediately} is true. An empty list is always shown at once.
   */
  private void showMessages(boolean immediately) {
    if (!shaders.editing().get()) {
      return;
    }
    List<ShaderMessage> newMessages = object().map(shaders::messages).orElse(List.of());
    if (!immediately && !newMessages.isEmpty() && !newMessages.equals(messages)) {
      errorDebounce.playFromStart();
    } else if (immediately || !newMessages.equals(messages)) {
      errorDebounce.stop();
      messages = newMessages;
      openDocument.ifPresent(
          document ->
              openEditor()
                  .orElseThrow()
                  .showDiagnostics(
                      newMessages.stream()
                          .filter(
                              message ->
                                  message.file().stage() == document.lastGood().stage()
                                      && message.file().source().equals(document.text().get()))
                          .map(ShaderMessage::diagnostic)
                          .toList()));
      showProblems();
    }
  }

  private void showValues() {
    if (shaders.editing().get()) {
      openEditor().ifPresent(code -> code.show(debugger.shownRun(), faultyLine()));
      details.show(debugger.shownRun().filter(unused -> openDocument.isPresent()));
      showProblems();
    }
  }

  /** Returns the exercise's diagnosis, if the editor shows the student's answer. */
  private Optional<FaultyLine> faultyLine() {
    ExercisePlayer exercise = app.player().exercise();
    String source = exercise.judgedText();
    Optional<ShownRun> run =
        debugger
            .shownRun()
            .filter(shown -> shown.isWhole() && shown.file().source().equals(source));
    return exercise
        .verdict()
        .get()
        .flatMap(Verdict::diagnosis)
        .filter(unused -> openDocument.filter(shaders::isAnswer).isPresent())
        .map(
            found ->
                new FaultyLine(
                    source,
                    found,
                    run.map(ShownRun::trace),
                    run.flatMap(unused -> debugger.targetTrace())));
  }

  private void showProblems() {
    problems.show(
        messages,
        debugger.findings(),
        flagged.map(
            all ->
                new FlaggedPixels(
                    all.count(),
                    all.causes().stream()
                        .filter(cause -> shader().files().contains(cause.file()))
                        .toList())),
        shaders.page().get().stage().orElse(ShaderStage.FRAGMENT),
        shader().isBroken());
  }
}
