package shadelab.inspect.pixel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.Box;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.render.Frame;
import shadelab.render.raster.ZBuffer;

/**
 * A coarse mask of where a picture shows its subject, so that labels can keep away from it. The
 * subject is every object except the ground and a room that contains the eye.
 */
public final class SubjectMask {

  /** The number of samples along each side of the picture. */
  private static final int SIDE = 96;

  private final BitSet covered = new BitSet(SIDE * SIDE);

  public SubjectMask(Frame frame) {
    ZBuffer zBuffer = frame.zBuffer();
    World world = frame.world();
    BitSet subjects = new BitSet();
    IntStream.range(0, world.bodies().size())
        .filter(body -> isSubject(world, body, zBuffer.view().eye()))
        .forEach(subjects::set);
    for (int sample = 0; sample < SIDE * SIDE; sample++) {
      int triangle =
          zBuffer.triangle(
              (int) ((sample % SIDE + 0.5) * zBuffer.view().width() / SIDE),
              (int) ((Math.floorDiv(sample, SIDE) + 0.5) * zBuffer.view().height() / SIDE));
      covered.set(sample, triangle != ZBuffer.NONE && subjects.get(world.bodyIndex(triangle)));
    }
  }

  public static boolean isSubject(World world, int body, Vector3dc eye) {
    Box box = world.bodies().get(body).bounds();
    boolean containsEye =
        eye.x() > box.minX()
            && eye.x() < box.maxX()
            && eye.y() > box.minY()
            && eye.y() < box.maxY()
            && eye.z() > box.minZ()
            && eye.z() < box.maxZ();
    return !containsEye && !SceneSection.isGround(world, body);
  }

  /**
   * Returns whether a rectangle touches the subject. Its edges are fractions of the picture's width
   * and height. The rectangle is widened by one sample, because the subject's outline lies between
   * samples.
   */
  public boolean touches(double left, double top, double right, double bottom) {
    for (int y = sampleAt(top, -1); y <= sampleAt(bottom, 1); y++) {
      int next = covered.nextSetBit(y * SIDE + sampleAt(left, -1));
      if (next >= 0 && next <= y * SIDE + sampleAt(right, 1)) {
        return true;
      }
    }
    return false;
  }

  private static int sampleAt(double fraction, int offset) {
    return Numbers.clamp((int) (fraction * SIDE) + offset, 0, SIDE - 1);
  }
}
