package shadelab.lesson.markdown;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import shadelab.base.InputException;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;

/**
 * Terms and their meanings, read from a Markdown file that has a {@code ##} heading for each term.
 */
public record Glossary(List<Term> terms) {
  public static final Glossary NONE = new Glossary(List.of());

  private static final int MAX_TERMS = 500;

  /**
   * Matches the scripts in which neighbouring words or endings are written without a space, so that
   * a term needs no word boundary.
   */
  private static final String UNSPACED_SCRIPT =
      "[\\p{IsHan}\\p{IsHangul}\\p{IsThai}\\u3040-\\u30FF]";

  private static final String LETTER = "[[\\p{L}-]&&[^" + UNSPACED_SCRIPT + "]]";
  private static final String START = "(?:(?<!" + LETTER + ")|(?=" + UNSPACED_SCRIPT + "))";
  private static final String END = "(?:(?!" + LETTER + ")|(?<=" + UNSPACED_SCRIPT + "))";

  /**
   * A term. {@code forms} is the heading split at its commas. The first form is the term's name,
   * and the other forms are alternatives, such as a plural.
   */
  public record Term(List<String> forms, Prose meaning) {
    public String name() {
      return forms.get(0);
    }
  }

  public static Glossary bundled() {
    return read(Bundled.path("lessons/glossary/terms.md"));
  }

  public static Glossary read(Path file) {
    return read(new ProseReader(file));
  }

  public static Glossary read(ProseReader prose) {
    Path file = prose.file();
    List<Term> terms = new ArrayList<>();
    List<Node> meaning = new ArrayList<>();
    for (Node block : prose.blocks(Disk.readText(file))) {
      if (block instanceof Heading heading && heading.getLevel() == 2) {
        List<String> forms =
            Stream.of(Prose.textOf(heading).split("[,，、،]"))
                .map(String::strip)
                .filter(form -> !form.isEmpty())
                .toList();
        if (forms.isEmpty() || terms.size() == MAX_TERMS) {
          throw prose
              .locationOf(heading)
              .error(
                  "each heading must name a term, and the number of terms must not exceed "
                      + MAX_TERMS);
        }
        meaning = new ArrayList<>();
        terms.add(new Term(forms, new Prose(meaning)));
      } else {
        meaning.add(block);
      }
    }
    Stream.concat(
            prose.settingsLinks().stream().map(SettingsLink::location),
            prose.liveValues().stream().map(LiveValue::location))
        .map(location -> location.error("a glossary cannot contain a `set:` link or a live value"))
        .forEach(prose.errors()::add);
    prose.errors().throwIfAny();
    if (terms.isEmpty()) {
      throw new InputException(
          Bundled.display(file),
          1,
          "the glossary has no terms; start each with a heading such as `## Normal`");
    }
    return new Glossary(
        terms.stream()
            .sorted(Comparator.comparing(Term::name, String.CASE_INSENSITIVE_ORDER))
            .toList());
  }

  /**
   * Turns the first use of each term in some blocks into a {@link TermLink}. Block quotations are
   * skipped, because they contain credits.
   */
  public void link(List<Node> blocks) {
    if (terms.isEmpty()) {
      return;
    }
    Map<String, Term> byForm = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    terms.forEach(term -> term.forms().forEach(form -> byForm.putIfAbsent(form, term)));
    // Longer forms come first, so that "shadow map" is matched instead of "shadow".
    Pattern any =
        Pattern.compile(
            byForm.keySet().stream()
                .sorted(Comparator.comparingInt(form -> -form.length()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?iu)" + START + "(", ")s?" + END)));
    Set<String> linked = new HashSet<>();
    blocks.forEach(Glossary::joinLines);
    blocks.stream()
        .flatMap(Glossary::texts)
        .toList()
        .forEach(text -> link(text, any, byForm, linked));
  }

  /** Joins text across line breaks, because a term may be wrapped over two lines of the file. */
  private static void joinLines(Node parent) {
    for (Node child : Prose.children(parent)) {
      if (child instanceof SoftLineBreak end
          && child.getPrevious() instanceof Text before
          && child.getNext() instanceof Text after) {
        before.setLiteral(before.getLiteral() + Prose.gapAt(end) + after.getLiteral());
        after.unlink();
        child.unlink();
      }
      joinLines(child);
    }
  }

  private static Stream<Text> texts(Node node) {
    if (node instanceof Text text) {
      return Stream.of(text);
    }
    return Stream.of(
                BlockQuote.class, Link.class, StepLink.class, SettingsLink.class, LiveValue.class)
            .anyMatch(type -> type.isInstance(node))
        ? Stream.empty()
        : Prose.children(node).stream().flatMap(Glossary::texts);
  }

  private static void link(Text text, Pattern any, Map<String, Term> byForm, Set<String> linked) {
    String words = text.getLiteral();
    int done = 0;
    for (Matcher found = any.matcher(words); found.find(); ) {
      Term term = byForm.get(found.group(1));
      if (term != null && linked.add(term.name())) {
        if (found.start() > done) {
          text.insertBefore(new Text(words.substring(done, found.start())));
        }
        text.insertBefore(new TermLink(term, found.group()));
        done = found.end();
      }
    }
    text.setLiteral(words.substring(done));
  }
}
