package shadelab.generator;

import java.util.EnumMap;
import java.util.Map;

/** Meshes gathered by material. */
final class Assembly {
  private final Map<Paint, Sheet> parts = new EnumMap<>(Paint.class);

  Assembly add(Paint paint, Sheet sheet) {
    parts.computeIfAbsent(paint, unused -> new Sheet()).add(sheet);
    return this;
  }

  /** Adds another assembly, turned about y and then moved. */
  Assembly place(Assembly other, double degrees, Vec position) {
    other.parts.forEach((paint, sheet) -> add(paint, sheet.turned(Vec.Y, degrees).moved(position)));
    return this;
  }

  ObjWriter model() {
    ObjWriter writer = new ObjWriter();
    parts.forEach((paint, sheet) -> writer.paint(paint).add(sheet));
    return writer;
  }
}
