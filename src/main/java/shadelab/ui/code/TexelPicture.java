package shadelab.ui.code;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.explain.ShaderValues;
import shadelab.render.programmable.debug.TextureReads;
import shadelab.render.texture.Texel;
import shadelab.ui.control.PictureView;

/** Draws a rectangle of a texture, and marks the texels that were read. */
final class TexelPicture extends Canvas {
  private static final Color MARK = Color.rgb(255, 170, 0);
  private static final Color CHOSEN = Color.rgb(0, 200, 255);
  private static final double MIN_MARK_SIZE = 5;
  private static final double MIN_FONT_SIZE = 8.5;

  private final TextureReads.Patch patch;
  private final double texelSize;

  /** Draws a patch whose longer side is {@code side} wide on the screen. */
  TexelPicture(TextureReads.Patch patch, double side) {
    this.patch = patch;
    texelSize = side / Math.max(patch.columns(), patch.rows());
    setWidth(Math.max(1, texelSize * patch.columns()));
    setHeight(Math.max(1, texelSize * patch.rows()));
    Picture picture = patch.picture();
    GraphicsContext pen = getGraphicsContext2D();
    pen.setImageSmoothing(false);
    pen.drawImage(
        PictureView.image(picture.width(), picture.height(), picture.pixels()),
        0,
        0,
        getWidth(),
        getHeight());
  }

  /** Marks the texels of this patch's level. A depth is written in its texel if there is room. */
  void markTexels(List<TextureReads.TexelValue> texels, boolean chosen) {
    for (TextureReads.TexelValue read : texels) {
      Texel texel = read.texel();
      if (texel.level() == patch.corner().level()) {
        double x = texel.column() - patch.corner().column();
        double y = patch.rows() - 1.0 - (texel.row() - patch.corner().row());
        outline(x * texelSize, y * texelSize, texelSize, texelSize, chosen ? CHOSEN : MARK);
        if (read.value().size() == 1 && !chosen && patch.picture().width() == patch.columns()) {
          write(ShaderValues.number(read.value().get(0)), (int) x, (int) y);
        }
      }
    }
  }

  /** Marks the area that a close-up shows. This patch must be the whole texture. */
  void markArea(TextureReads.Patch closeUp) {
    double size = texelSize * (1 << closeUp.corner().level());
    outline(
        closeUp.corner().column() * size,
        getHeight() - (closeUp.corner().row() + closeUp.rows()) * size,
        closeUp.columns() * size,
        closeUp.rows() * size,
        MARK);
  }

  private void outline(double x, double y, double width, double height, Color color) {
    double markWidth = Math.max(MIN_MARK_SIZE, width);
    double markHeight = Math.max(MIN_MARK_SIZE, height);
    double left = x + (width - markWidth) / 2;
    double top = y + (height - markHeight) / 2;
    GraphicsContext pen = getGraphicsContext2D();
    pen.setStroke(Color.BLACK);
    pen.setLineWidth(3);
    pen.strokeRect(left, top, markWidth, markHeight);
    pen.setStroke(color);
    pen.setLineWidth(1.5);
    pen.strokeRect(left, top, markWidth, markHeight);
  }

  private void write(String text, int column, int row) {
    double fontSize = Math.min(13, (texelSize - 4) / (text.length() * Gutter.CHAR_WIDTH_EMS));
    if (fontSize >= MIN_FONT_SIZE) {
      GraphicsContext pen = getGraphicsContext2D();
      pen.setFont(Font.font("JetBrains Mono", fontSize));
      pen.setFill(
          Pictures.brightness(patch.picture().at(column, row)) > 0.5 ? Color.BLACK : Color.WHITE);
      pen.setTextAlign(TextAlignment.CENTER);
      pen.setTextBaseline(VPos.CENTER);
      pen.fillText(text, (column + 0.5) * texelSize, (row + 0.5) * texelSize);
    }
  }
}
