package shadelab.ui.model.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.image.Picture;
import shadelab.inspect.figure.Figure;
import shadelab.inspect.figure.FigureRenderer;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.PictureSize;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.ViewSetup;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/**
 * Renders the window's views and panels again, at full quality and at a chosen size, for saving or
 * copying as a picture.
 */
public record FigureExporter(SceneEditor editor, LessonPlayer player, Preferences preferences) {
  /** Returns the size that the user chose last. */
  public PictureSize size() {
    return new PictureSize(
        (int) preferences.number(Preferences.NumericPreference.PICTURE_WIDTH).get(),
        (int) preferences.number(Preferences.NumericPreference.PICTURE_HEIGHT).get());
  }

  public void choose(PictureSize size) {
    Limits.require(
        Math.max(size.width(), size.height()),
        Limits.PICTURE_SIDE,
        "pixels along the picture's side");
    preferences.set(Preferences.NumericPreference.PICTURE_WIDTH, size.width());
    preferences.set(Preferences.NumericPreference.PICTURE_HEIGHT, size.height());
  }

  /**
   * Returns a description of what the window shows. Before a prediction is made, the figure
   * contains only what the student may see.
   */
  public Figure figure() {
    if (player.awaitingPrediction().get()
        && player.position().get().flatMap(at -> at.step().setUp()).isEmpty()) {
      throw new InputException(
          "The picture is hidden until you make your prediction. Answer the question first.");
    }
    LabState shown = editor.content();
    ViewSetup setup = editor.setup().get().drawable();
    Optional<Panel> enlarged = editor.selection().enlarged().get();
    return new Figure(
        new LabState(
            setup.scene(),
            setup.views(),
            enlarged.map(List::of).orElse(shown.panels()),
            shown.pin(),
            shown.sweep(),
            shown.focus()),
        player.hiddenViews(),
        setup.arrangement(),
        editor.selection().wipe().get(),
        editor.activeView().get(),
        enlarged.isPresent());
  }

  /** Returns a task that renders the figure. The task can run on a background thread. */
  public Supplier<Picture> drawing(Figure figure) {
    PictureSize size = size();
    PanelStyle style = size.style(preferences.dark().get());
    return () -> new FigureRenderer().draw(figure, size.width(), size.height(), style);
  }
}
