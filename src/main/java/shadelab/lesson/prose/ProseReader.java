package shadelab.lesson.prose;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import shadelab.format.file.Bundled;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.format.image.Images;
import shadelab.format.yaml.Yaml;
import shadelab.raster.Picture;
import shadelab.support.Faults;
import shadelab.support.InputException;
import shadelab.support.Limits;

/** Parses the Markdown of one lesson file, and adds its faults to those of the file. */
public record ProseReader(Path file, Faults faults, Set<Remark> remarks) {
  private static final Parser BLOCKS = builder().build();

  /** In a question or a choice, "1. " and "> 5" are words, not the start of a list or a quote. */
  private static final Parser PHRASES = builder().enabledBlockTypes(Set.of()).build();

  public ProseReader(Path file) {
    this(file, new Faults(), new LinkedHashSet<>());
  }

  private static Parser.Builder builder() {
    return Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .customInlineContentParserFactory(new Formula.Syntax())
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
  }

  public List<Node> blocks(String text) {
    return parse(BLOCKS, text, 1);
  }

  public Prose phrase(Yaml value) {
    return new Prose(parse(PHRASES, value.text(), value.place().line()));
  }

  public Prose phrase(Yaml parent, String key) {
    return parent.find(key).map(this::phrase).orElse(Prose.NONE);
  }

  public Yaml.Place place(Node node) {
    return place(node, 1);
  }

  public static boolean isLab(Node node) {
    return node instanceof FencedCodeBlock code && code.getInfo().strip().equalsIgnoreCase("lab");
  }

  private List<Node> parse(Parser parser, String text, int firstLine) {
    try {
      Node document = parser.parse(text);
      prepare(document, firstLine, 0);
      return Prose.children(document);
    } catch (StackOverflowError deep) {
      throw new InputException(Bundled.display(file), firstLine, "the text is nested too deeply");
    }
  }

  private void prepare(Node node, int firstLine, int depth) {
    Yaml.Place place = place(node, firstLine);
    if (depth > Limits.NESTING) {
      throw place.error("the text is nested more than " + Limits.NESTING + " deep");
    }
    if (depth > 1 && isLab(node)) {
      throw place.error(
          "this `lab` block is inside a list or a quote; start its lines at the left margin");
    }
    faults.each(
        Prose.children(node),
        child -> {
          prepare(child, firstLine, depth + 1);
          return child;
        });
    if (node instanceof Formula formula) {
      place.blaming(
          () -> {
            MathsTypesetter.check(formula.tex(), formula.isDisplay());
            return formula;
          });
    } else if (node instanceof Image image) {
      Path folder = Disk.folderOf(file);
      Picture picture =
          place.blaming(
              () ->
                  Images.read(
                      FileFinder.find(folder, image.getDestination().replace("%20", " "))
                          .orElseGet(() -> FileFinder.require(folder, image.getDestination()))));
      image.insertAfter(new ProseImage(picture, Prose.wordsOf(image)));
      image.unlink();
    } else if (node instanceof HtmlBlock || node instanceof HtmlInline) {
      if (Prose.wordsOf(node).strip().matches("(?s)<!--.*-->")) {
        node.unlink();
      }
    }
  }

  private Yaml.Place place(Node node, int firstLine) {
    int index =
        Stream.iterate(node, Objects::nonNull, Node::getParent)
            .flatMap(outer -> outer.getSourceSpans().stream())
            .findFirst()
            .map(SourceSpan::getLineIndex)
            .orElse(0);
    return new Yaml.Place(Bundled.display(file), firstLine + index);
  }
}
