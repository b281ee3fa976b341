package shadelab.inspect.panel.painter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.inspect.measure.FrameCosts;
import shadelab.inspect.measure.Measure;
import shadelab.render.Frame;
import shadelab.scene.Shadows;

/** The counts that the cost panel shows. */
enum CostCount {
  TRIANGLES("Triangles", "Triangles", Shadows.Method.NONE),
  EVALUATIONS("Lighting evaluations", "Evaluations", Shadows.Method.NONE),
  EDGES("Extruded edges", "Edges", Shadows.Method.VOLUME),
  VOLUME_FRAGMENTS("Volume fragments", "Volume frag.", Shadows.Method.VOLUME),
  MAP_FRAGMENTS("Map fragments", "Map frag.", Shadows.Method.MAP),
  MAP_MEMORY("Map memory", "Map memory", Shadows.Method.MAP);

  private final String label;
  private final String briefLabel;

  /** The shadow method that has this count, or {@code NONE} if every frame has this count. */
  private final Shadows.Method method;

  CostCount(String label, String briefLabel, Shadows.Method method) {
    this.label = label;
    this.briefLabel = briefLabel;
    this.method = method;
  }

  /** One count in each of several frames. A frame that does not have the count has no value. */
  record Reading(CostCount count, List<OptionalDouble> values) {
    List<String> texts() {
      return values.stream()
          .map(value -> value.isPresent() ? count.format(value.getAsDouble()) : "–")
          .toList();
    }
  }

  /** Returns the readings of the counts that at least one of the frames has. */
  static List<Reading> read(List<Frame> frames) {
    return Stream.of(values())
        .map(count -> new Reading(count, frames.stream().map(count::valueIn).toList()))
        .filter(reading -> reading.values().stream().anyMatch(OptionalDouble::isPresent))
        .toList();
  }

  /** Returns the label. The brief label is for a table in which several views share the width. */
  String label(boolean brief) {
    return brief ? briefLabel : label;
  }

  boolean countsFragments() {
    return this == VOLUME_FRAGMENTS || this == MAP_FRAGMENTS;
  }

  String format(double value) {
    return this == MAP_MEMORY ? Measure.Unit.MEGABYTES.format(value) : Numbers.count((long) value);
  }

  private OptionalDouble valueIn(Frame frame) {
    if (method != Shadows.Method.NONE && method != frame.scene().shadows().method()) {
      return OptionalDouble.empty();
    }
    FrameCosts costs = FrameCosts.of(frame);
    return OptionalDouble.of(
        switch (this) {
          case TRIANGLES -> (double) costs.triangles();
          case EVALUATIONS -> (double) costs.lightingEvaluations();
          case EDGES -> (double) costs.silhouetteEdges();
          case VOLUME_FRAGMENTS -> (double) costs.volumeFragments();
          case MAP_FRAGMENTS -> (double) FrameCosts.mapFragments(frame);
          case MAP_MEMORY -> costs.mapMegabytes();
        });
  }
}
