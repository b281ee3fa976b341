package shadelab.inspect.diagram;

import shadelab.inspect.panel.canvas.Legend;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.FilterTrace;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.scene.Shadows;

/** The place of the pinned point in the inspected light's shadow map. */
record PinnedTexel(PinnedPoint pin, MapMask mask, MapMask.Probe probe) {
  static final String OUTSIDE =
      "The pinned point is outside the light's frustum, so the point counts as lit.";

  /** Throws {@link DiagramUnavailable} if no light is on. */
  static PinnedTexel of(PinnedPoint pin) {
    MapMask mask =
        pin.frame()
            .shadowBuffers()
            .orElseThrow(() -> new DiagramUnavailable("No light is switched on."))
            .lookup()
            .get();
    return new PinnedTexel(pin, mask, mask.probe(pin.sample().x(), pin.sample().y()));
  }

  /** Throws {@link DiagramUnavailable} if the map does not cover the pinned point. */
  static PinnedTexel covered(PinnedPoint pin) {
    PinnedTexel texel = of(pin);
    if (!texel.probe.covered()) {
      throw new DiagramUnavailable(OUTSIDE + " Click another point.");
    }
    return texel;
  }

  /** Adds a note to a legend if the picture's shadows do not come from the shadow map. */
  static Legend noteIfUnused(PinnedPoint pin, Legend legend) {
    return pin.report().scene().shadows().method() == Shadows.Method.MAP
        ? legend
        : legend.note("The picture does not use this map");
  }

  ShadowMap map() {
    return mask.map();
  }

  /** Returns the light's view for the face of the map that contains the pinned point. */
  Projection view() {
    return map().views().get(probe.face());
  }

  /** Returns the pinned point's distance from the light, along the axis of the light's view. */
  double distance() {
    return view().project(pin.point()).z;
  }

  FilterTrace trace() {
    return FilterTrace.of(mask, pin.light().radius(), pin.sample().x(), pin.sample().y());
  }
}
