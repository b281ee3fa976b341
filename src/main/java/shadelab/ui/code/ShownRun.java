package shadelab.ui.code;

import java.util.List;
import shadelab.glsl.debug.Trace;
import shadelab.inspect.pixel.LoopRuns;
import shadelab.inspect.pixel.Playback;
import shadelab.render.programmable.debug.TextureReads;
import shadelab.scene.ShaderFile;

/**
 * The run of one shader that the debugger shows.
 *
 * @param stop the index of the current stop in the playback. It equals the playback's length when
 *     the whole run is shown
 */
record ShownRun(
    ShaderFile file,
    Trace trace,
    Playback playback,
    List<LoopRuns> loops,
    List<TextureReads> textures,
    int stop) {
  static ShownRun of(ShaderFile file, Trace trace, List<TextureReads> textures) {
    Playback playback = new Playback(trace);
    return new ShownRun(
        file, trace, playback, LoopRuns.of(file.unit(), trace), textures, playback.length());
  }

  ShownRun at(int newStop) {
    return new ShownRun(file, trace, playback, loops, textures, newStop);
  }

  List<LoopRuns> loopsOn(int line) {
    return loops.stream().filter(runs -> runs.loop().at().line() == line).toList();
  }

  List<TextureReads> texturesOn(int line) {
    return textures.stream().filter(texture -> texture.call().at().line() == line).toList();
  }

  boolean isWhole() {
    return stop >= playback.length();
  }

  /** Returns how many of the trace's steps have run at the current stop. */
  int stepsDone() {
    return isWhole() ? Integer.MAX_VALUE : playback.stepsThrough(stop);
  }
}
