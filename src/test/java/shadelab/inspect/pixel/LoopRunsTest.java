package shadelab.inspect.pixel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.inspect.explain.ShaderValues;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.testing.TraceKit;

class LoopRunsTest {
  /** Describes each loop. A bar separates two runs, and a comma separates two iterations. */
  private static List<String> loops(String functions, String body) {
    PixelTrace pixel =
        TraceKit.trace(
            functions + "void main() { int n = 0; " + body + " gl_FragColor = vec4(n); }");
    return LoopRuns.of(pixel.file().unit(), pixel.fragment()).stream()
        .map(
            loop ->
                loop.runs().stream()
                    .map(run -> run.stream().map(each -> row(loop, each)).collect(joining(", ")))
                    .collect(joining(" | ")))
        .toList();
  }

  private static String row(LoopRuns loop, LoopRuns.Iteration iteration) {
    return Stream.concat(
            loop.counters().stream().map(iteration.counters()::get),
            iteration.results().values().stream())
        .map(step -> step.probe().name() + ShaderValues.value(step))
        .collect(joining(" "));
  }

  @Test
  void anInnerLoopHasARunForEachOuterIteration() {
    assertThat(loops("", "for (int y = 0; y < 2; y++) for (int x = -1; x < 1; x++) n += 2;"))
        .containsExactly("y0 n4, y1 n8", "y0 x-1 n2, y0 x0 n4 | y1 x-1 n6, y1 x0 n8");
  }

  @Test
  void breakAndReturnEndARun() {
    assertThat(
            loops(
                "int f(int k) { for (int i = 0; ; i++) if (i == k) return i; }",
                "while (true) { n += f(n) + 1; if (n > 2) break; }"))
        .containsExactly("n1, n3", "i0 | i0, i1");
  }

  @Test
  void aDoLoopRunsBeforeItsTestAndAnotherLoopMayNotRunAtAll() {
    assertThat(loops("", "do { n++; } while (n < 2); while (n < 0) { n--; }"))
        .containsExactly("n1, n2", "");
  }
}
