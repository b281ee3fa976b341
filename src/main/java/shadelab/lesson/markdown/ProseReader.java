package shadelab.lesson.markdown;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.yaml.Yaml;

/**
 * Parses the Markdown of one file, and collects its errors and warnings with their line numbers.
 */
public final class ProseReader {
  private static final Parser BLOCKS =
      builder()
          .extensions(List.of(FootnotesExtension.create(), TaskListItemsExtension.create()))
          .customBlockParserFactory(MathsLines::start)
          .build();

  /**
   * The parser for phrases, such as a question or a choice. Blocks are disabled, so "1. " and "> 5"
   * are plain text and do not start a list or a quotation.
   */
  private static final Parser PHRASES = builder().enabledBlockTypes(Set.of()).build();

  /**
   * Parses a phrase as Shadelab 1.0 did. Students' work from that release stores the resulting
   * text.
   */
  private static final Parser LEGACY_PHRASES =
      Parser.builder()
          .customInlineContentParserFactory(new MathsSyntax(true))
          .enabledBlockTypes(Set.of())
          .build();

  private final Path file;
  private final ErrorCollector errors = new ErrorCollector();
  private final Set<MarkdownWarning> warnings;
  private final LinkedFiles linked;
  private final List<StepLink> links = new ArrayList<>();
  private final List<SettingsLink> settingsLinks = new ArrayList<>();
  private final List<LiveValue> liveValues = new ArrayList<>();
  private boolean colorsVectors;
  private final Map<String, FootnoteDefinition> notes =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<FootnoteDefinition, Integer> numbers = new HashMap<>();

  /** A text, and the line of the file at which the text starts. */
  private record Source(String text, int firstLine) {}

  public ProseReader(Path file) {
    this(file, new LinkedHashSet<>(), new LinkedFiles());
  }

  private ProseReader(Path file, Set<MarkdownWarning> warnings, LinkedFiles linked) {
    this.file = file;
    this.warnings = warnings;
    this.linked = linked;
  }

  private static Parser.Builder builder() {
    return Parser.builder()
        .extensions(
            List.of(
                TablesExtension.create(),
                StrikethroughExtension.builder().requireTwoTildes(true).build()))
        .customInlineContentParserFactory(new MathsSyntax(false))
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
  }

  /**
   * Returns a reader for a file that this file refers to. Both readers share their warnings and
   * images.
   */
  public ProseReader forFile(Path other) {
    ProseReader reader = new ProseReader(other, warnings, linked);
    reader.colorsVectors = colorsVectors;
    return reader;
  }

  /** Sets whether the formulas that are read from now on use the {@link VectorColors}. */
  public void setColorsVectors(boolean on) {
    colorsVectors = on;
  }

  public Path file() {
    return file;
  }

  public ErrorCollector errors() {
    return errors;
  }

  public void addWarning(MarkdownWarning warning) {
    warnings.add(warning);
  }

  public List<MarkdownWarning> warnings() {
    return warnings.stream()
        .sorted(Comparator.comparingInt(warning -> warning.location().line()))
        .toList();
  }

  /** Returns the image files that have been loaded so far. */
  public List<Path> images() {
    return linked.images();
  }

  public List<StepLink> links() {
    return List.copyOf(links);
  }

  public List<SettingsLink> settingsLinks() {
    return List.copyOf(settingsLinks);
  }

  public List<LiveValue> liveValues() {
    return List.copyOf(liveValues);
  }

  public List<Node> blocks(String text) {
    List<Node> blocks = parse(BLOCKS, new Source(text, 1));
    notes.values().stream()
        .filter(note -> !numbers.containsKey(note))
        .forEach(
            note ->
                warn(
                    locationOf(note),
                    "nothing refers to the footnote "
                        + Words.quote(note.getLabel())
                        + ", so it is not shown"));
    return blocks;
  }

  public Prose phrase(Yaml value) {
    return new Prose(parse(PHRASES, new Source(value.text(), value.location().line())));
  }

  public Prose phrase(Yaml parent, String key) {
    return parent.find(key).map(this::phrase).orElse(Prose.NONE);
  }

  /**
   * Returns a phrase's plain text as Shadelab 1.0 stored it in students' work. That release
   * supported less markup. The result is empty if the phrase has none of the newer markup.
   */
  public static Optional<String> legacyWording(Yaml value) {
    try {
      return Optional.of(value.text())
          .filter(text -> text.matches("(?s).*(<|\\\\[(\\[b]|\\$`).*"))
          .map(text -> new Prose(Prose.children(LEGACY_PHRASES.parse(text))).plain());
    } catch (StackOverflowError deep) {
      return Optional.empty();
    }
  }

  public Yaml.Location locationOf(Node node) {
    return locationOf(node, 1);
  }

  public static boolean isLab(Node node) {
    return node instanceof FencedCodeBlock code && code.getInfo().strip().equalsIgnoreCase("lab");
  }

  private List<Node> parse(Parser parser, Source source) {
    try {
      Node document = parser.parse(source.text());
      new Prose(List.of(document))
          .find(FootnoteDefinition.class)
          .forEach(note -> notes.putIfAbsent(note.getLabel(), note));
      prepare(document, source, 0);
      return Prose.children(document);
    } catch (StackOverflowError deep) {
      throw new InputException(
          Bundled.display(file), source.firstLine(), "the text is nested too deeply");
    }
  }

  private Node prepare(Node node, Source source, int depth) {
    Yaml.Location location = locationOf(node, source.firstLine());
    if (depth > Limits.NESTING) {
      throw location.error("the text is nested more than " + Limits.NESTING + " levels deep");
    }
    if (depth > 1 && isLab(node)) {
      throw location.error(
          "this `lab` block is inside a list or a quote; start its lines at the left margin");
    }
    InlineTags.apply(node);
    errors.mapValid(Prose.children(node), child -> prepare(child, source, depth + 1));
    if (node instanceof Formula formula) {
      formula(formula, location);
    } else if (node instanceof FencedCodeBlock code
        && code.getInfo().strip().matches("(?i)\\{?math\\}?")
        && !code.getLiteral().isBlank()) {
      String tex = code.getLiteral().strip().replaceFirst("(?s)^\\$\\$(.+)\\$\\$$", "$1");
      Formula formula = new Formula(tex, true, tex);
      Prose.replace(code, new Paragraph()).appendChild(formula);
      formula(formula, location);
    } else if (node instanceof Image image) {
      image(image, location);
    } else if (node instanceof Link link) {
      link(link, location);
    } else if (node instanceof Strikethrough) {
      Prose.replace(node, new Styled(Styled.Style.DEL));
    } else if (node instanceof BlockQuote quote) {
      Alert.replace(quote);
    } else if (node instanceof FootnoteReference reference) {
      Optional.ofNullable(notes.get(reference.getLabel().strip()))
          .ifPresent(
              note ->
                  Prose.replace(
                      node,
                      new Footnote(
                          numbers.computeIfAbsent(note, unused -> numbers.size() + 1), note)));
    } else if (node instanceof FootnoteDefinition
        || isComment(node)
        || (node instanceof Paragraph && node.getFirstChild() == null)) {
      node.unlink();
    } else if (node instanceof HtmlBlock html && InlineTags.isSupported(html.getLiteral())) {
      if (html.getLiteral().contains("<details")) {
        warn(
            location,
            "the contents of `<details>` are always visible; to hide text at first, put it below a"
                + " lab block with `predict`");
      }
      parse(PHRASES, new Source(html.getLiteral(), location.line())).forEach(node::insertBefore);
      node.unlink();
    } else if (!startsAlert(node)) {
      UnparsedMarkup.in(node, location, source.text()).ifPresent(warnings::add);
    }
    return node;
  }

  private static boolean isComment(Node node) {
    return (node instanceof HtmlBlock || node instanceof HtmlInline)
        && Prose.textOf(node).strip().matches("(?s)<!--.*-->");
  }

  private static boolean startsAlert(Node node) {
    return node.getPrevious() == null
        && node.getParent() instanceof Paragraph first
        && first.getParent() instanceof BlockQuote quote
        && Alert.hasMarker(quote);
  }

  /**
   * Checks that a formula can be typeset. A bad formula is an error only if it is on one line
   * between dollar signs. Older releases showed the other forms as text, so for compatibility those
   * forms fail the lesson's check but do not stop the lesson from opening.
   */
  private void formula(Formula formula, Yaml.Location location) {
    if (formula.getParent() instanceof Heading && formula.typed().startsWith("\\[")) {
      Prose.replace(formula, new Text(formula.typed().replaceAll("\\\\(\\p{Punct})", "$1")));
      return;
    }
    try {
      MathsTypesetter.check(formula.tex(), formula.isDisplay());
      if (colorsVectors) {
        formula.colorVectors();
        MathsTypesetter.check(formula.styledTex(false), formula.isDisplay());
      }
    } catch (InputException error) {
      if (formula.typed().matches("\\$[^\\n]*")) {
        throw error.at(location.file(), location.line());
      }
      warnings.add(new MarkdownWarning(location, error.reason(), true));
      Prose.replace(formula, new Code(formula.typed()));
    }
  }

  private void image(Image image, Yaml.Location location) {
    String address = image.getDestination();
    String caption = Prose.textOf(image);
    Prose.children(image).forEach(Node::unlink);
    if (LinkedFiles.isOnTheWeb(address)) {
      warn(
          location,
          "Shadelab never downloads a picture from the web, so it shows a link instead; put a copy"
              + " in the lesson's folder, and write that file's name here");
      Prose.replace(image, new Link(address, null))
          .appendChild(new Text(caption.isBlank() ? address : caption));
      return;
    }
    try {
      Prose.replace(
          image,
          new ProseImage(
              linked.image(Disk.folderOf(file), address),
              caption,
              image instanceof InlineTags.SizedImage sized ? sized.width() : 0));
    } catch (InputException error) {
      if (!(image instanceof InlineTags.SizedImage)) {
        throw error.at(location.file(), location.line());
      }
      warnings.add(new MarkdownWarning(location, error.text(), true));
      Prose.replace(image, new Code(address));
    }
  }

  private void link(Link link, Yaml.Location location) {
    String[] parts = link.getDestination().split("#", 2);
    if (link.getDestination().isEmpty()) {
      Prose.children(link).forEach(link::insertBefore);
      link.unlink();
    } else if (link.getDestination().startsWith(SettingsLink.SCHEME)) {
      String assignments = link.getDestination().substring(SettingsLink.SCHEME.length());
      settingsLinks.add(Prose.replace(link, new SettingsLink(location, assignments)));
    } else if (link.getDestination().startsWith(LiveValue.SCHEME)) {
      String name = link.getDestination().substring(LiveValue.SCHEME.length());
      liveValues.add(Prose.replace(link, new LiveValue(location, name)));
    } else if (parts[0].isEmpty()
        || (parts[0].matches("(?i).*\\.(md|markdown)") && !LinkedFiles.isOnTheWeb(parts[0]))) {
      (parts[0].isEmpty() ? Optional.of(file) : LinkedFiles.find(Disk.folderOf(file), parts[0]))
          .ifPresentOrElse(
              lesson ->
                  links.add(
                      Prose.replace(
                          link,
                          new StepLink(
                              location,
                              lesson.normalize(),
                              parts.length == 1 ? "" : LinkedFiles.unescaped(parts[1])))),
              () -> warn(location, "the link leads nowhere: cannot find " + Words.quote(parts[0])));
    }
  }

  private void warn(Yaml.Location location, String message) {
    warnings.add(new MarkdownWarning(location, message, false));
  }

  private Yaml.Location locationOf(Node node, int firstLine) {
    int index =
        Stream.iterate(node, Objects::nonNull, Node::getParent)
            .flatMap(outer -> outer.getSourceSpans().stream())
            .findFirst()
            .map(SourceSpan::getLineIndex)
            .orElse(0);
    return new Yaml.Location(Bundled.display(file), firstLine + index);
  }
}
