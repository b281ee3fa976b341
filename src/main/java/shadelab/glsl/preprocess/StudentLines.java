package shadelab.glsl.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of an exercise's shader that the student writes. The compiler uses these lines only to
 * decide where to report a problem. A shader that is not an exercise has no such lines.
 */
public record StudentLines(List<Region> regions) {
  /**
   * Matches a line that marks one end of a region. Group 1 is the indentation, and group 2 is
   * {@code begin} or {@code end}.
   */
  public static final Pattern MARKER =
      Pattern.compile("(?im)^(\\h*)//\\h*yours:\\h*(begin|end)\\b.*\\n?");

  /** Later regions are ignored, because the compiler searches the regions for many tokens. */
  private static final int MAX_REGIONS = 100;

  /** The lines between two markers. {@code begin} and {@code end} are the markers' line numbers. */
  public record Region(int begin, int end) {
    public boolean contains(Position at) {
      return begin < at.line() && at.line() < end;
    }

    /** Returns the start of the last line before the closing marker. */
    public Position lastLine() {
      return new Position(end - 1, 1, 1);
    }
  }

  /** Finds the regions, given the text of each {@code //} comment by line number. */
  public static StudentLines in(Map<Integer, String> comments) {
    List<Region> regions = new ArrayList<>();
    int begin = 0;
    for (Map.Entry<Integer, String> comment : new TreeMap<>(comments).entrySet()) {
      Matcher marker = MARKER.matcher("//" + comment.getValue());
      if (marker.matches()) {
        boolean begins = marker.group(2).equalsIgnoreCase("begin");
        if (!begins && begin > 0 && regions.size() < MAX_REGIONS) {
          regions.add(new Region(begin, comment.getKey()));
        }
        begin = begins ? comment.getKey() : 0;
      }
    }
    return new StudentLines(List.copyOf(regions));
  }

  public boolean contains(Position at) {
    return regions.stream().anyMatch(region -> region.contains(at));
  }

  /** Returns whether the shader is an exercise, and the position is in the lesson's own code. */
  public boolean isLessons(Position at) {
    return !regions.isEmpty() && !contains(at);
  }
}
