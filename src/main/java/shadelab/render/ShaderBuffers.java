package shadelab.render;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.debug.Invocations;
import shadelab.render.programmable.ShadedPicture;
import shadelab.render.programmable.ShadowUse;
import shadelab.render.programmable.debug.Fragment;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.render.programmable.debug.VariablePicture;
import shadelab.render.shadow.ShadowMask;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;

/**
 * The results of a frame's fragment shaders, and the data that the shader debugger reads. Pixel
 * coordinates refer to the frame's samples, before any supersampling is resolved.
 */
public final class ShaderBuffers {
  private final Scene scene;
  private final ShaderPasses.FragmentShadingPass shaded;
  private final ShaderPasses.FragmentSources fragments;
  private final List<Pass<? extends ShadowMask>> masks;
  private final PassCache cache;

  ShaderBuffers(
      Scene scene,
      ShaderPasses.FragmentShadingPass shaded,
      List<Pass<? extends ShadowMask>> masks,
      PassCache cache) {
    this.scene = scene;
    this.shaded = shaded;
    this.masks = masks;
    this.cache = cache;
    fragments = shaded.fragments();
  }

  /** Returns the pixels whose colour is undefined. See {@link ShadedPicture#flagged}. */
  public BitSet flagged() {
    return cache.get(shaded).flagged();
  }

  public Optional<PixelTrace> trace(int x, int y) {
    return PixelTrace.of(
        cache.get(fragments.programs()),
        cache.get(fragments.zBuffer()),
        fragments.shadowMasks(cache),
        x,
        y);
  }

  /** Returns whether the shader that draws a triangle needs each fragment's neighbours. */
  public boolean usesDerivatives(ShaderFile file, int triangle, Set<Integer> replaceableLines) {
    return cache
        .get(fragments.programs())
        .programOf(triangle)
        .filter(program -> program.forValues(file, replaceableLines).program().usesDerivatives())
        .isPresent();
  }

  /** Copies a shader's inputs for some fragments. See {@link Fragment#invocations}. */
  public Invocations invocations(
      ShaderFile file,
      List<Fragment> chosen,
      boolean withNeighbours,
      Set<Integer> replaceableLines) {
    return Fragment.invocations(
        file,
        chosen,
        withNeighbours,
        replaceableLines,
        cache.get(fragments.programs()),
        fragments.shadowMasks(cache));
  }

  /**
   * Returns the values of the variable that the scene displays. The values are computed on first
   * use.
   */
  public Optional<VariablePicture> variable() {
    return variablePass().map(cache::get);
  }

  /**
   * Returns whether any shader reads a shadow map without naming the variable that holds its shadow
   * test. The shadows of such a shader cannot be scored.
   */
  public boolean hasUnnamedTest() {
    return fragments.programs().setups().stream()
        .anyMatch(setup -> setup.shadows().contains(ShadowUse.UNNAMED_TEST));
  }

  ShadowMask mask(String light) {
    return cache.get(drawnShadowPass(scene.enabledLights().indexOf(light)));
  }

  /** Returns every pass that this object may request. */
  Stream<Pass<?>> passes() {
    return Stream.<Pass<?>>concat(
        variablePass().stream(),
        IntStream.range(0, scene.enabledLights().size()).mapToObj(this::drawnShadowPass));
  }

  private Optional<ShaderPasses.VariablePicturePass> variablePass() {
    return ShownVariable.in(scene)
        .map(variable -> new ShaderPasses.VariablePicturePass(fragments, variable));
  }

  private ShaderPasses.DrawnShadowPass drawnShadowPass(int light) {
    return new ShaderPasses.DrawnShadowPass(
        fragments, light, masks.isEmpty() ? Optional.empty() : Optional.of(masks.get(light)));
  }
}
