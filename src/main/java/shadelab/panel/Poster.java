package shadelab.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import shadelab.analysis.measure.MeasureInput;
import shadelab.analysis.measure.Meter;
import shadelab.analysis.measure.Sweep;
import shadelab.analysis.pixel.Pin;
import shadelab.analysis.pixel.Pixel;
import shadelab.analysis.pixel.PixelExplainer;
import shadelab.raster.Picture;
import shadelab.raster.Projection;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.support.Limits;

/** Views and panels laid out and labelled as one picture, for files, handouts and animations. */
public final class Poster {
  private static final double GAP = 3;
  private static final double HEADING = 18;
  private static final double PANEL_SHARE = 0.34;

  private final Renderer renderer = new Renderer();
  private final PanelPainter painter = new PanelPainter();
  private final Meter meter = new Meter();

  /** What a poster shows. */
  public record Content(
      Scene scene, List<View> views, List<Panel> panels, Optional<Pin> pin, Optional<Sweep> sweep) {
    public Content(Scene scene) {
      this(scene, List.of(View.PLAIN), List.of(), Optional.empty(), Optional.empty());
    }

    public Content with(Scene other) {
      return new Content(other, views, panels, pin, sweep);
    }

    /** Each view's own scene. */
    public List<Scene> scenes() {
      return views.stream().map(view -> view.sceneFrom(scene)).toList();
    }

    /** The pinned pixel in the picture that measures use. */
    public Optional<Pixel> measuredPixel() {
      return pin.flatMap(
          pinned ->
              pinned.pixelIn(
                  Projection.of(
                      views.get(0).sceneFrom(scene).camera(), Meter.WIDTH, Meter.HEIGHT)));
    }

    public MeasureInput input() {
      return new MeasureInput(scenes(), Optional.empty(), measuredPixel());
    }
  }

  /** One unlabelled view with no panels is just the scene's picture. */
  public Picture draw(Content content, int width, int height, Look look) {
    List<View> views = content.views();
    boolean labelled =
        views.size() > 1 || !views.get(0).label().isEmpty() || views.get(0).panel().isPresent();
    if (!labelled && content.panels().isEmpty() && content.pin().isEmpty()) {
      return Overlays.draw(
          renderer.draw(views.get(0).sceneFrom(content.scene()), width, height),
          look.scale(),
          null);
    }
    Limits.require(Math.max(width, height), Limits.PICTURE_SIDE, "pixels along the picture's side");
    Picture picture = new Picture(width, height);
    try (Sheet sheet = new Sheet(picture, look)) {
      Area top =
          sheet
              .whole()
              .inset(
                  0, 0, 0, content.panels().isEmpty() ? 0 : PANEL_SHARE * sheet.whole().height());
      int columns = View.columns(views.size());
      List<Area> cells =
          IntStream.range(0, views.size())
              .mapToObj(
                  i ->
                      top.cell(i % columns, i / columns, columns, View.rows(views.size()))
                          .inset(GAP / 2, labelled ? HEADING : 0, GAP / 2, 0))
              .toList();
      List<Frame> frames = frames(content, sheet, cells.get(0));
      for (int i = 0; i < views.size(); i++) {
        if (labelled) {
          heading(
              sheet,
              cells.get(i),
              (views.size() > 1 ? View.letter(i) + ": " : "") + views.get(i).title());
        }
        Optional<Panel> panel = views.get(i).panel();
        if (panel.isPresent()) {
          panel(
              sheet,
              cells.get(i),
              panel.orElseThrow(),
              subject(content, frames, i, panel.orElseThrow()));
        } else {
          view(sheet, cells.get(i), frames.get(i), content.pin());
        }
      }
      Area strip = sheet.whole().inset(0, top.height() + HEADING, 0, 0);
      for (int i = 0; i < content.panels().size(); i++) {
        Panel panel = content.panels().get(i);
        Area cell = strip.cell(i, 0, content.panels().size(), 1).inset(GAP / 2, 0, GAP / 2, 0);
        heading(sheet, cell, panel.title());
        panel(sheet, cell, panel, subject(content, frames, feeding(panel, frames, 0), panel));
      }
    }
    return picture;
  }

  /** The view that a panel should show: the preferred one, unless only another has its method. */
  public static int feeding(Panel panel, List<Frame> frames, int preferred) {
    IntPredicate feeds =
        view ->
            panel
                .needs()
                .map(method -> method == frames.get(view).scene().shadows().method())
                .orElse(true);
    return feeds.test(preferred)
        ? preferred
        : IntStream.range(0, frames.size()).filter(feeds).findFirst().orElse(preferred);
  }

  private List<Frame> frames(Content content, Sheet sheet, Area cell) {
    return renderer.draw(
        content.scenes().stream()
            .map(
                scene ->
                    new Request(
                        scene.withCamera(scene.camera().widenedFor(cell.width() / cell.height())),
                        Math.max(1, sheet.pixels(cell.width())),
                        Math.max(1, sheet.pixels(cell.height()))))
            .toList());
  }

  private Subject subject(Content content, List<Frame> frames, int index, Panel panel) {
    Frame frame = frames.get(index);
    Optional<Subject.Swept> swept = Optional.empty();
    if (panel == Panel.SWEEP) {
      Sweep sweep = content.sweep().orElse(Sweep.ofBias(content.scene()));
      List<Sweep.Point> points = new ArrayList<>();
      sweep.run(content.input(), meter, points::add);
      swept = Optional.of(new Subject.Swept(sweep, points));
    }
    return new Subject(
        frames,
        content.views().stream().map(View::title).toList(),
        index,
        content
            .pin()
            .flatMap(pin -> pin.pixelIn(frame))
            .map(pixel -> PixelExplainer.explain(frame, pixel)),
        swept);
  }

  private static void heading(Sheet sheet, Area cell, String title) {
    sheet.text(
        sheet.wrap(title, cell.width()).get(0),
        cell.across(0.5),
        cell.y() - HEADING / 2 + 1,
        Sheet.Align.CENTRE,
        sheet.look().ink());
  }

  private static void view(Sheet sheet, Area cell, Frame frame, Optional<Pin> pin) {
    Picture picture = Overlays.draw(frame, sheet.look().scale(), null);
    sheet.paste(
        picture,
        new Area(
            cell.x(),
            cell.y(),
            picture.width() / sheet.look().scale(),
            picture.height() / sheet.look().scale()));
    pin.flatMap(pinned -> pinned.pixelIn(frame))
        .ifPresent(
            pixel ->
                sheet.marker(
                    cell.across((pixel.x() + 0.5) / picture.width()),
                    cell.down((pixel.y() + 0.5) / picture.height())));
  }

  private void panel(Sheet sheet, Area cell, Panel panel, Subject subject) {
    Picture picture =
        new Picture(
            Math.max(1, sheet.pixels(cell.right()) - sheet.pixels(cell.x())),
            Math.max(1, sheet.pixels(cell.bottom()) - sheet.pixels(cell.y())));
    if (painter.paint(panel, subject, picture, sheet.look()) instanceof Painted.Unfed unfed) {
      List<String> lines = sheet.wrap(unfed.reason(), cell.width() - 16);
      for (int i = 0; i < lines.size(); i++) {
        sheet.text(
            lines.get(i),
            cell.across(0.5),
            cell.down(0.4) + i * Sheet.LINE_HEIGHT,
            Sheet.Align.CENTRE,
            sheet.look().faint());
      }
    } else {
      sheet.paste(picture, cell);
    }
  }
}
