package shadelab.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The room that one line has for chips: the rest of the line's own row, and some extra rows under
 * the line. The room never depends on the values, so no line moves when the values change. All
 * positions are in columns of the code.
 *
 * @param end the column at which the first row's room starts
 * @param indent the column at which the room in an extra row starts
 * @param columns the number of columns that the editor shows
 */
record LineRoom(int end, int indent, int columns, int extraRows) {
  /** The size of a chip's font, as a fraction of the code's font. It must match code.css. */
  private static final double CHIP_SCALE = 0.88;

  /** The padding of a chip, and the gap after the chip. */
  private static final double GAP = 0.9;

  /** The style sheet has a class for each number of extra rows up to this number. */
  private static final int MAX_EXTRA_ROWS = 3;

  /** A chip and its place. Row 0 is the row of the code. */
  record Placed(Chip chip, int row, double column) {}

  private record Place(int row, double column) {}

  /** Reserves enough room beside or under a line for chips of the expected lengths. */
  static LineRoom reserve(String line, List<Integer> lengths, int columns) {
    String text = line.replace("\t", "    ").stripTrailing();
    int indent = Math.min(columns / 4, text.length() - text.stripLeading().length() + 2);
    int rows = new LineRoom(text.length() + 1, indent, columns, 0).lastRow(lengths);
    return new LineRoom(text.length() + 1, indent, columns, Math.min(MAX_EXTRA_ROWS, rows));
  }

  /**
   * Places the chips of a line. If they do not fit, their short texts are tried. If those do not
   * fit either, the last chips are replaced by a link to all the values of the line.
   */
  List<Placed> place(List<Chip> chips, int line) {
    // The student's value and the target's value are easier to compare in one row.
    LineRoom below = new LineRoom(columns, indent, columns, extraRows);
    if (end < columns
        && chips.size() > 1
        && chips.get(1).style().compares()
        && lastRow(lengths(chips.subList(0, 2))) > 0
        && below.fits(chips)) {
      return below.place(chips, line);
    }
    List<Chip> brief = chips.stream().map(Chip::shortened).toList();
    List<Chip> shown = fits(chips) ? chips : brief;
    for (int kept = chips.size() - 1; kept >= 0 && !fits(shown); kept--) {
      shown = new ArrayList<>(brief.subList(0, kept));
      shown.add(
          Chip.link(
              kept == 0 ? "values" : "more",
              "Click to see all the values of this line.",
              new DetailPane.Subject(DetailPane.Kind.VALUES, line, 0)));
    }
    List<Chip> chosen = shown;
    List<Place> places = flow(lengths(chosen));
    return IntStream.range(0, chosen.size())
        .mapToObj(
            i ->
                places.get(i).row() > extraRows
                    ? new Placed(chosen.get(i), 0, end)
                    : new Placed(chosen.get(i), places.get(i).row(), places.get(i).column()))
        .toList();
  }

  private boolean fits(List<Chip> chips) {
    List<Integer> lengths = lengths(chips);
    return lastRow(lengths) <= extraRows
        && lengths.stream().allMatch(length -> indent + width(length) <= columns);
  }

  private int lastRow(List<Integer> lengths) {
    return flow(lengths).stream().mapToInt(Place::row).max().orElse(0);
  }

  private List<Place> flow(List<Integer> lengths) {
    List<Place> places = new ArrayList<>();
    int row = 0;
    double column = end;
    for (int length : lengths) {
      if (column + width(length) > columns) {
        row++;
        column = indent;
      }
      places.add(new Place(row, column));
      column += width(length);
    }
    return places;
  }

  private static List<Integer> lengths(List<Chip> chips) {
    return chips.stream().map(chip -> chip.text().length()).toList();
  }

  private static double width(int length) {
    return length * CHIP_SCALE + GAP;
  }
}
