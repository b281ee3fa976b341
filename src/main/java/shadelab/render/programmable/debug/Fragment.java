package shadelab.render.programmable.debug;

import java.util.List;
import java.util.Map;
import java.util.Set;
import shadelab.glsl.debug.Invocations;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.programmable.FragmentInputs;
import shadelab.render.programmable.FragmentLanes;
import shadelab.render.programmable.FragmentProgram;
import shadelab.render.programmable.FragmentStage;
import shadelab.render.shadow.ShadowMask;
import shadelab.scene.ShaderFile;

/** The part of one triangle that covers one pixel. The fragment does not have to be visible. */
public record Fragment(int triangle, int x, int y) {
  /** The number of lanes that a fragment needs if its shader computes derivatives. */
  public static final int LANES_WITH_NEIGHBOURS = 3;

  /**
   * Copies the shader's inputs for some fragments, which must all have the same material.
   *
   * @param withNeighbours whether each fragment is followed by its two neighbours, for derivatives
   * @param replaceableLines the lines on which a recording may replace values
   */
  public static Invocations invocations(
      ShaderFile file,
      List<Fragment> fragments,
      boolean withNeighbours,
      Set<Integer> replaceableLines,
      FragmentStage stage,
      Map<Integer, ShadowMask> shadowMasks) {
    FragmentProgram program = stage.programOf(fragments.get(0).triangle()).orElseThrow();
    Barycentrics barycentrics = new Barycentrics(stage.world(), stage.view(), false);
    FragmentLanes lanes = new FragmentLanes();
    for (Fragment at : fragments) {
      if (withNeighbours) {
        lanes.addWithNeighbours(barycentrics, at.triangle, at.y, at.x, stage.view());
      } else {
        lanes.add(barycentrics, at.triangle, at.y, at.x, at.x + 1, stage.view().width());
      }
    }
    return Invocations.of(
        program.forValues(file, replaceableLines),
        new FragmentInputs(
            stage, program, lanes, shadowMasks, withNeighbours ? LANES_WITH_NEIGHBOURS : 1),
        lanes.count);
  }
}
