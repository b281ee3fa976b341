package shadelab.inspect.panel.painter;

import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.scene.Scene;

/**
 * Adds a note to a panel's legend when the picture does not use the shadow buffer that the panel
 * shows.
 */
final class UnusedNote {
  private UnusedNote() {}

  static Legend addTo(Legend legend, Panel panel, Scene scene) {
    if (!panel.isUnusedBy(scene)) {
      return legend;
    }
    return legend.note(
        "For comparison only: "
            + switch (scene.shadows().method()) {
              case NONE -> "shadows are off";
              case MAP -> "the picture uses shadow maps";
              case VOLUME -> "the picture uses shadow volumes";
              case RAY -> "the picture uses rays";
            },
        "For comparison only");
  }
}
