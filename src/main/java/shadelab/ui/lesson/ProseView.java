package shadelab.ui.lesson;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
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
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.lesson.markdown.Alert;
import shadelab.lesson.markdown.Footnote;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.Listing;
import shadelab.lesson.markdown.LiveValue;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseImage;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.markdown.Styled;
import shadelab.lesson.markdown.TermLink;
import shadelab.lesson.task.Readout;
import shadelab.ui.control.BidiFlow;
import shadelab.ui.control.FormulaView;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.ListingView;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;

/**
 * Renders Markdown as text, typeset formulas and figures. A web link shows its address, but cannot
 * be clicked.
 */
final class ProseView extends VBox {
  /** Inline code with up to this many characters is kept on one line. */
  private static final int MAX_UNBROKEN_LENGTH = 28;

  /** A cache of images, so that a figure that is shown again shares its pixels. */
  private static final Map<Picture, Image> IMAGES = new WeakHashMap<>();

  private final Preferences preferences;
  private final Function<LiveValue, ObservableValue<String>> values;

  /** Creates a view of prose that contains no live values. */
  ProseView(Prose prose, Preferences preferences) {
    this(prose, preferences, value -> new SimpleStringProperty(Readout.MISSING));
  }

  ProseView(
      Prose prose, Preferences preferences, Function<LiveValue, ObservableValue<String>> values) {
    this.values = values;
    this.preferences = preferences;
    getStyleClass().add("prose");
    setMinWidth(0);
    setMinHeight(USE_PREF_SIZE);
    addAll(prose, this);
    for (Footnote note : Footnote.in(prose)) {
      VBox words = Widgets.growing(Widgets.styled(new VBox(), "prose"));
      note.note().blocks().forEach(block -> add(block, words));
      getChildren()
          .add(
              Widgets.withDirection(
                  Widgets.styled(
                      new HBox(Widgets.label(Integer.toString(note.number()), "bullet"), words),
                      "footnote"),
                  note.note().isRightToLeft()));
    }
    reorder(this, false);
    Widgets.setShown(this, !prose.isEmpty());
  }

  /**
   * Replaces each TextFlow with a {@link BidiFlow} if the flow contains right-to-left text, or is
   * inside a right-to-left block.
   */
  private static void reorder(Pane parent, boolean inherited) {
    boolean rightToLeft = inherited || parent.getNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    for (int i = 0; i < parent.getChildren().size(); i++) {
      if (parent.getChildren().get(i) instanceof TextFlow flow) {
        boolean fromRight =
            rightToLeft || flow.getNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
        if (fromRight || BidiFlow.isNeededFor(BidiFlow.wordsOf(flow.getChildren()))) {
          parent
              .getChildren()
              .set(
                  i,
                  new BidiFlow(List.copyOf(flow.getChildren()), fromRight, ProseView::copyStyle));
        }
      } else if (parent.getChildren().get(i) instanceof Pane inner
          && !(inner instanceof ListingView)) {
        reorder(inner, rightToLeft);
      }
    }
  }

  private static Text copyStyle(Text word) {
    Text text = new Text();
    text.getStyleClass().setAll(word.getStyleClass());
    text.setStyle(word.getStyle());
    text.setTranslateY(word.getTranslateY());
    text.setOnMouseClicked(word.getOnMouseClicked());
    return text;
  }

  private void addAll(Prose prose, VBox into) {
    for (Node block : prose.blocks()) {
      int before = into.getChildren().size();
      add(block, into);
      if (new Prose(List.of(block)).isRightToLeft()) {
        into.getChildren().stream().skip(before).forEach(made -> Widgets.withDirection(made, true));
      }
    }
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
                    bullet(item, block instanceof OrderedList ? number + "." : "•"),
                    Widgets.growing(box(item, "prose"))));
        number++;
      }
      into.getChildren().add(items);
    } else if (block instanceof BlockQuote) {
      into.getChildren().add(box(block, "quote"));
    } else if (block instanceof Alert alert) {
      VBox box = Widgets.styled(box(block, "alert-box"), Words.key(alert.type()) + "-alert");
      box.getChildren().add(0, Widgets.label(alert.type().title(), "alert-title"));
      into.getChildren().add(box);
    } else if (block instanceof TableBlock) {
      into.getChildren().add(table(block));
    } else if (block instanceof ThematicBreak) {
      into.getChildren().add(new Separator());
    } else if (!Prose.textOf(block).isBlank()) {
      into.getChildren().add(new ListingView(Listing.of(block)));
    }
  }

  private static Label bullet(Node item, String bulletText) {
    Label bullet = Widgets.label(bulletText, "bullet");
    Stream.ofNullable(item.getFirstChild())
        .flatMap(first -> Stream.of(first, first.getFirstChild()))
        .filter(TaskListItemMarker.class::isInstance)
        .map(marker -> ((TaskListItemMarker) marker).isChecked())
        .forEach(
            done -> {
              bullet.setText("");
              bullet.setGraphic(Widgets.icon(done ? Feather.CHECK_SQUARE : Feather.SQUARE));
              bullet.setAccessibleText(done ? "Done" : "To do");
            });
    return bullet;
  }

  private VBox box(Node parent, String style) {
    VBox box = Widgets.styled(new VBox(), style);
    Prose.children(parent).forEach(child -> add(child, box));
    return box;
  }

  private GridPane table(Node block) {
    GridPane grid = new GridPane();
    List<Node> rows =
        Prose.children(block).stream().flatMap(part -> Prose.children(part).stream()).toList();
    for (int row = 0; row < rows.size(); row++) {
      List<String> styles = row == 0 ? List.of("strong") : List.of();
      for (Node cell : Prose.children(rows.get(row))) {
        VBox box = new TableCellBox();
        Prose.children(cell).forEach(inline -> addInline(inline, styles, box, false));
        if (cell instanceof TableCell tableCell && tableCell.getAlignment() != null) {
          box.getStyleClass().add(Words.key(tableCell.getAlignment()) + "-cell");
        }
        Widgets.setPseudoClass(box, "head", row == 0);
        grid.addRow(row, Widgets.styled(box, "table-box"));
      }
    }
    return grid;
  }

  private void addInline(Node node, List<String> styles, VBox into, boolean startsLine) {
    if (node instanceof ProseImage figure) {
      ImageView image =
          new ImageView(
              IMAGES.computeIfAbsent(
                  figure.picture(),
                  picture ->
                      PictureView.image(picture.width(), picture.height(), picture.pixels())));
      image.setPreserveRatio(true);
      image.setFitWidth(figure.width() * preferences.zoom());
      image.setAccessibleText(figure.caption());
      into.getChildren().add(new CenteredImage(image));
    } else if (node instanceof Formula formula && formula.isDisplay()) {
      into.getChildren().add(new CenteredImage(typeset(formula)));
    } else if (node instanceof Formula formula) {
      line(into, startsLine).getChildren().add(typeset(formula));
    } else if (node instanceof TermLink link) {
      line(into, startsLine).getChildren().add(term(link, styles));
    } else if (node instanceof Footnote note) {
      line(into, startsLine)
          .getChildren()
          .add(word(Integer.toString(note.number()), List.of("sup")));
    } else if (node instanceof StepLink link) {
      addLink(link, "link:" + link.anchor(), "step-link", styles, line(into, startsLine));
    } else if (node instanceof SettingsLink link) {
      addLink(link, "set:" + link.assignments(), "settings-link", styles, line(into, startsLine));
    } else if (node instanceof LiveValue value) {
      Label number = Widgets.label("", "live-value");
      number.setId("value:" + value.name());
      number.textProperty().bind(values.apply(value).map(text -> text.replaceFirst("^-", "−")));
      line(into, startsLine).getChildren().add(number);
    } else if (node instanceof Emphasis
        || node instanceof StrongEmphasis
        || node instanceof Link
        || node instanceof Styled) {
      List<String> inner =
          Stream.concat(
                  styles.stream(),
                  Stream.of(
                      node instanceof Styled styled
                          ? Words.key(styled.style())
                          : node instanceof StrongEmphasis ? "strong" : "emphasis"))
              .toList();
      Prose.children(node)
          .forEach(
              child -> addInline(child, inner, into, startsLine && child.getPrevious() == null));
      if (node instanceof Link link && !link.getDestination().equals(Prose.textOf(link))) {
        line(into, false)
            .getChildren()
            .add(Widgets.textRun(" (" + link.getDestination() + ")", "code"));
      }
    } else if (startsLine || !Prose.textOf(node).isBlank() || endsInLine(into)) {
      TextFlow line = line(into, startsLine);
      String words = wordsOf(node);
      // An empty Text makes TextFlow misplace the pieces after it, so that a space disappears.
      if (!words.isEmpty()) {
        line.getChildren()
            .add(Widgets.styled(word(words, styles), node instanceof Code ? "code" : "plain"));
      }
    }
  }

  private FormulaView typeset(Formula formula) {
    FormulaView view =
        new FormulaView(
            formula.styledTex(preferences.panelStyle().getValue().dark()),
            formula.isDisplay(),
            1,
            preferences);
    view.setAccessibleText(formula.tex());
    return view;
  }

  /**
   * Adds a link's words and formulas to a line. Only the first piece takes the keyboard's focus.
   */
  private void addLink(Node link, String id, String style, List<String> styles, TextFlow line) {
    List<String> all = Stream.concat(styles.stream(), Stream.of(style)).toList();
    for (Node child : Prose.children(link)) {
      javafx.scene.Node piece =
          child instanceof Formula formula
              ? Widgets.styled(typeset(formula), style)
              : word(wordsOf(child), all);
      piece.setOnMouseClicked(event -> piece.fireEvent(new LinkEvent(link)));
      if (child.getPrevious() == null) {
        piece.setId(id);
        piece.setFocusTraversable(true);
        piece.setAccessibleRole(AccessibleRole.HYPERLINK);
        piece.setOnKeyPressed(
            event -> {
              if (event.getCode() == KeyCode.ENTER) {
                piece.fireEvent(new LinkEvent(link));
              }
            });
      }
      line.getChildren().add(piece);
    }
  }

  private Text word(String words, List<String> styles) {
    Text text = Widgets.textRun(words);
    text.getStyleClass().addAll(styles);
    text.setTranslateY(
        Widgets.EM
            * preferences.zoom()
            * (styles.contains("sup") ? -0.4 : styles.contains("sub") ? 0.2 : 0));
    return text;
  }

  /**
   * Returns a node's text. The spaces in short inline code become non-breaking spaces, so that the
   * code stays on one line.
   */
  private static String wordsOf(Node node) {
    if (node instanceof SoftLineBreak end) {
      return end.getPrevious() instanceof HardLineBreak ? "" : Prose.gapAt(end);
    }
    String words = node instanceof HardLineBreak ? "\n" : Prose.textOf(node);
    return node instanceof Code && words.length() <= MAX_UNBROKEN_LENGTH
        ? words.replace(' ', '\u00A0')
        : words;
  }

  private Text term(TermLink link, List<String> styles) {
    Text text = Widgets.styled(word(Prose.textOf(link), styles), "glossary-term");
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

  /** A centred image on a separate line. The image shrinks if the pane is too narrow. */
  private static final class CenteredImage extends Region {
    private final ImageView image;
    private final double naturalWidth;

    CenteredImage(ImageView image) {
      this.image = image;
      naturalWidth = image.getFitWidth();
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
      return naturalWidth;
    }

    @Override
    protected double computePrefHeight(double width) {
      return (width < 0 ? naturalWidth : Math.min(naturalWidth, width))
          * image.getImage().getHeight()
          / image.getImage().getWidth();
    }

    @Override
    protected void layoutChildren() {
      image.setFitWidth(Math.min(naturalWidth, getWidth()));
      image.relocate(snapPositionX((getWidth() - image.getFitWidth()) / 2), 0);
    }
  }
}
