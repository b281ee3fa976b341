package shadelab.raster;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;

/** Small things done to finished pictures. */
public final class Pictures {
  private static final DirectColorModel RGB = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);

  private Pictures() {}

  /** The opaque colour a share of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    int weight = (int) (256 * share + 0.5);
    int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
    int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
    return 0xFF000000 | (redBlue & 0xFF00FF) | (green & 0xFF00);
  }

  /** The mean of a colour's channels, 0 to 1. */
  public static double brightness(int rgb) {
    return ((rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255)) / 765.0;
  }

  /** The largest difference between two colours in any channel, 0 to 255. */
  public static int difference(int a, int b) {
    return Math.max(
        Math.abs((a >> 16 & 255) - (b >> 16 & 255)),
        Math.max(Math.abs((a >> 8 & 255) - (b >> 8 & 255)), Math.abs((a & 255) - (b & 255))));
  }

  /** A Java 2D image on the picture's own pixels. Drawing on it may clear their alpha. */
  public static BufferedImage wrap(Picture picture) {
    DataBufferInt data = new DataBufferInt(picture.pixels(), picture.pixels().length);
    return new BufferedImage(
        RGB,
        Raster.createPackedRaster(
            data, picture.width(), picture.height(), picture.width(), RGB.getMasks(), null),
        false,
        null);
  }
}
