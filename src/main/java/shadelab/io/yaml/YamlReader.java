package shadelab.io.yaml;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;

/**
 * Parses YAML that people typed, and tolerates common slips such as curly quotes and unquoted
 * hexadecimal colours. Tags are ignored, so a document can contain only data and can never create
 * Java objects.
 */
public final class YamlReader {
  /**
   * Matches a line with a comment. Group 1 is the text before the #, which must contain no quotes,
   * and group 2 is the comment.
   */
  private static final Pattern COMMENT =
      Pattern.compile("(?<![^\\r\\n])([^\"'#\\x91-\\x94\\r\\n]*+)(?<!\\S)(#[^\\r\\n]*)");

  /**
   * Matches an unquoted colour such as #ff8800 after a colour's key, which YAML would treat as a
   * comment. The first alternative skips quoted text.
   */
  private static final Pattern BARE_COLOR =
      Pattern.compile(
          "(?i)(?<![^ \\[{,])(?:\"[^\"]*+\"|'[^']*+')"
              + "|(\\b(?:colou?r|background|ambient|k[eads]) ?: +)"
              + "(#\\p{XDigit}{6}|#\\p{XDigit}{3})(?= *(?:$|[,}#]))");

  private static final Pattern CURLY = Pattern.compile("(?s)[“”„«]([^“”]*)[”“»]|[‘’‚](.*)[’‘]");
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");

  private final String file;
  private final int firstLine;
  private final List<String> lines;
  private final Iterator<Event> events;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private int aliases;
  private long nodes;

  /** The greatest nesting depth that has been reached inside the current node. */
  private int deepest;

  /** Whether the parser is inside {@code [...]} or {@code {...}}, which YAML calls flow style. */
  private boolean isInBrackets;

  /**
   * A value that has an anchor. Its node count and height are counted against the limits for each
   * alias, so that nested aliases cannot expand without bound.
   */
  private record Anchored(Yaml value, long nodes, int height) {}

  private YamlReader(String text, String file, int firstLine) {
    this.file = file;
    this.firstLine = firstLine;
    List<String> typed = text.lines().toList();
    lines = IntStream.range(0, typed.size()).mapToObj(i -> normalizeLine(typed.get(i), i)).toList();
    String tidied = QuotedMaths.hide(String.join("\n", lines) + "\n");
    // The parser fails on an emoji that crosses the end of its buffer, so the buffer is made large
    // enough for the whole text.
    events =
        new Parse(LoadSettings.builder().setBufferSize(2 * tidied.length()).build())
            .parseString(tidied)
            .iterator();
  }

  public static Yaml read(Path file) {
    String text =
        Disk.guarded(
            file,
            () -> Encodings.decodeStrictly(withPlainComments(Disk.read(file, Limits.TEXT_BYTES))));
    return parse(text, Bundled.display(file), 1);
  }

  /**
   * Replaces non-ASCII bytes in the comments of a file that is not Unicode. Comments are never
   * shown, so a comment in an unknown code page should not cause the file to be rejected.
   */
  private static byte[] withPlainComments(byte[] bytes) {
    return Encodings.isUnicode(bytes)
        ? bytes
        : COMMENT
            .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        line.group(1) + line.group(2).replaceAll("\\P{ASCII}", "?")))
            .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Parses text that starts at the line {@code firstLine} of a file. */
  public static Yaml parse(String text, String file, int firstLine) {
    YamlReader reader = new YamlReader(text, file, firstLine);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException broken) {
      throw reader.explain(broken);
    } catch (YamlEngineException | NumberFormatException broken) {
      throw new InputException(
          file,
          firstLine,
          "this text has characters that YAML does not allow: " + broken.getMessage());
    }
  }

  private String normalizeLine(String typed, int index) {
    String line = typed.replace('\u00A0', ' ').replace("\u200B", "").stripTrailing();
    String content = line.stripLeading();
    if (line.substring(0, line.length() - content.length()).contains("\t")
        && !content.startsWith("#")) {
      throw locationOf(index)
          .error("this line is indented with a tab, which YAML does not allow; use spaces");
    }
    if (line.chars().anyMatch(c -> c < ' ' && c != '\t')) {
      throw locationOf(index)
          .error("this line has a control character; save the file as plain text");
    }
    return BARE_COLOR
        .matcher(line.replace('\t', ' '))
        .replaceAll(found -> found.group(1) == null ? "$0" : "$1'$2'");
  }

  private Yaml document() {
    Yaml root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        Yaml next = node(event, 0);
        if (root != null && !next.isBlank()) {
          throw next.location().error("a second document starts here; remove the `---` above it");
        }
        root = root == null ? next : root;
      }
    }
    return root == null ? new Yaml.Scalar(locationOf(0), "") : root;
  }

  private Yaml node(Event event, int depth) {
    Yaml.Location location = locationOf(event.getStartMark().map(Mark::getLine).orElse(0));
    return location.locateErrors(
        () -> {
          Limits.require(depth, Limits.NESTING, "levels of nesting");
          Limits.require(++nodes, Limits.YAML_NODES, "values");
          if (event instanceof AliasEvent alias) {
            return expand(alias, depth);
          }
          long before = nodes;
          int deepestBefore = deepest;
          deepest = depth;
          boolean wasInBrackets = isInBrackets;
          isInBrackets |= event instanceof CollectionStartEvent start && start.isFlow();
          Yaml value =
              event instanceof ScalarEvent scalar
                  ? scalar(scalar, location)
                  : event.getEventId() == Event.ID.SequenceStart
                      ? sequence(location, depth)
                      : mapping(location, depth);
          isInBrackets = wasInBrackets;
          ((NodeEvent) event)
              .getAnchor()
              .ifPresent(
                  anchor ->
                      anchors.put(anchor, new Anchored(value, nodes - before, deepest - depth)));
          deepest = Math.max(deepest, deepestBefore);
          return value;
        });
  }

  private Yaml expand(AliasEvent alias, int depth) {
    Anchored target = anchors.get(alias.getAlias());
    if (target == null) {
      throw new InputException(
          "`*"
              + alias.getAlias()
              + "` refers to no earlier anchor; put text that starts with * in quotes");
    }
    nodes += target.nodes();
    deepest = Math.max(deepest, depth + target.height());
    Limits.require(deepest, Limits.NESTING, "levels of nesting");
    Limits.require(++aliases, Limits.YAML_ALIASES, "aliases");
    Limits.require(nodes, Limits.YAML_NODES, "values once aliases are expanded");
    return target.value();
  }

  private static Yaml scalar(ScalarEvent event, Yaml.Location location) {
    String text = QuotedMaths.restore(event);
    Matcher curly = CURLY.matcher(text);
    if (event.isPlain() && curly.matches()) {
      return new Yaml.Scalar(location, curly.group(1) != null ? curly.group(1) : curly.group(2));
    }
    if (event.isPlain() && text.startsWith("“") && !text.contains("”")) {
      throw location.error(
          "YAML does not treat curly quotes as quotes, so a comma, colon or # ends the text; use"
              + " straight quotes");
    }
    return new Yaml.Scalar(location, text);
  }

  private Yaml sequence(Yaml.Location location, int depth) {
    List<Yaml> items = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.SequenceEnd;
        next = events.next()) {
      items.add(node(next, depth + 1));
    }
    boolean allIntegers =
        items.stream()
            .allMatch(
                item ->
                    item instanceof Yaml.Scalar scalar
                        && INTEGER.matcher(scalar.value()).matches());
    if (allIntegers && items.size() == 3) {
      // YAML reads [1,5, 2] as three numbers, but an author who uses decimal commas means two
      // numbers.
      String line = lines.get(Math.min(lines.size() - 1, location.line() - firstLine));
      String a = items.get(0).text();
      String b = items.get(1).text();
      String c = items.get(2).text();
      if (line.contains("[" + a + "," + b + ", " + c + "]")
          || line.contains("[" + a + ", " + b + "," + c + "]")) {
        throw location.error(
            "a comma here may be a decimal comma; write decimals with a point, and a space after"
                + " each comma");
      }
    }
    return new Yaml.Sequence(location, items);
  }

  private Yaml mapping(Yaml.Location location, int depth) {
    Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
    List<Yaml.Entry> merged = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      Yaml key = node(next, depth + 1);
      Yaml.Entry entry = new Yaml.Entry(key.location(), key.text(), node(events.next(), depth + 1));
      if (entry.value().isBlank() && entry.key().matches("\\d+(e-?\\d+)?")) {
        throw key.location()
            .error(
                "`,"
                    + entry.key()
                    + "` looks like a decimal comma; inside { } write decimals with a point");
      }
      if (entry.key().equals("<<") && next instanceof ScalarEvent typed && typed.isPlain()) {
        entry.value().items().forEach(source -> merged.addAll(source.entries()));
        continue;
      }
      Yaml.Entry earlier = entries.put(entry.key().toLowerCase(Locale.ROOT), entry);
      if (earlier != null) {
        throw key.location()
            .error(
                Words.quote(entry.key())
                    + " is a duplicate key, first given on line "
                    + earlier.location().line()
                    + "; remove one of the two keys");
      }
    }
    merged.forEach(entry -> entries.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry));
    return new Yaml.Mapping(location, List.copyOf(entries.values()));
  }

  private InputException explain(MarkedYamlEngineException broken) {
    YamlErrorCause cause = YamlErrorCause.of(broken, isInBrackets);
    int index = cause.markToReport(broken).map(Mark::getLine).orElse(0);
    String problem = Objects.requireNonNullElse(broken.getProblem(), "");
    return locationOf(Math.min(index, Math.max(0, lines.size() - 1)))
        .error("this is not valid YAML (" + problem.strip() + "); " + cause.hint());
  }

  private Yaml.Location locationOf(int index) {
    return new Yaml.Location(file, firstLine + index);
  }
}
