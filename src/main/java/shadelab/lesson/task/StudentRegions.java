package shadelab.lesson.task;

import static java.util.stream.Collectors.joining;
import static shadelab.glsl.preprocess.StudentLines.MARKER;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.preprocess.Lexer;
import shadelab.glsl.preprocess.Token;

/**
 * The regions of a shader that the student writes, which lie between {@code // yours: begin} and
 * {@code // yours: end}.
 *
 * @param regions the regions in order. An unmatched marker does not create a region
 */
public record StudentRegions(String text, List<Region> regions) {
  /** Matches whitespace, including the no-break spaces that pasted text often contains. */
  private static final String SPACE = "[\\s\\h]+";

  /**
   * A range of characters that covers whole lines, and the indentation of the marker above those
   * lines.
   */
  public record Region(int from, int to, String indent) {}

  public static StudentRegions in(String text) {
    List<MatchResult> markers = MARKER.matcher(text).results().toList();
    return new StudentRegions(
        text,
        IntStream.range(1, markers.size())
            .filter(i -> begins(markers.get(i - 1)) && !begins(markers.get(i)))
            .mapToObj(
                i ->
                    new Region(
                        markers.get(i - 1).end(),
                        markers.get(i).start(),
                        markers.get(i - 1).group(1)))
            .toList());
  }

  /** Returns the line of the first unmatched marker, counted from 1. */
  public OptionalInt unmatchedMarkerLine() {
    return MARKER
        .matcher(text)
        .results()
        .filter(
            marker ->
                regions.stream()
                    .noneMatch(
                        region ->
                            begins(marker)
                                ? region.from() == marker.end()
                                : region.to() == marker.start()))
        .mapToInt(marker -> lineAt(marker.start()) + 1)
        .findFirst();
  }

  /**
   * Returns the text with the contents of each region replaced. A region that has no replacement
   * becomes one blank line.
   */
  public String replacedBy(List<String> replacements) {
    StringBuilder result = new StringBuilder(text);
    for (int i = regions.size() - 1; i >= 0; i--) {
      Region region = regions.get(i);
      String lines = i < replacements.size() ? replacements.get(i).stripTrailing() : "";
      result.replace(
          region.from(),
          region.to(),
          Stream.of(lines.split("\n", -1))
              .map(line -> region.indent() + line + "\n")
              .collect(joining()));
    }
    return result.toString();
  }

  /**
   * Returns whether another text has the same code outside its regions, apart from carried code.
   */
  public boolean hasSameCodeOutside(StudentRegions other) {
    return regions.size() == other.regions.size() && tokensOutside().equals(other.tokensOutside());
  }

  private List<String> tokensOutside() {
    return tokensOf(CarriedRegions.in(replacedBy(List.of())).emptied());
  }

  /** Returns the tokens of a text, without comments and line endings. */
  public static List<String> tokensOf(String text) {
    return Lexer.scan(text).stream()
        .map(Lexer.Lexeme::token)
        .filter(token -> token.kind() != Token.Kind.COMMENT && token.kind() != Token.Kind.LINE_END)
        .filter(token -> token.kind() != Token.Kind.END)
        .map(Token::text)
        .toList();
  }

  /** Returns the text of each region, without its indentation. */
  public List<String> regionTexts() {
    return regions.stream()
        .map(region -> text.substring(region.from(), region.to()).stripTrailing().stripIndent())
        .toList();
  }

  /** Returns the texts of all the regions, joined into one listing. */
  public String written() {
    return String.join("\n// …\n", regionTexts());
  }

  /** Returns the numbers of the lines inside the regions, counted from 0. */
  public Set<Integer> lines() {
    return regions.stream()
        .flatMap(region -> IntStream.range(lineAt(region.from()), lineAt(region.to())).boxed())
        .collect(Collectors.toSet());
  }

  /**
   * Finds a piece of text, allowing any amount of whitespace where the piece has whitespace.
   * Returns the matches inside the regions or, if there are none, the matches in the whole text.
   */
  public List<MatchResult> find(String piece) {
    List<MatchResult> all =
        Pattern.compile(
                Stream.of(piece.strip().split(SPACE, -1))
                    .map(Pattern::quote)
                    .collect(joining(SPACE)))
            .matcher(text)
            .results()
            .toList();
    List<MatchResult> within =
        all.stream()
            .filter(
                found ->
                    regions.stream()
                        .anyMatch(
                            region -> region.from() <= found.start() && found.end() <= region.to()))
            .toList();
    return within.isEmpty() ? all : within;
  }

  private int lineAt(int index) {
    return (int) text.chars().limit(index).filter(letter -> letter == '\n').count();
  }

  private static boolean begins(MatchResult marker) {
    return marker.group(2).equalsIgnoreCase("begin");
  }

  /** Returns the numbers of the marker lines, counted from 0. The editor protects these lines. */
  public List<Integer> markerLines() {
    return CarriedRegions.MARKER
        .matcher(text)
        .results()
        .map(marker -> lineAt(marker.start()))
        .toList();
  }
}
