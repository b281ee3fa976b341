package shadelab.ui.control;

import java.nio.IntBuffer;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import shadelab.base.image.Picture;

/** Shows a {@link Picture}, stretched to fill this region. */
public final class PictureView extends Region {
  private final ImageView view = new ImageView();
  private @Nullable PixelBuffer<IntBuffer> buffer;

  public PictureView() {
    view.setManaged(false);
    getChildren().add(view);
    setMinSize(0, 0);
  }

  /** Shows a copy of the picture, so the caller may reuse the picture immediately. */
  public void show(Picture picture) {
    if (buffer == null
        || buffer.getWidth() != picture.width()
        || buffer.getHeight() != picture.height()) {
      buffer =
          new PixelBuffer<>(
              picture.width(),
              picture.height(),
              IntBuffer.allocate(picture.pixels().length),
              PixelFormat.getIntArgbPreInstance());
      view.setImage(new WritableImage(buffer));
    }
    buffer.updateBuffer(
        pixelBuffer -> {
          pixelBuffer.getBuffer().put(0, picture.pixels());
          return null;
        });
  }

  public void clear() {
    buffer = null;
    view.setImage(null);
  }

  /** Returns a copy of the picture that is shown. */
  public Optional<Picture> picture() {
    return Optional.ofNullable(buffer)
        .map(
            pixelBuffer ->
                new Picture(
                    pixelBuffer.getWidth(),
                    pixelBuffer.getHeight(),
                    pixelBuffer.getBuffer().array().clone()));
  }

  /** Creates an image with transparency from pixels in the format 0xAARRGGBB. */
  public static Image image(int width, int height, int[] pixels) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  @Override
  protected void layoutChildren() {
    view.setFitWidth(getWidth());
    view.setFitHeight(getHeight());
  }
}
