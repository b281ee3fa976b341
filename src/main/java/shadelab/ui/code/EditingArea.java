package shadelab.ui.code;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.util.UndoUtils;
import shadelab.ui.model.shader.MarkerGuard;

/**
 * The text area of the shader editor. Every edit passes through this class, which protects an
 * exercise's marker lines, and groups the typing into words for undo.
 */
final class EditingArea extends CodeArea {
  private final boolean protectsMarkers;
  private final Runnable onRefused;
  private Keystroke lastKeystroke = Keystroke.NONE;

  /** The type of an edit. {@code NONE} is any edit that one plain key does not make. */
  private enum Keystroke {
    LETTER,
    SEPARATOR,
    DELETION,
    NONE
  }

  /**
   * Creates the area.
   *
   * @param onRefused is called when an edit is refused because it would damage a marker line
   */
  EditingArea(boolean protectsMarkers, Runnable onRefused) {
    this.protectsMarkers = protectsMarkers;
    this.onRefused = onRefused;
    // With a delay of zero, a pause in the typing does not start a new undo step.
    setUndoManager(UndoUtils.plainTextUndoManager(this, Duration.ZERO));
  }

  boolean isProtected(String line) {
    return protectsMarkers && MarkerGuard.isMarker(line);
  }

  /**
   * Shows a text that did not come from the keyboard, as one undo step. Only the text between the
   * common prefix and the common suffix is replaced, so that the scroll position is kept.
   */
  void load(String text) {
    String old = getText();
    if (old.equals(text)) {
      return;
    }
    int shorter = Math.min(old.length(), text.length());
    int prefix =
        (int) IntStream.range(0, shorter).takeWhile(i -> old.charAt(i) == text.charAt(i)).count();
    int suffix =
        (int)
            IntStream.rangeClosed(1, shorter - prefix)
                .takeWhile(i -> old.charAt(old.length() - i) == text.charAt(text.length() - i))
                .count();
    groupForUndo(Keystroke.NONE);
    write(prefix, old.length() - suffix, text.substring(prefix, text.length() - suffix));
  }

  @Override
  public void replace(
      int from, int to, StyledDocument<Collection<String>, String, Collection<String>> inserted) {
    if (getUndoManager().isPerformingAction()) {
      super.replace(from, to, inserted);
      return;
    }
    MarkerGuard.Edit wanted = new MarkerGuard.Edit(from, to, inserted.getText());
    Optional<MarkerGuard.Edit> allowed =
        protectsMarkers ? MarkerGuard.allowed(getText(), wanted) : Optional.of(wanted);
    allowed.ifPresentOrElse(
        edit -> {
          groupForUndo(keystrokeOf(wanted));
          write(edit.from(), edit.to(), edit.inserted());
          moveTo(Math.min(getLength(), edit.caret()));
        },
        onRefused);
  }

  @Override
  public void moveSelectedText(int position) {
    if (protectsMarkers
        && !MarkerGuard.allowsMove(
            getText(), getSelection().getStart(), getSelection().getEnd(), position)) {
      onRefused.run();
    } else {
      groupForUndo(Keystroke.NONE);
      super.moveSelectedText(position);
    }
  }

  private void write(int from, int to, String text) {
    super.replace(
        from,
        to,
        ReadOnlyStyledDocument.fromString(
            text,
            getParagraphStyleForInsertionAt(from),
            getTextStyleForInsertionAt(from),
            getSegOps()));
  }

  /** Starts a new undo step, unless the edit continues a word or a series of deletions. */
  private void groupForUndo(Keystroke keystroke) {
    boolean continues =
        keystroke == lastKeystroke
            ? keystroke != Keystroke.NONE
            : keystroke == Keystroke.LETTER && lastKeystroke == Keystroke.SEPARATOR;
    if (!continues) {
      getUndoManager().preventMerge();
    }
    lastKeystroke = keystroke;
  }

  private Keystroke keystrokeOf(MarkerGuard.Edit edit) {
    if (edit.inserted().length() != 1) {
      return edit.inserted().isEmpty() && edit.to() - edit.from() == 1
          ? Keystroke.DELETION
          : Keystroke.NONE;
    }
    if (edit.to() > edit.from()) {
      getUndoManager().preventMerge();
    }
    return Character.isJavaIdentifierPart(edit.inserted().charAt(0))
        ? Keystroke.LETTER
        : Keystroke.SEPARATOR;
  }
}
