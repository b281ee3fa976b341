package shadelab.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;

/** The key under a picture or a plot. It wraps to fit, and gives the rest of the sheet back. */
final class Legend {
  private static final double GAP = 9;
  private static final double RAMP_WIDTH = 44;

  private final Sheet sheet;
  private final List<Item> items = new ArrayList<>();

  /** Paints a sample whose left edge and middle are at a point. */
  private interface Sample {
    void paint(double x, double y);
  }

  private record Item(String before, double sampleWidth, Sample sample, String after) {}

  Legend(Sheet sheet) {
    this.sheet = sheet;
  }

  Legend swatch(int color, String label) {
    return add(
        new Item(
            "",
            9,
            (x, y) -> {
              sheet.fill(new Area(x, y - 4.5, 9, 9), color);
              sheet.outline(new Area(x, y - 4.5, 9, 9), 0.5, sheet.look().faint());
            },
            label));
  }

  Legend line(int color, int dash, String label) {
    return add(new Item("", 16, (x, y) -> sheet.line(x, y, x + 16, y, 2, dash, color), label));
  }

  Legend ramp(String low, DoubleToIntFunction color, String high) {
    return add(
        new Item(
            low,
            RAMP_WIDTH,
            (x, y) ->
                sheet.shade(
                    new Area(x, y - 4, RAMP_WIDTH, 8), (across, down) -> color.applyAsInt(across)),
            high));
  }

  Legend note(String text) {
    sheet
        .wrap(text, sheet.whole().width() - 8)
        .forEach(line -> add(new Item("", 0, (x, y) -> {}, line)));
    return this;
  }

  /** Draws along the sheet's bottom, and returns the area left above. */
  Area draw() {
    Area whole = sheet.whole();
    List<List<Item>> rows = new ArrayList<>();
    for (Item item : items) {
      if (rows.isEmpty()
          || width(rows.get(rows.size() - 1)) + GAP + width(item) > whole.width() - 6) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(item);
    }
    Area rest = whole.inset(0, 0, 0, rows.size() * Sheet.LINE_HEIGHT + 5);
    double y = rest.bottom() + 3 + Sheet.LINE_HEIGHT / 2;
    for (List<Item> row : rows) {
      double x = Math.max(2, (whole.width() - width(row)) / 2);
      for (Item item : row) {
        sheet.text(item.before(), x, y, Sheet.Align.LEFT, sheet.look().ink());
        item.sample().paint(x + lead(item), y);
        sheet.text(
            item.after(),
            x + width(item),
            y,
            Sheet.Align.RIGHT,
            item.sampleWidth() == 0 ? sheet.look().faint() : sheet.look().ink());
        x += width(item) + GAP;
      }
      y += Sheet.LINE_HEIGHT;
    }
    return rest;
  }

  /** The legend as words, for people who cannot see it. */
  String words() {
    return items.stream()
        .map(item -> item.before().isEmpty() ? item.after() : item.before() + " to " + item.after())
        .collect(Collectors.joining("; "));
  }

  private Legend add(Item item) {
    items.add(item);
    return this;
  }

  private double lead(Item item) {
    return item.before().isEmpty() ? 0 : sheet.width(item.before()) + 4;
  }

  private double width(Item item) {
    return lead(item)
        + (item.sampleWidth() == 0 ? 0 : item.sampleWidth() + 4)
        + sheet.width(item.after());
  }

  private double width(List<Item> row) {
    return row.stream().mapToDouble(item -> width(item) + GAP).sum() - GAP;
  }
}
