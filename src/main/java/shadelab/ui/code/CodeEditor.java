package shadelab.ui.code;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.Position;
import shadelab.lesson.task.StudentRegions;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.shader.Completions;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * The text editor for one shader. It shows syntax highlighting, the compiler's diagnostics and the
 * debugger's values.
 */
final class CodeEditor extends StackPane {
  /** The font size of the code, as a fraction of the window's font size. It must match code.css. */
  private static final double FONT_SCALE = 0.94;

  /** How many lines are visible above the caret when an exercise opens. */
  private static final int LINES_ABOVE = 12;

  private final CodeArea area = new CodeArea();
  private final ShaderDocument document;
  private final Preferences preferences;
  private final boolean isAnswer;
  private final Set<Gutter> gutters = Collections.newSetFromMap(new WeakHashMap<>());
  private final Tooltip tooltip = new Tooltip();
  private List<Gutter.LineLayout> lineLayouts = List.of();
  private List<Diagnostic> diagnostics = List.of();
  private LineValues values = LineValues.NONE;

  CodeEditor(AppModel app, ShaderDocument document, VariableMenu menu) {
    this.document = document;
    preferences = app.preferences();
    isAnswer = app.shaders().isAnswer(document);
    area.setId("code");
    area.setAccessibleText("The code of " + document.lastGood().text());
    area.setWrapText(true);
    area.replaceText(document.text().get());
    area.getUndoManager().forgetHistory();
    area.moveTo(0);
    area.showParagraphAtTop(0);
    area.setParagraphGraphicFactory(
        line -> {
          Gutter gutter =
              new Gutter(line, (chip, step) -> menu.showFor(chip, document.lastGood(), step));
          gutters.add(gutter);
          update(gutter);
          return gutter;
        });
    CompletionList completions = new CompletionList(area, document);
    CodeKeys.install(area);
    area.textProperty()
        .addListener(
            (unused, old, now) -> {
              diagnostics = List.of();
              document.text().set(now);
              Highlighting.apply(area, diagnostics);
              updateLines();
            });
    document.text().addListener((unused, old, now) -> replace(now));
    area.setMouseOverTextDelay(java.time.Duration.ofMillis(400));
    area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, this::showTooltip);
    area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tooltip.hide());
    area.addEventFilter(KeyEvent.KEY_PRESSED, event -> tooltip.hide());
    area.setOnContextMenuRequested(
        event -> {
          int at =
              event.isKeyboardTrigger()
                  ? area.getCaretPosition()
                  : area.hit(event.getX(), event.getY()).getInsertionIndex();
          menu.show(
              area,
              event.getScreenX(),
              event.getScreenY(),
              document.lastGood(),
              wordAt(at),
              lineAt(at),
              List.of(
                  Widgets.item("Cut", area::cut),
                  Widgets.item("Copy", area::copy),
                  Widgets.item("Paste", area::paste)));
        });
    area.widthProperty().addListener((unused, old, now) -> Platform.runLater(this::updateLines));
    getChildren().addAll(new VirtualizedScrollPane<>(area), completions);
    setMinSize(0, 0);
    Highlighting.apply(area, diagnostics);
    if (isAnswer) {
      Platform.runLater(this::goToStudentLines);
    }
  }

  void focus() {
    area.requestFocus();
  }

  void showCaret() {
    area.requestFollowCaret();
  }

  /** Underlines the given errors and warnings in the text. */
  void showDiagnostics(List<Diagnostic> newDiagnostics) {
    diagnostics = newDiagnostics;
    Highlighting.apply(area, diagnostics);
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
  void show(LineValues newValues) {
    boolean moved = newValues.currentLine() != values.currentLine() && newValues.currentLine() > 0;
    // Values can add rows to the text, which could push the line with the caret out of view.
    if (values.chips().isEmpty() && !newValues.chips().isEmpty() && area.isFocused()) {
      Platform.runLater(area::requestFollowCaret);
    }
    values = newValues;
    if (newValues.source().equals(area.getText())) {
      Widgets.setPseudoClass(area, "stale", false);
    }
    updateLines();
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
            });
  }

  /**
   * Replaces only the text between the common prefix and the common suffix, so that the caret and
   * the scroll position are kept.
   */
  private void replace(String text) {
    String old = area.getText();
    if (old.equals(text)) {
      return;
    }
    int shorter = Math.min(old.length(), text.length());
    int prefixLength =
        (int) IntStream.range(0, shorter).takeWhile(i -> old.charAt(i) == text.charAt(i)).count();
    int suffixLength =
        (int)
            IntStream.rangeClosed(1, shorter - prefixLength)
                .takeWhile(i -> old.charAt(old.length() - i) == text.charAt(text.length() - i))
                .count();
    area.getUndoManager().preventMerge();
    area.replaceText(
        prefixLength,
        old.length() - suffixLength,
        text.substring(prefixLength, text.length() - suffixLength));
    area.getUndoManager().preventMerge();
  }

  /**
   * Updates the style and the gutter of every line. A line keeps its values from the debugger only
   * if the line has not been edited since the shader ran.
   */
  private void updateLines() {
    List<String> lines = List.of(area.getText().split("\n", -1));
    int[] tracedLineNumbers = values.matchLines(lines);
    Set<Integer> erroneous =
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(diagnostic -> Math.min(lines.size(), diagnostic.at().line()))
            .collect(Collectors.toSet());
    int columns =
        (int)
                (area.getWidth()
                    / (Gutter.CHAR_WIDTH_EMS * FONT_SCALE * Widgets.EM * preferences.zoom()))
            - Gutter.WIDTH_CHARS;
    lineLayouts =
        IntStream.range(0, lines.size())
            .mapToObj(
                line ->
                    Gutter.LineLayout.of(
                        lines.get(line),
                        values.chips().getOrDefault(tracedLineNumbers[line], List.of()),
                        columns,
                        erroneous.contains(line + 1)))
            .toList();

    Set<Integer> studentLines = isAnswer ? StudentRegions.in(area.getText()).lines() : Set.of();
    for (int line = 0; line < lines.size(); line++) {
      List<String> styles =
          Stream.of(
                  studentLines.contains(line) ? "yours" : "",
                  lineLayouts.get(line).below() ? "two-rows" : "",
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

  private void update(Gutter gutter) {
    gutter.show(
        gutter.line() >= 0 && gutter.line() < lineLayouts.size()
            ? lineLayouts.get(gutter.line())
            : Gutter.LineLayout.NONE);
  }

  /**
   * Shows a tooltip with the diagnostic under the pointer. If there is no diagnostic, the tooltip
   * describes the identifier under the pointer.
   */
  private void showTooltip(MouseOverTextEvent event) {
    int at = event.getCharacterIndex();
    Completions.Completion name =
        Completions.describe(wordAt(at), document.lastGood().compiled().unit());
    tooltip.setText(
        diagnostics.stream()
            .filter(
                diagnostic ->
                    Highlighting.range(area, diagnostic.at()).getStart() <= at
                        && at < Highlighting.range(area, diagnostic.at()).getEnd())
            .map(Diagnostic::message)
            .findFirst()
            .orElse(
                name.detail().isEmpty()
                    ? ""
                    : name.name() + (name.detail().startsWith("(") ? "" : ": ") + name.detail()));
    if (!tooltip.getText().isEmpty()) {
      tooltip.show(area, event.getScreenPosition().getX(), event.getScreenPosition().getY() + 14);
    }
  }

  private String wordAt(int index) {
    String text = area.getText();
    int end = index;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.substring(Completions.wordStart(text, index), end);
  }

  private int lineAt(int index) {
    return 1 + (int) area.getText(0, index).chars().filter(letter -> letter == '\n').count();
  }
}
