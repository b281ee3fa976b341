package shadelab.ui.code;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.IndexRange;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import shadelab.base.Limits;
import shadelab.glsl.ast.Span;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.Position;
import shadelab.lesson.task.StudentRegions;
import shadelab.scene.ShaderFile;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.shader.Completions;
import shadelab.ui.model.shader.Hover;
import shadelab.ui.model.shader.ShaderDocument;
import shadelab.ui.model.shader.ValueWidths;

/**
 * The text editor for one shader. It shows syntax highlighting, the compiler's diagnostics and the
 * debugger's values.
 */
final class CodeEditor extends VBox {
  /** The font size of the code, as a fraction of the window's font size. It must match code.css. */
  private static final double FONT_SCALE = 0.94;

  /** How many lines are visible above the caret when an exercise opens. */
  private static final int LINES_ABOVE = 12;

  private static final int NEAR_LINE_START = 20;

  /** The columns that the vertical scroll bar covers. */
  private static final int SCROLL_BAR_CHARS = 2;

  private static final Pattern PATH_AT_END = Pattern.compile("\\w+(\\.\\w+|\\[\\w+])*$");

  private final EditingArea area;
  private final ShaderDocument document;
  private final Preferences preferences;
  private final boolean isAnswer;
  private final Set<Gutter> gutters = Collections.newSetFromMap(new WeakHashMap<>());
  private final FindBar findBar;
  private final HoverCard hoverCard;
  private List<Gutter.LineLayout> lineLayouts = List.of();
  private List<Diagnostic> diagnostics = List.of();
  private Map<Integer, List<Integer>> expectedWidths = Map.of();
  private Optional<ShownRun> run = Optional.empty();
  private Optional<FaultyLine> fault = Optional.empty();
  private final PauseTransition revealDelay = new PauseTransition(Duration.millis(60));
  private int revealedLine = 1;
  private LineValues values = LineValues.NONE;

  CodeEditor(AppModel app, ShaderDocument document, VariableMenu menu, DetailPane details) {
    this.document = document;
    preferences = app.preferences();
    isAnswer = app.shaders().isAnswer(document);
    area = new EditingArea(isAnswer, this::explainRefusal);
    revealDelay.setOnFinished(event -> scrollToRevealedLine());
    area.setId("code");
    area.setAccessibleText("The code of " + document.lastGood().text());
    area.load(document.text().get());
    area.getUndoManager().forgetHistory();
    area.moveTo(0);
    area.showParagraphAtTop(0);
    area.setParagraphGraphicFactory(
        line -> {
          Gutter gutter =
              new Gutter(
                  line,
                  (label, chip) -> {
                    if (chip.style().compares()) {
                      app.player().exercise().compareValues();
                    } else if (chip.detail().isPresent()) {
                      details.toggle(chip.detail().orElseThrow());
                      reveal(line + 1);
                    } else {
                      chip.step().ifPresent(step -> menu.showFor(label, document.lastGood(), step));
                    }
                  });
          gutters.add(gutter);
          update(gutter);
          return gutter;
        });
    CompletionList completions = new CompletionList(area, document);
    findBar = new FindBar(area, this::highlight);
    hoverCard = new HoverCard(area, this::hoverAt);
    CodeKeys.install(area);
    area.textProperty()
        .addListener(
            (unused, old, now) -> {
              diagnostics = List.of();
              document.text().set(now);
              readText();
            });
    // After the end of a long line, the view would otherwise hide the indentation of every line.
    area.caretColumnProperty()
        .addListener(
            (unused, old, now) -> {
              if (now < NEAR_LINE_START) {
                area.scrollXToPixel(0);
              }
            });
    document.text().addListener((unused, old, now) -> area.load(now));
    area.setOnContextMenuRequested(event -> showMenu(menu, event));
    Widgets.observe(
        () -> Platform.runLater(this::updateLines), widthProperty(), preferences.panelStyle());
    // A pane that opens below the code must not cover the line that the student is writing.
    heightProperty()
        .addListener(
            (unused, old, now) -> {
              if (now.doubleValue() < old.doubleValue()
                  && revealDelay.getStatus() != Animation.Status.RUNNING
                  && area.getCaretBounds().isPresent()) {
                reveal(area.getCurrentParagraph() + 1);
              }
            });
    StackPane layers = new StackPane(new VirtualizedScrollPane<>(area), hoverCard, completions);
    layers.setMinSize(0, 0);
    VBox.setVgrow(layers, Priority.ALWAYS);
    getChildren().addAll(layers, findBar);
    setMinSize(0, 0);
    readText();
    if (isAnswer) {
      Platform.runLater(this::goToStudentLines);
    }
  }

  /** Returns the width of one character of the code on the screen. */
  static double columnWidth(Preferences preferences) {
    return Gutter.CHAR_WIDTH_EMS * FONT_SCALE * Widgets.EM * preferences.zoom();
  }

  /** Returns the width that the editor needs to show a line of some length. */
  static double widthFor(int characters, Preferences preferences) {
    return (characters + Gutter.WIDTH_CHARS + SCROLL_BAR_CHARS) * columnWidth(preferences);
  }

  private void showMenu(VariableMenu menu, ContextMenuEvent event) {
    int at =
        event.isKeyboardTrigger()
            ? area.getCaretPosition()
            : area.hit(event.getX(), event.getY()).getInsertionIndex();
    menu.show(
        area,
        event.getScreenX(),
        event.getScreenY(),
        document.lastGood(),
        pathAt(at),
        lineAt(at),
        List.of(
            Widgets.item("Cut", area::cut),
            Widgets.item("Copy", area::copy),
            Widgets.item("Paste", area::paste)));
  }

  private void explainRefusal() {
    // The key that caused the refusal also hides the card, so the card is shown after that key.
    Platform.runLater(
        () ->
            hoverCard.showAtCaret(
                "This comment must stay, because it marks a part of the exercise. Write or paste"
                    + " your code between the two “yours” comments."));
  }

  private void readText() {
    expectedWidths =
        area.getLength() > Limits.SHADER_CHARACTERS ? Map.of() : ValueWidths.of(area.getText());
    highlight();
    updateLines();
  }

  private void highlight() {
    Highlighting.apply(area, diagnostics, findBar.matches());
  }

  void find() {
    findBar.open();
  }

  void focus() {
    area.requestFocus();
  }

  /** Underlines the given errors and warnings in the text. */
  void showDiagnostics(List<Diagnostic> newDiagnostics) {
    diagnostics = newDiagnostics;
    highlight();
    // Old values are marked as stale here and not after each keystroke, so that they do not
    // flicker.
    Widgets.setPseudoClass(
        area, "stale", !newDiagnostics.isEmpty() && !values.source().equals(area.getText()));
    updateLines();
  }

  /** Selects the text at a source position, and gives the keyboard focus to the editor. */
  void goTo(Position at) {
    IndexRange range = Highlighting.range(area, at);
    area.selectRange(range.getStart(), range.getEnd());
    area.requestFollowCaret();
    focus();
  }

  /** Shows the debugger's values, and scrolls to the line that the debugger has stepped to. */
  void show(Optional<ShownRun> newRun, Optional<FaultyLine> newFault) {
    run = newRun;
    if (!newFault.map(FaultyLine::diagnosis).equals(fault.map(FaultyLine::diagnosis))) {
      newFault.map(FaultyLine::lineOfValues).filter(line -> line > 0).ifPresent(this::reveal);
    }
    fault = newFault;
    LineValues newValues = newRun.map(LineValues::of).orElse(LineValues.NONE);
    boolean moved = newValues.currentLine() != values.currentLine() && newValues.currentLine() > 0;
    values = newValues;
    if (newValues.source().equals(area.getText())) {
      Widgets.setPseudoClass(area, "stale", false);
    }
    updateLines();
    hoverCard.refresh();
    if (moved && newValues.currentLine() <= area.getParagraphs().size()) {
      area.showParagraphInViewport(Math.max(0, newValues.currentLine() - 2));
      area.layout();
      area.showParagraphInViewport(
          Math.min(area.getParagraphs().size() - 1, newValues.currentLine()));
    }
  }

  /** Moves the caret to the end of the first region that the student must write in an exercise. */
  private void goToStudentLines() {
    StudentRegions.in(area.getText()).regions().stream()
        .findFirst()
        .ifPresent(
            region -> {
              area.moveTo(Math.max(region.from(), region.to() - 1));
              area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - LINES_ABOVE));
              reveal(area.getCurrentParagraph() + 1);
            });
  }

  /**
   * Scrolls just enough to show a line with its values. This waits for the next layout, because the
   * rows for the values, or a pane under the code, may be about to change.
   */
  void reveal(int line) {
    revealedLine = line;
    revealDelay.playFromStart();
  }

  private void scrollToRevealedLine() {
    int last = area.getParagraphs().size() - 1;
    area.showParagraphInViewport(Math.min(last, revealedLine));
    area.layout();
    area.showParagraphInViewport(Math.min(last, revealedLine - 1));
  }

  /**
   * Updates the style and the gutter of every line. A line keeps its values from the debugger only
   * if the line has not been edited since the shader ran.
   */
  private void updateLines() {
    List<String> lines = List.of(area.getText().split("\n", -1));
    int[] tracedLineNumbers = LineValues.matchLines(values.source(), lines);
    Set<Integer> studentLines = isAnswer ? StudentRegions.in(area.getText()).lines() : Set.of();
    int[] diagnosedLineNumbers =
        LineValues.matchLines(fault.map(FaultyLine::source).orElse(""), lines);
    IntPredicate isFaulty =
        line ->
            diagnosedLineNumbers[line] > 0
                && fault
                    .filter(found -> found.diagnosis().line() == diagnosedLineNumbers[line])
                    .isPresent();
    Set<Integer> erroneous =
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(diagnostic -> Math.min(lines.size(), diagnostic.at().line()))
            .collect(Collectors.toSet());
    int columns = (int) ((getWidth() - widthFor(0, preferences)) / columnWidth(preferences));
    lineLayouts =
        IntStream.range(0, lines.size())
            .mapToObj(
                line -> {
                  // An editor that has not been laid out yet has no width, and reserves no rows.
                  List<Integer> widths =
                      columns > 0
                          ? expectedWidths(line + 1, studentLines.contains(line))
                          : List.of();
                  LineRoom room = LineRoom.reserve(lines.get(line), widths, columns);
                  // The compared value can be wider than the line's own value.
                  if (columns > 0
                      && diagnosedLineNumbers[line] > 0
                      && fault
                          .filter(found -> found.lineOfValues() == diagnosedLineNumbers[line])
                          .isPresent()) {
                    LineRoom forPair =
                        LineRoom.reserve(lines.get(line), fault.orElseThrow().lengths(), columns);
                    room = forPair.extraRows() > room.extraRows() ? forPair : room;
                  }
                  int traced = tracedLineNumbers[line];
                  List<Chip> chips = values.chips().getOrDefault(traced, List.of());
                  return new Gutter.LineLayout(
                      room.place(
                          fault
                              .filter(found -> traced > 0 && found.lineOfValues() == traced)
                              .map(found -> found.addTo(chips))
                              .orElse(chips),
                          traced),
                      room.extraRows(),
                      erroneous.contains(line + 1) || isFaulty.test(line));
                })
            .toList();

    for (int line = 0; line < lines.size(); line++) {
      List<String> styles =
          Stream.of(
                  studentLines.contains(line) ? "yours" : "",
                  "extra-rows-" + lineLayouts.get(line).extraRows(),
                  values.skipped().contains(tracedLineNumbers[line]) ? "skipped" : "",
                  tracedLineNumbers[line] > 0 && tracedLineNumbers[line] == values.currentLine()
                      ? "current"
                      : "",
                  lineLayouts.get(line).erroneous() ? "erroneous" : "")
              .filter(name -> !name.isEmpty())
              .toList();
      if (!styles.equals(List.copyOf(area.getParagraph(line).getParagraphStyle()))) {
        area.setParagraphStyle(line, styles);
      }
    }
    List.copyOf(gutters).forEach(this::update);
  }

  /**
   * Any of the student's lines may become the faulty line, so each has room for the target's value.
   */
  private List<Integer> expectedWidths(int line, boolean isStudentLine) {
    List<Integer> widths = expectedWidths.getOrDefault(line, List.of());
    return Stream.concat(
            widths.stream(),
            widths.stream()
                .max(Integer::compare)
                .filter(unused -> isStudentLine)
                .map(FaultyLine::targetLength)
                .stream())
        .toList();
  }

  private void update(Gutter gutter) {
    gutter.show(
        gutter.line() >= 0 && gutter.line() < lineLayouts.size()
            ? lineLayouts.get(gutter.line())
            : Gutter.LineLayout.NONE);
  }

  /** Describes the diagnostic at an index of the text, or else the code at that index. */
  private Optional<Hover> hoverAt(int index) {
    for (Diagnostic diagnostic : diagnostics) {
      IndexRange range = Highlighting.range(area, diagnostic.at());
      if (range.getStart() <= index && index < range.getEnd()) {
        return Optional.of(
            new Hover(range.getStart(), range.getEnd(), "", List.of(diagnostic.message())));
      }
    }
    ShaderFile file = run.map(ShownRun::file).orElse(document.lastGood());
    String text = area.getText();
    int line = lineAt(index) - 1;
    int compiledLine = LineValues.matchLines(file.source(), List.of(text.split("\n", -1)))[line];
    if (compiledLine == 0 || !file.isValid()) {
      return Hover.ofName(text, index, file.compiled().unit());
    }
    // Edits above this line have moved it, compared with the text that was compiled.
    Position start = new Position(compiledLine, 1, 0);
    int shift = area.getAbsolutePosition(line, 0) - new Span(start, start).from(file.source());
    return Hover.at(
            file.source(),
            file.unit(),
            index - shift,
            run.map(shown -> shown.trace().upTo(shown.stepsDone())),
            run.filter(ShownRun::isWhole).isPresent())
        .filter(
            hover ->
                text.startsWith(
                    file.source().substring(hover.from(), hover.to()), hover.from() + shift))
        .map(
            hover ->
                new Hover(hover.from() + shift, hover.to() + shift, hover.code(), hover.notes()));
  }

  /** Returns the name at an index, with what it is a part of, such as {@code light.position}. */
  private String pathAt(int index) {
    String text = area.getText();
    Matcher path =
        PATH_AT_END
            .matcher(text)
            .region(text.lastIndexOf('\n', index - 1) + 1, Completions.wordEnd(text, index));
    return path.find() ? path.group() : "";
  }

  private int lineAt(int index) {
    return 1 + (int) area.getText(0, index).chars().filter(letter -> letter == '\n').count();
  }
}
