package shadelab.lesson.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.glsl.TokenStyle;
import shadelab.inspect.measure.Meter;
import shadelab.io.image.Images;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Alert;
import shadelab.lesson.markdown.Footnote;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.Listing;
import shadelab.lesson.markdown.LiveValue;
import shadelab.lesson.markdown.MathsTypesetter;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseImage;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.markdown.Styled;
import shadelab.lesson.markdown.TermLink;
import shadelab.lesson.task.Readout;

/** Converts the prose of one page to HTML. Formulas and figures are embedded as images. */
final class ProseHtml {
  /**
   * The size at which formulas are typeset, in pixels per em. It is large so that formulas are
   * sharp when printed.
   */
  private static final int MATHS_SIZE = 48;

  /**
   * Matches the placeholder for a figure, which {@link #finish} replaces once it can count the
   * figure's uses. The placeholder is marked with NUL characters, which cannot occur in the text.
   */
  private static final Pattern FIGURE = Pattern.compile("\0(\\d+)\0");

  private final List<Lesson> lessons;
  private final Map<LiveValue, String> values = new HashMap<>();
  private final Meter meter = new Meter();
  private final List<ProseImage> figures = new ArrayList<>();
  private final HtmlRenderer markdown =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .extensions(List.of(TablesExtension.create()))
          .nodeRendererFactory(CustomNodeRenderer::new)
          .build();

  /**
   * Creates a converter for a page that contains the given lessons. Links can lead to the steps of
   * these lessons.
   */
  ProseHtml(List<Lesson> lessons) {
    this.lessons = lessons;
  }

  /** Measures a step's live values, which the page shows as they are when the step opens. */
  void readValuesFrom(Step step) {
    step.liveValues()
        .forEach(
            value ->
                values.put(value, Readout.of(value, step.content()).read(step.content(), meter)));
  }

  String of(Prose prose) {
    return blocks(prose)
        + Footnote.in(prose).stream()
            .map(
                note ->
                    "<div class=\"footnote\""
                        + direction(note.note())
                        + "><sup>"
                        + note.number()
                        + "</sup><div>"
                        + blocks(note.note())
                        + "</div></div>\n")
            .collect(joining());
  }

  /** Returns the HTML of a heading's contents, without the enclosing element. */
  String innerHtml(Prose heading) {
    return heading.blocks().stream()
        .flatMap(block -> Prose.children(block).stream())
        .map(markdown::render)
        .collect(joining());
  }

  private String blocks(Prose prose) {
    return prose.blocks().stream()
        .map(
            block -> {
              String direction = direction(new Prose(List.of(block)));
              return direction.isEmpty()
                  ? markdown.render(block)
                  : "<div" + direction + ">" + markdown.render(block) + "</div>\n";
            })
        .collect(joining());
  }

  /** Returns a {@code dir} attribute for right-to-left text, and otherwise an empty string. */
  static String direction(Prose prose) {
    return prose.isRightToLeft() ? " dir=\"rtl\"" : "";
  }

  static String listing(Listing listing) {
    return listing.spans().stream()
        .map(
            piece ->
                piece.style() == TokenStyle.PLAIN
                    ? escape(piece.text())
                    : "<span class=\""
                        + piece.style().styleClass()
                        + "\">"
                        + escape(piece.text())
                        + "</span>")
        .collect(joining("", "<pre dir=\"ltr\"><code>", "</code></pre>\n"));
  }

  static String anchor(Glossary.Term term) {
    return "term-" + URLEncoder.encode(term.name(), UTF_8).replaceAll("\\W", "-");
  }

  static String anchor(int lesson, int step) {
    return "step-" + (lesson + 1) + "-" + (step + 1);
  }

  /**
   * Replaces the placeholders with the figures. A repeated figure is stored only once, in an SVG
   * element that the other uses refer to.
   */
  String finish(String page) {
    Map<Picture, String> sources = new HashMap<>();
    figures.forEach(
        figure ->
            sources.computeIfAbsent(figure.picture(), picture -> dataUri(Pictures.wrap(picture))));
    Map<String, Long> uses =
        figures.stream()
            .collect(
                Collectors.groupingBy(
                    figure -> sources.getOrDefault(figure.picture(), ""), Collectors.counting()));
    Map<String, Integer> figureIds = new HashMap<>();
    return FIGURE
        .matcher(page)
        .replaceAll(
            found -> {
              ProseImage figure = figures.get(Integer.parseInt(found.group(1)));
              String source = sources.getOrDefault(figure.picture(), "");
              String caption = escape(figure.caption());
              if (uses.getOrDefault(source, 0L) == 1) {
                return Matcher.quoteReplacement(
                    "<img alt=\""
                        + caption
                        + "\" width=\""
                        + figure.width()
                        + "\" src=\""
                        + source
                        + "\">");
              }
              boolean isFirst = figureIds.putIfAbsent(source, figureIds.size()) == null;
              int width = figure.picture().width();
              int height = figure.picture().height();
              return Matcher.quoteReplacement(
                  "<svg role=\"img\" aria-label=\""
                      + caption
                      + "\" width=\""
                      + figure.width()
                      + "\" viewBox=\"0 0 "
                      + width
                      + " "
                      + height
                      + "\">"
                      + (isFirst
                          ? "<image id=\"figure-"
                              + figureIds.get(source)
                              + "\" width=\""
                              + width
                              + "\" height=\""
                              + height
                              + "\" href=\""
                              + source
                          : "<use href=\"#figure-" + figureIds.get(source))
                      + "\"/></svg>");
            });
  }

  static String escape(String text) {
    return StringEscapeUtils.escapeXml11(text);
  }

  static String dataUri(BufferedImage image) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(Images.png(image));
  }

  private final class CustomNodeRenderer implements NodeRenderer {
    private final HtmlNodeRendererContext context;
    private final HtmlWriter html;

    CustomNodeRenderer(HtmlNodeRendererContext context) {
      this.context = context;
      html = context.getWriter();
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(
          Formula.class,
          ProseImage.class,
          TermLink.class,
          StepLink.class,
          SettingsLink.class,
          LiveValue.class,
          Styled.class,
          Alert.class,
          Footnote.class,
          SoftLineBreak.class,
          TaskListItemMarker.class,
          FencedCodeBlock.class,
          IndentedCodeBlock.class);
    }

    @Override
    public void render(Node node) {
      if (node instanceof Formula formula) {
        formula(formula);
      } else if (node instanceof ProseImage figure) {
        html.raw("\0" + figures.size() + "\0");
        figures.add(figure);
      } else if (node instanceof TermLink link) {
        wrap(node, "a", Map.of("href", "#" + anchor(link.term())));
      } else if (node instanceof StepLink link) {
        wrap(node, "a", target(link).map(anchor -> Map.of("href", "#" + anchor)).orElse(Map.of()));
      } else if (node instanceof SettingsLink) {
        wrap(node, "u", Map.of());
      } else if (node instanceof LiveValue value) {
        html.text(values.getOrDefault(value, Readout.MISSING));
      } else if (node instanceof Styled styled) {
        wrap(node, Words.key(styled.style()), Map.of());
      } else if (node instanceof Alert alert) {
        html.raw(
            "<div class=\"alert "
                + Words.key(alert.type())
                + "\"><b>"
                + alert.type().title()
                + "</b>\n");
        Prose.children(node).forEach(context::render);
        html.raw("</div>\n");
      } else if (node instanceof SoftLineBreak end) {
        html.raw(Prose.gapAt(end).isEmpty() ? "" : "\n");
      } else if (node instanceof Footnote note) {
        html.raw("<sup>" + note.number() + "</sup>");
      } else if (node instanceof TaskListItemMarker box) {
        html.raw("<span class=\"tick\">" + (box.isChecked() ? "☑" : "☐") + "</span>");
      } else {
        html.raw(listing(Listing.of(node)));
      }
    }

    /** Returns the anchor of a link's step, or an empty result if the step is not on this page. */
    private Optional<String> target(StepLink link) {
      return IntStream.range(0, lessons.size())
          .filter(i -> link.leadsInto(lessons.get(i).file()))
          .boxed()
          .flatMap(
              i -> lessons.get(i).indexOf(link.anchor()).stream().mapToObj(step -> anchor(i, step)))
          .findFirst();
    }

    private void wrap(Node node, String tag, Map<String, String> attributes) {
      html.tag(tag, attributes);
      Prose.children(node).forEach(context::render);
      html.tag("/" + tag);
    }

    private void formula(Formula formula) {
      MathsTypesetter.Typeset typeset =
          MathsTypesetter.typeset(
              formula.styledTex(false), formula.isDisplay(), MATHS_SIZE, 0x1F2328);
      html.tag(
          "img",
          new TreeMap<>(
              Map.of(
                  "alt",
                  formula.tex(),
                  "src",
                  dataUri(typeset.image()),
                  "class",
                  formula.isDisplay() ? "display" : "inline",
                  "style",
                  "width:"
                      + ems(typeset.image().getWidth())
                      + ";vertical-align:"
                      + ems(-typeset.depth()))),
          true);
    }

    private static String ems(int pixels) {
      return Numbers.fixed(1.1 * pixels / MATHS_SIZE, 3) + "em";
    }
  }
}
