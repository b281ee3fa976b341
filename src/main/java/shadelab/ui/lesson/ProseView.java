package shadelab.ui.lesson;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.Separator;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import shadelab.lesson.prose.Formula;
import shadelab.lesson.prose.Prose;
import shadelab.lesson.prose.ProseImage;
import shadelab.lesson.prose.TermLink;
import shadelab.ui.control.FormulaView;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;

/** Markdown as text, typeset maths and figures. A link shows its address and goes nowhere. */
final class ProseView extends VBox {
  /** In letters. */
  private static final int LONGEST_UNBROKEN = 28;

  private final Preferences preferences;

  ProseView(Prose prose, Preferences preferences) {
    this.preferences = preferences;
    getStyleClass().add("prose");
    setMinWidth(0);
    setMinHeight(USE_PREF_SIZE);
    prose.blocks().forEach(block -> add(block, this));
    Widgets.show(this, !prose.isEmpty());
  }

  private void add(Node block, VBox into) {
    if (block instanceof Paragraph || block instanceof Heading) {
      Prose.children(block)
          .forEach(
              inline ->
                  addInline(
                      inline,
                      block instanceof Heading ? List.of("strong") : List.of(),
                      into,
                      inline.getPrevious() == null));
    } else if (block instanceof ListBlock) {
      int number =
          block instanceof OrderedList list
              ? requireNonNullElse(list.getMarkerStartNumber(), 1)
              : 0;
      VBox items = Widgets.styled(new VBox(), "items");
      for (Node item : Prose.children(block)) {
        items
            .getChildren()
            .add(
                new HBox(
                    Widgets.label(block instanceof OrderedList ? number + "." : "•", "bullet"),
                    Widgets.growing(box(item, "prose"))));
        number++;
      }
      into.getChildren().add(items);
    } else if (block instanceof BlockQuote) {
      into.getChildren().add(box(block, "quote"));
    } else if (block instanceof TableBlock) {
      into.getChildren().add(table(block));
    } else if (block instanceof ThematicBreak) {
      into.getChildren().add(new Separator());
    } else if (!Prose.wordsOf(block).isBlank()) {
      into.getChildren().add(Widgets.paragraph(Prose.wordsOf(block).stripTrailing(), "listing"));
    }
  }

  private VBox box(Node parent, String style) {
    VBox box = Widgets.styled(new VBox(), style);
    Prose.children(parent).forEach(child -> add(child, box));
    return box;
  }

  private GridPane table(Node block) {
    GridPane grid = Widgets.styled(new GridPane(), "prose-table");
    List<Node> rows =
        Prose.children(block).stream().flatMap(part -> Prose.children(part).stream()).toList();
    for (int row = 0; row < rows.size(); row++) {
      List<String> styles = row == 0 ? List.of("strong") : List.of();
      for (Node cell : Prose.children(rows.get(row))) {
        VBox box = new VBox();
        Prose.children(cell).forEach(inline -> addInline(inline, styles, box, false));
        grid.addRow(row, box);
      }
    }
    return grid;
  }

  private void addInline(Node node, List<String> styles, VBox into, boolean startsLine) {
    if (node instanceof ProseImage figure) {
      ImageView image =
          new ImageView(
              PictureView.image(
                  figure.picture().width(), figure.picture().height(), figure.picture().pixels()));
      image.setPreserveRatio(true);
      image.setFitWidth(figure.picture().width() * preferences.zoom());
      image.setAccessibleText(figure.caption());
      into.getChildren().add(new Centred(image));
    } else if (node instanceof Formula formula && formula.isDisplay()) {
      into.getChildren().add(new Centred(new FormulaView(formula.tex(), true, 1, preferences)));
    } else if (node instanceof Formula formula) {
      line(into, startsLine)
          .getChildren()
          .add(new FormulaView(formula.tex(), false, 1, preferences));
    } else if (node instanceof TermLink link) {
      line(into, startsLine).getChildren().add(term(link, styles));
    } else if (node instanceof Emphasis || node instanceof StrongEmphasis || node instanceof Link) {
      List<String> inner =
          Stream.concat(
                  styles.stream(),
                  Stream.of(node instanceof StrongEmphasis ? "strong" : "emphasis"))
              .toList();
      Prose.children(node)
          .forEach(
              child -> addInline(child, inner, into, startsLine && child.getPrevious() == null));
      if (node instanceof Link link && !link.getDestination().equals(Prose.wordsOf(link))) {
        line(into, false)
            .getChildren()
            .add(Widgets.styled(new Text(" (" + link.getDestination() + ")"), "word", "code"));
      }
    } else if (startsLine || !Prose.wordsOf(node).isBlank() || endsInLine(into)) {
      Text text =
          Widgets.styled(new Text(wordsOf(node)), "word", node instanceof Code ? "code" : "plain");
      text.getStyleClass().addAll(styles);
      line(into, startsLine).getChildren().add(text);
    }
  }

  /** A short piece of code stays on one line. */
  private static String wordsOf(Node node) {
    String words = node instanceof HardLineBreak ? "\n" : Prose.wordsOf(node);
    return node instanceof Code && words.length() <= LONGEST_UNBROKEN
        ? words.replace(' ', '\u00A0')
        : words;
  }

  private Text term(TermLink link, List<String> styles) {
    Text text = Widgets.styled(new Text(Prose.wordsOf(link)), "word", "glossary-term");
    text.getStyleClass().addAll(styles);
    text.setId("term:" + link.term().name());
    text.setAccessibleHelp(link.term().meaning().plain());
    HelpButton meaning =
        HelpButton.under(
            link.term().name(),
            text,
            () ->
                new HelpButton.Content(
                    List.of(new ProseView(link.term().meaning(), preferences)), List.of()));
    text.setOnMouseClicked(event -> meaning.fire());
    return text;
  }

  private static boolean endsInLine(VBox box) {
    return !box.getChildren().isEmpty()
        && box.getChildren().get(box.getChildren().size() - 1) instanceof TextFlow;
  }

  private static TextFlow line(VBox into, boolean fresh) {
    if (fresh || !endsInLine(into)) {
      into.getChildren().add(Widgets.styled(new TextFlow(), "flow"));
    }
    return (TextFlow) into.getChildren().get(into.getChildren().size() - 1);
  }

  /** An image on a line of its own, shrunk if the pane is narrower. */
  private static final class Centred extends Region {
    private final ImageView image;
    private final double natural;

    Centred(ImageView image) {
      this.image = image;
      natural = image.getFitWidth();
      getChildren().add(image);
      setMinWidth(0);
      setMinHeight(USE_PREF_SIZE);
    }

    @Override
    public Orientation getContentBias() {
      return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
      return natural;
    }

    @Override
    protected double computePrefHeight(double width) {
      return (width < 0 ? natural : Math.min(natural, width))
          * image.getImage().getHeight()
          / image.getImage().getWidth();
    }

    @Override
    protected void layoutChildren() {
      image.setFitWidth(Math.min(natural, getWidth()));
      image.relocate(snapPositionX((getWidth() - image.getFitWidth()) / 2), 0);
    }
  }
}
