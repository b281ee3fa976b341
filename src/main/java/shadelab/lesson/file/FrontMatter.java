package shadelab.lesson.file;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.yaml.Yaml;
import shadelab.io.yaml.YamlReader;
import shadelab.lesson.Lesson;

/**
 * A lesson's front matter, which is the YAML between the two {@code ---} lines at the top of the
 * file.
 *
 * @param body the file's text with the front matter replaced by blank lines, so that line numbers
 *     stay correct
 */
public record FrontMatter(Path file, Yaml yaml, String body) {
  static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "scene",
          "id",
          "summary",
          "author",
          "authors",
          "date",
          "subject",
          "cover",
          "focus",
          "recap",
          "glossary",
          "part",
          "smooth-edges",
          "colour-vectors",
          "equation",
          "practice");

  /**
   * Matches a line with a free-text key, such as {@code title}, and an unquoted value. Group 2 is
   * the value without any comment.
   */
  private static final Pattern FREE_TEXT_LINE =
      Pattern.compile(
          "(?i)((?:title|summary|part|date|author(?!: *\\[)): +)(?![\"“„«'‘].*[\"”“»'’](?:"
              + " +#.*)?$)([^|>&# ].*?)(?: +#(?: .*)?)?");

  private static final Pattern NEEDS_QUOTES = Pattern.compile(": |:$| #|^[\\[{@`%\"']|^\\*.*\\W");

  public static FrontMatter read(Path file) {
    ErrorCollector errors = new ErrorCollector();
    FrontMatter front = read(file, errors);
    errors.throwIfAny();
    return front;
  }

  /**
   * Reads the front matter. An error that does not prevent reading the steps is added to {@code
   * errors}, and is not thrown.
   */
  static FrontMatter read(Path file, ErrorCollector errors) {
    String name = Bundled.display(file);
    // Pasted text often has no-break spaces, which stop Markdown from recognising a heading or a
    // list.
    List<String> lines = Disk.readText(file).replace('\u00A0', ' ').lines().toList();
    int first = (int) lines.stream().takeWhile(String::isBlank).count();
    if (first == lines.size() || !isFence(lines.get(first))) {
      throw new InputException(
          name,
          first + 1,
          "a lesson starts with a line `---`, then `format: 2` and `title: …`, then `---` again");
    }
    int last =
        IntStream.range(first + 1, lines.size())
            .filter(i -> isFence(lines.get(i)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        first + 1,
                        "the front matter is never closed; end it with a line `---`"));

    Yaml yaml =
        errors
            .attempt(
                () -> {
                  Yaml parsed =
                      YamlReader.parse(quoted(lines.subList(first + 1, last)), name, first + 2);
                  return new Yaml.Mapping(parsed.location(), parsed.entries());
                })
            .orElse(new Yaml.Mapping(new Yaml.Location(name, first + 1), List.of()));
    yaml.requireFormat("lesson", Lesson.FORMAT);
    errors.attempt(() -> yaml.requireOnlyKeys(KEYS.toArray(String[]::new)));
    return new FrontMatter(
        file,
        yaml,
        "\n".repeat(last + 1) + String.join("\n", lines.subList(last + 1, lines.size())));
  }

  /**
   * Joins the lines, and quotes free-text values such as the title. Without quotes, YAML would fail
   * on a colon or a bracket in the value, and would end the value at a #.
   */
  private static String quoted(List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              Matcher line = FREE_TEXT_LINE.matcher(lines.get(i).stripTrailing());
              boolean wraps = i + 1 < lines.size() && lines.get(i + 1).matches("\\s+\\S.*");
              return line.matches() && !wraps && NEEDS_QUOTES.matcher(line.group(2)).find()
                  ? line.group(1) + "'" + line.group(2).replace("'", "''") + "'"
                  : lines.get(i);
            })
        .collect(joining("\n"));
  }

  /** Returns whether a Markdown file is intended as a lesson, as opposed to a README. */
  static boolean isPresentIn(Path file) {
    return isPresentIn(Disk.readText(file), Disk.stem(file).equalsIgnoreCase("readme"));
  }

  static boolean isPresentIn(String text, boolean isReadme) {
    return text.lines()
            .filter(line -> !line.isBlank())
            .findFirst()
            .filter(FrontMatter::isFence)
            .isPresent()
        || (!isReadme && text.contains("```lab"));
  }

  int format() {
    return yaml.find("format").map(node -> (int) node.number()).orElse(1);
  }

  public String id() {
    return yaml.textOr("id", Disk.stem(file));
  }

  public String title() {
    return yaml.textOr("title", Disk.stem(file));
  }

  /**
   * Returns a key's text, or an empty string if the key is missing. The items of a list, such as
   * the authors, are joined with commas.
   */
  String text(String key) {
    return yaml.find(key).map(Yaml::items).orElse(List.of()).stream()
        .map(Yaml::text)
        .collect(joining(", "));
  }

  public String summary() {
    return text("summary");
  }

  /** Counts the steps by their headings, without loading any scene. */
  public int stepCount() {
    int count = 0;
    for (Node block = Parser.builder().build().parse(body).getFirstChild();
        block != null;
        block = block.getNext()) {
      count += block instanceof Heading heading && heading.getLevel() == 2 ? 1 : 0;
    }
    return count;
  }

  /** Returns the part of the course that the lesson belongs to, or an empty string. */
  public String part() {
    return yaml.textOr("part", "").strip();
  }

  private static boolean isFence(String line) {
    return line.replace('\u00A0', ' ').strip().equals("---");
  }
}
