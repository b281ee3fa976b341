package shadelab.ui.model.shader;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.lesson.task.StudentRegions;
import shadelab.lesson.task.StudentRegions.Region;

/**
 * Protects the marker lines of an exercise, such as {@code // yours: begin}. An edit that would
 * damage a marker line is changed into an edit of the student's own lines.
 */
public final class MarkerGuard {
  private MarkerGuard() {}

  /**
   * The replacement of a range of the text.
   *
   * @param caret the caret's position after the replacement
   */
  public record Edit(int from, int to, String inserted, int caret) {
    public Edit(int from, int to, String inserted) {
      this(from, to, inserted, from + inserted.length());
    }

    String applyTo(String text) {
      return text.substring(0, from) + inserted + text.substring(to);
    }
  }

  /** Returns the edit to make in place of the wanted edit, or nothing if the edit is refused. */
  public static Optional<Edit> allowed(String text, Edit wanted) {
    StudentRegions before = StudentRegions.in(text);
    // A text whose markers are already damaged is not protected, so that it can be repaired.
    if (!isIntact(before) || keepsMarkers(text, wanted) || replacesAll(before, wanted)) {
      return Optional.of(wanted);
    }
    String inserted = withoutMarkers(wanted.inserted());
    if (inserted.contains("void main") && !before.written().contains("void main")) {
      return Optional.empty();
    }
    return Optional.of(new Edit(wanted.from(), wanted.to(), inserted))
        .filter(edit -> keepsMarkers(text, edit))
        .or(() -> clipToRegions(before, wanted.from(), wanted.to(), inserted))
        .or(() -> onNewLine(before, wanted.from(), inserted))
        .filter(edit -> keepsMarkers(text, edit) && !edit.applyTo(text).equals(text));
  }

  /** Returns whether the selected text can be dragged to a position without damaging a marker. */
  public static boolean allowsMove(String text, int from, int to, int position) {
    Edit removal = new Edit(from, to, "");
    int target = position > to ? position - (to - from) : Math.min(position, from);
    return !isIntact(StudentRegions.in(text))
        || (keepsMarkers(text, removal)
            && keepsMarkers(
                removal.applyTo(text), new Edit(target, target, text.substring(from, to))));
  }

  public static boolean isMarker(String line) {
    return !StudentRegions.in(line).markerLines().isEmpty();
  }

  private static boolean isIntact(StudentRegions regions) {
    return !regions.regions().isEmpty() && regions.unmatchedMarkerLine().isEmpty();
  }

  private static boolean keepsMarkers(String text, Edit edit) {
    return markersOf(text).equals(markersOf(edit.applyTo(text)));
  }

  private static List<String> markersOf(String text) {
    String[] lines = text.split("\n", -1);
    return StudentRegions.in(text).markerLines().stream().map(i -> lines[i].strip()).toList();
  }

  /** Returns whether the pasted text brings a complete set of markers in place of the old set. */
  private static boolean replacesAll(StudentRegions before, Edit edit) {
    StudentRegions pasted = StudentRegions.in(edit.inserted());
    StudentRegions after = StudentRegions.in(edit.applyTo(before.text()));
    return isIntact(after)
        && pasted.regions().size() == before.regions().size()
        && after.regions().size() == before.regions().size();
  }

  /** Removes the marker lines. Of a text with complete regions, only those regions are kept. */
  private static String withoutMarkers(String inserted) {
    StudentRegions regions = StudentRegions.in(inserted);
    if (isIntact(regions)) {
      return String.join("\n", regions.regionTexts());
    }
    String[] lines = inserted.split("\n", -1);
    List<Integer> markers = regions.markerLines();
    return IntStream.range(0, lines.length)
        .filter(i -> !markers.contains(i))
        .mapToObj(i -> lines[i])
        .collect(joining("\n"));
  }

  /** Deletes only the selected parts of the regions, and inserts the text into the first part. */
  private static Optional<Edit> clipToRegions(
      StudentRegions regions, int from, int to, String inserted) {
    // The last line break of a region stays, so that the next marker keeps its own line.
    List<Region> touched =
        regions.regions().stream()
            .filter(region -> Math.max(from, region.from()) < Math.min(to, region.to() - 1))
            .toList();
    if (touched.isEmpty()) {
      return Optional.empty();
    }
    int start = Math.max(from, touched.get(0).from());
    String indent = start == touched.get(0).from() ? touched.get(0).indent() : "";
    StringBuilder replacement = new StringBuilder(indent + inserted);
    int end = Math.min(to, touched.get(0).to() - 1);
    for (Region region : touched.subList(1, touched.size())) {
      replacement.append(regions.text(), end, region.from()).append(region.indent());
      end = Math.min(to, region.to() - 1);
    }
    return Optional.of(
        new Edit(start, end, replacement.toString(), start + indent.length() + inserted.length()));
  }

  /** Puts text that was typed on a marker line onto a new line of the nearest region. */
  private static Optional<Edit> onNewLine(StudentRegions regions, int at, String inserted) {
    if (inserted.isEmpty()) {
      return Optional.empty();
    }
    Region nearest = regions.regions().get(0);
    for (Region region : regions.regions()) {
      nearest = distance(region, at) < distance(nearest, at) ? region : nearest;
    }
    int start = at < nearest.from() ? nearest.from() : nearest.to();
    String line = nearest.indent() + inserted.strip();
    return Optional.of(new Edit(start, start, line + "\n", start + line.length()));
  }

  private static int distance(Region region, int at) {
    return Math.max(region.from() - at, at - region.to());
  }
}
