package shadelab.lesson.prose;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MathsTypesetterTest {
  private static int width(String tex) {
    return MathsTypesetter.set(tex, false, 30, 0).image().getWidth();
  }

  @Test
  void aFormulaThatTightensASignLeavesLaterFormulasAlone() {
    int spaced = width("a + b = c, d");
    assertThat(width("a{+}b{=}c{,}d")).isLessThan(spaced);
    assertThat(width("a + b = c, d")).isEqualTo(spaced);
  }
}
