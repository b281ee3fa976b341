package shadelab.lesson.prose;

import org.commonmark.node.CustomNode;
import shadelab.raster.Picture;

/** An image in a lesson's text, already loaded. */
public final class ProseImage extends CustomNode {
  private final Picture picture;
  private final String caption;

  ProseImage(Picture picture, String caption) {
    this.picture = picture;
    this.caption = caption;
  }

  public Picture picture() {
    return picture;
  }

  public String caption() {
    return caption;
  }
}
