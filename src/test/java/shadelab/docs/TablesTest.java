package shadelab.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.explain.GrowingEquation;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.PinMeasure;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Panel;
import shadelab.io.file.Disk;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * Checks the manual's tables that are generated from the code. Run with {@code -Ddocs.write} to
 * regenerate them.
 */
class TablesTest {
  private static final String PARTS = "objects.*.parts.*.";

  @Test
  void theParameterTableIsCurrent() {
    assertCurrent(
        "scenes.md",
        "parameters",
        List.of("Path", "Meaning", "Default", "Range or choices", "Unit"),
        Parameters.all().stream()
            .filter(parameter -> !parameter.pattern().startsWith(PARTS))
            .map(
                parameter ->
                    List.of(
                        code(parameter.pattern()),
                        meaning(parameter.setting()),
                        code(parameter.setting().initial()),
                        allowed(parameter),
                        parameter.setting().unit())));
  }

  @Test
  void theMeasureTableIsCurrent() {
    assertCurrent(
        "lessons.md",
        "measures",
        List.of("Measure", "Unit", "Meaning"),
        Stream.of(Measure.values())
            .map(
                measure ->
                    List.of(code(Words.key(measure)), Words.key(measure.unit()), measure.help())));
  }

  @Test
  void theTableOfPinValuesIsCurrent() {
    assertCurrent(
        "lessons.md",
        "pin-values",
        List.of("Name", "Value at the pinned point"),
        Stream.of(PinMeasure.values())
            .map(measure -> List.of(code("pin." + Words.key(measure)), measure.help())));
  }

  @Test
  void theTableOfEquationPartsIsCurrent() {
    assertCurrent(
        "lessons.md",
        "equation-parts",
        List.of("Part", "Shows"),
        Stream.of(GrowingEquation.Part.values())
            .map(part -> List.of(code(Words.key(part)), part.help())));
  }

  @Test
  void thePanelTableIsCurrent() {
    assertCurrent(
        "lessons.md",
        "panels",
        List.of("Panel", "Title", "Shows", "Buffer of", "Its settings"),
        Stream.of(Panel.values())
            .map(
                panel ->
                    List.of(
                        code(Words.key(panel)),
                        panel.title(),
                        panel.help(),
                        codes(panel.method().map(Words::key).stream()),
                        codes(panel.options().stream().map(id -> id.path().text())))));
  }

  @Test
  void thePartTableIsCurrent() {
    assertCurrent(
        "lessons.md",
        "parts",
        List.of("Part", "Of", "Shows"),
        Stream.of(DiagramPart.values())
            .map(part -> List.of(code(Words.key(part)), code(part.owner()), part.help())));
  }

  private static void assertCurrent(
      String name, String table, List<String> heads, Stream<List<String>> rows) {
    Page page = Page.named(name);
    String wanted =
        row(heads)
            + "|---".repeat(heads.size())
            + "|\n"
            + rows.map(TablesTest::row).collect(joining());
    Pattern marked =
        Pattern.compile("(?s)(?<=<!-- generated: " + table + " -->\n).*?(?=<!-- end -->)");
    if (Boolean.getBoolean("docs.write")) {
      Disk.writeText(
          page.file(),
          marked.matcher(page.text()).replaceFirst(Matcher.quoteReplacement("\n" + wanted + "\n")));
    }
    assertThat(marked.matcher(page.text()).results().map(found -> found.group().strip()))
        .as("%s in %s; run mvn test -Dtest=TablesTest -Ddocs.write", table, page.file())
        .containsExactly(wanted.strip());
  }

  private static String meaning(Setting setting) {
    String[] when = setting.when().split("!?=");
    return setting.help()
        + (when.length < 2
            ? ""
            : (setting.when().contains("!=") ? " Not for " : " For ")
                + code(when[0] + ": " + when[1].replace("|", "` or `"))
                + ".");
  }

  private static String allowed(Parameter parameter) {
    if (!parameter.options().isEmpty()) {
      return codes(parameter.options().stream().map(Value::text));
    }
    String range =
        parameter.minimum() == -parameter.maximum()
            ? "±" + number(parameter.maximum())
            : number(parameter.minimum()) + " to " + number(parameter.maximum());
    return switch (parameter.kind()) {
      case NUMBER, CHOICE -> range;
      case INTEGER -> range + ", whole";
      case COLOR -> "Colour, " + range;
      case VECTOR -> "Vector, " + range;
      case SWITCH -> "`true`, `false`";
      case NAME -> "A name";
      case TEXTURE, MODEL, SHADER -> "A file, or `none`";
      case TUPLE -> "A list of numbers";
    };
  }

  private static String number(double value) {
    return Numbers.exact(value).replaceFirst("^10{6}$", "1e6").replaceFirst("^10{9}$", "1e9");
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  private static String codes(Stream<String> words) {
    return words.map(TablesTest::code).collect(joining(", "));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
