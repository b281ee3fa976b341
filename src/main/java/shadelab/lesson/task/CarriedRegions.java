package shadelab.lesson.task;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The regions of a shader that hold the answer to an earlier exercise. Such a region lies between
 * {@code // earlier: begin ID} and {@code // earlier: end}. In a lesson's file, the region holds
 * the lesson's code. In a student's text, it holds the student's own lines, or no code at all.
 *
 * @param regions the regions in order. An unmatched marker does not create a region
 */
public record CarriedRegions(String text, List<Region> regions) {
  /** The content of a region until the student's own lines are put there. */
  public static final String NOT_PASSED =
      """
      // Your lines appear here after you pass that step.
      // Until then, Shadelab runs hidden code here.\
      """;

  /** Matches the markers of both kinds of region. */
  static final Pattern MARKER =
      Pattern.compile("(?im)^(\\h*)//\\h*(earlier|yours):\\h*(begin|end)\\b(.*)\\n?");

  /**
   * One region.
   *
   * @param exercise the id of the earlier exercise
   * @param code the lines between the markers, without their indentation
   */
  public record Region(String exercise, String code, MatchResult begin, MatchResult end) {
    public boolean hasCode() {
      return !StudentRegions.tokensOf(code).isEmpty();
    }
  }

  public static CarriedRegions in(String text) {
    // The student's markers are included, so that a region can never contain the student's lines.
    List<MatchResult> markers = MARKER.matcher(text).results().toList();
    return new CarriedRegions(
        text,
        IntStream.range(1, markers.size())
            .filter(i -> is(markers.get(i - 1), "begin") && is(markers.get(i), "end"))
            .mapToObj(i -> region(text, markers.get(i - 1), markers.get(i)))
            .toList());
  }

  private static Region region(String text, MatchResult begin, MatchResult end) {
    String code = text.substring(begin.end(), end.start()).stripTrailing().stripIndent();
    return new Region(begin.group(4).strip(), code, begin, end);
  }

  private static boolean is(MatchResult marker, String side) {
    return marker.group(2).equalsIgnoreCase("earlier") && marker.group(3).equalsIgnoreCase(side);
  }

  /** Returns the line of the first unmatched marker, counted from 1. */
  public OptionalInt unmatchedMarkerLine() {
    return MARKER
        .matcher(text)
        .results()
        .filter(marker -> is(marker, "begin") || is(marker, "end"))
        .mapToInt(MatchResult::start)
        .filter(
            at ->
                regions.stream()
                    .noneMatch(
                        region -> region.begin().start() == at || region.end().start() == at))
        .map(this::lineAt)
        .findFirst();
  }

  /** Returns the line of a region's first marker, counted from 1. */
  public int lineOf(Region region) {
    return lineAt(region.begin().start());
  }

  /** Returns the code of the first region that names an exercise and has code. */
  public Optional<String> codeOf(String exercise) {
    return regions.stream()
        .filter(region -> region.exercise().equals(exercise) && region.hasCode())
        .map(Region::code)
        .findFirst();
  }

  /** Returns the text with new code in the regions. An empty result leaves a region unchanged. */
  public String replacedBy(Function<Region, Optional<String>> code) {
    StringBuilder result = new StringBuilder(text);
    for (int i = regions.size() - 1; i >= 0; i--) {
      Region region = regions.get(i);
      String indent = region.begin().group(1);
      code.apply(region)
          .map(lines -> lines.lines().map(line -> indent + line + "\n").collect(joining()))
          .ifPresent(lines -> result.replace(region.begin().end(), region.end().start(), lines));
    }
    return result.toString();
  }

  /** Returns the text as a student sees it who has passed none of the earlier exercises. */
  public String hidden() {
    return replacedBy(region -> Optional.of(NOT_PASSED));
  }

  /** Returns the text with blank lines in every region, so that the other lines do not move. */
  public String emptied() {
    return replacedBy(
        region -> Optional.of("\n".repeat(lineAt(region.end().start()) - lineOf(region) - 1)));
  }

  /**
   * Returns the text to compile, in which each region without code runs the lesson's code. The
   * first marker becomes the definition of a macro, and the second marker becomes its use. So all
   * the visible code keeps its lines and columns, and no message can quote the hidden code.
   */
  String withHiddenCode(CarriedRegions lesson) {
    StringBuilder result = new StringBuilder(text);
    for (int i = regions.size() - 1; i >= 0; i--) {
      Region region = regions.get(i);
      Optional<String> hidden = lesson.codeOf(region.exercise());
      if (hidden.isPresent() && !region.hasCode()) {
        String macro = "EARLIER_" + i;
        String tokens = String.join(" ", StudentRegions.tokensOf(hidden.orElseThrow()));
        result.replace(region.end().start(), region.end().end(), macro + "\n");
        result.replace(
            region.begin().start(), region.begin().end(), "#define " + macro + " " + tokens + "\n");
      }
    }
    return result.toString();
  }

  private int lineAt(int index) {
    return 1 + (int) text.chars().limit(index).filter(letter -> letter == '\n').count();
  }
}
