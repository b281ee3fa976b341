package shadelab.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.EvidenceTables;
import shadelab.inspect.explain.InspectorRow;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.explain.ShadowSummary;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.pixel.Pin;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * The pixel inspector. It shows a summary of the pinned pixel, the lighting equation with its
 * numbers, and the details of the shadow test and the depth test.
 */
public final class Inspector extends VBox {
  private static final List<Panel> PLOTS =
      List.of(
          Panel.SIDE_VIEW,
          Panel.PSEUDOCODE,
          Panel.LOBE,
          Panel.FALLOFF,
          Panel.COSINE,
          Panel.ROW,
          Panel.PIPELINE);
  private final SceneEditor editor;
  private final Label title = Widgets.label("Pixel", "pane-title");
  private final Label pinWarning = Widgets.paragraph("", "warning-text");
  private final HBox magnifiers = Widgets.styled(new HBox(), "magnifiers");
  private final NoteList summary = new NoteList();
  private final EquationView equation;
  private final NoteList shadows = new NoteList();
  private final NoteList candidates = new NoteList();
  private final VBox details;
  private List<DisplayUpdate.Inspection> inspections = List.of();
  private Optional<Pin> lastSelectedPin = Optional.empty();

  /**
   * Creates the inspector.
   *
   * @param maximized whether the inspector fills the whole side pane
   * @param revealSetting is called with the symbol under the pointer, to scroll that symbol's
   *     slider into view
   */
  public Inspector(
      AppModel app, BooleanProperty maximized, Consumer<EquationSymbol> revealSetting) {
    editor = app.editor();
    Selection selection = editor.selection();
    equation = new EquationView(app, revealSetting);
    summary.setId("summary");
    shadows.setId("shadow-test");
    BooleanProperty fragmentsExpanded = new SimpleBooleanProperty();
    Node equationSection =
        Widgets.collapsible("The equation, with its numbers", true, () -> equation);
    Node shadow = Widgets.collapsible("Why the point is lit or in shadow", true, () -> shadows);
    Node fragments =
        Widgets.collapsible("Fragments at this pixel", fragmentsExpanded, () -> candidates);
    Node plotsSection = Widgets.collapsible("Plots for this pixel", true, () -> plots(app));
    details = new VBox();
    Widgets.observe(
        () -> {
          Set<InspectorRow> rows = selection.focus().getValue().rows();
          Widgets.setShown(
              equationSection,
              !Collections.disjoint(
                  rows, EnumSet.range(InspectorRow.SHADING, InspectorRow.HIGHLIGHT)));
          Widgets.setShown(shadow, rows.contains(InspectorRow.SHADOW));
          Widgets.setShown(fragments, rows.contains(InspectorRow.FRAGMENTS));
          Widgets.setShown(plotsSection, rows.contains(InspectorRow.PLOTS));
          fragmentsExpanded.set(fragments.isVisible() && !equationSection.isVisible());
          refresh();
        },
        selection.focus());
    // A user who has the cross-section open is studying shadows. The shadow test then comes first,
    // so that it is visible without scrolling.
    Widgets.observe(
        () ->
            details
                .getChildren()
                .setAll(
                    selection.panels().get().contains(Panel.SECTION)
                        ? List.of(shadow, equationSection, fragments, plotsSection)
                        : List.of(equationSection, shadow, fragments, plotsSection)),
        selection.panels());
    Stream.of(equation, shadows, candidates)
        .forEach(part -> part.visibleProperty().addListener((unused, old, now) -> refresh()));
    candidates.parentProperty().addListener((unused, old, now) -> refresh());
    Button grow =
        Widgets.iconButton(
            Feather.MAXIMIZE_2,
            "Enlarge the inspector, or restore its size",
            () -> maximized.set(!maximized.get()));
    Widgets.observe(
        () ->
            grow.setGraphic(
                Widgets.icon(maximized.get() ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)),
        maximized);
    getChildren()
        .addAll(
            Widgets.styled(
                Widgets.row(
                    title,
                    Widgets.spacer(),
                    grow,
                    Widgets.iconButton(
                        Feather.X, "Unpin the pixel (Esc)", () -> selection.pin(Optional.empty()))),
                "pane-head"),
            Widgets.scrolling(
                Widgets.styled(new VBox(pinWarning, magnifiers, summary, details), "report")));
    getStyleClass().add("inspector");
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.PinnedPixel pinned) {
                show(pinned);
              }
            });
  }

  private Node plots(AppModel app) {
    Selection selection = editor.selection();
    FlowPane plots = Widgets.styled(new FlowPane(), "plots");
    PLOTS.forEach(
        panel ->
            plots
                .getChildren()
                .add(Widgets.button(panel.title(), () -> selection.open(panel), Styles.SMALL)));
    plots
        .getChildren()
        .add(
            Widgets.button(
                "Show the code",
                () ->
                    Selection.selectedOrFirst(editor.scene().objects(), selection.object())
                        .ifPresent(app.shaderActions()::showCode),
                Styles.SMALL));
    return plots;
  }

  private void show(DisplayUpdate.PinnedPixel pinned) {
    inspections = pinned.inspections();
    Optional<DisplayUpdate.Inspection> active =
        inspections.stream()
            .filter(inspection -> inspection.view() == editor.activeView().get())
            .findFirst();
    if (!pinned.placed().equals(lastSelectedPin)) {
      // Clicking an object, or a part of an object, also selects it for editing.
      lastSelectedPin = pinned.placed();
      active
          .flatMap(inspection -> inspection.report().hit())
          .ifPresent(
              hit -> {
                editor.selection().object().set(hit.object());
                editor.selection().part().set(hit.part().orElse(""));
              });
    }
    title.setText(
        active
            .map(
                inspection ->
                    inspection.coarse()
                        ? "Pixel of the preview"
                        : "Pixel "
                            + inspection.report().pixel().x()
                            + ", "
                            + inspection.report().pixel().y())
            .orElse("Pixel"));
    pinWarning.setText(
        active
            .map(
                inspection ->
                    inspection.hidden()
                        ? "The pinned point is hidden behind another surface. The inspector"
                            + " describes that surface instead."
                        : "")
            .orElse("The pinned point is outside the picture."));
    Widgets.setShown(pinWarning, !pinWarning.getText().isEmpty());
    refresh();
  }

  /**
   * Creates and styles the rows for a sample pixel while the inspector is hidden, so that the first
   * real pixel appears quickly.
   */
  public void prewarm(DisplayUpdate.Inspection sample, double width, double height) {
    inspections = List.of(sample);
    refresh();
    applyCss();
    resize(width, height);
    layout();
  }

  /** Updates the inspector. It does nothing while the side pane is hidden. */
  public void refresh() {
    if (getParent() != null && !getParent().isVisible()) {
      return;
    }
    while (magnifiers.getChildren().size() < inspections.size()) {
      magnifiers.getChildren().add(new Magnifier());
    }
    magnifiers.getChildren().remove(inspections.size(), magnifiers.getChildren().size());
    for (int i = 0; i < inspections.size(); i++) {
      ((Magnifier) magnifiers.getChildren().get(i)).show(inspections.get(i), inspections.size());
    }
    summary.show(
        notes(
            inspection ->
                PixelSummary.of(inspection.report(), editor.selection().focus().getValue().rows())
                    .stream()
                    .map(NoteList.Sentence::new)));
    // The details explain the built-in lighting equation, so they are hidden for a pixel that a
    // shader drew.
    Widgets.setShown(
        details,
        inspections.stream()
            .anyMatch(
                inspection ->
                    inspection.report().hit().isPresent()
                        && inspection.report().trace().isEmpty()));
    if (equation.isVisible()) {
      equation.show(inspections);
    }
    if (shadows.isVisible()) {
      shadows.show(notes(Inspector::shadowNotes));
    }
    if (candidates.isVisible() && candidates.getParent() != null) {
      candidates.show(
          notes(
              inspection ->
                  inspection.report().hit().stream()
                      .map(hit -> new NoteList.Table(EvidenceTables.candidates(hit)))));
    }
  }

  private static Stream<NoteList.Note> shadowNotes(DisplayUpdate.Inspection inspection) {
    return inspection.report().hit().stream()
        .flatMap(hit -> hit.lights().stream())
        .flatMap(
            contribution ->
                contribution.shadowTest().stream()
                    .flatMap(
                        shadowEvidence ->
                            Stream.of(
                                new NoteList.Sentence(
                                    Words.capitalize(
                                            inspection
                                                .report()
                                                .scene()
                                                .lightLabel(contribution.name()))
                                        + ": "
                                        + ShadowSummary.of(
                                            inspection.report(), contribution, shadowEvidence)),
                                new NoteList.Table(
                                    EvidenceTables.shadow(inspection.report(), shadowEvidence)))));
  }

  /**
   * Merges the notes of all the views. The notes that every view shares come first. The other notes
   * follow, under a heading for each view.
   */
  private List<NoteList.Note> notes(
      Function<DisplayUpdate.Inspection, Stream<? extends NoteList.Note>> source) {
    List<List<NoteList.Note>> notesByView =
        inspections.stream()
            .map(inspection -> source.apply(inspection).<NoteList.Note>map(note -> note).toList())
            .toList();
    if (notesByView.stream().distinct().count() <= 1) {
      return notesByView.stream().findFirst().orElse(List.of());
    }
    Predicate<NoteList.Note> shared =
        note ->
            note instanceof NoteList.Sentence
                && notesByView.stream()
                    .allMatch(
                        viewNotes ->
                            viewNotes.contains(note)
                                && viewNotes.stream().noneMatch(NoteList.Table.class::isInstance));
    List<NoteList.Note> notes =
        new ArrayList<>(notesByView.get(0).stream().filter(shared).toList());
    for (int i = 0; i < notesByView.size(); i++) {
      List<NoteList.Note> viewNotes = notesByView.get(i).stream().filter(shared.negate()).toList();
      if (!viewNotes.isEmpty()) {
        notes.add(
            new NoteList.Heading(
                Words.viewLetter(inspections.get(i).view()) + "  " + inspections.get(i).label()));
        notes.addAll(viewNotes);
      }
    }
    return notes;
  }
}
