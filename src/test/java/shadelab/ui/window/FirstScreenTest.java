package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.io.file.Bundled;

class FirstScreenTest extends WindowFixture {
  @Test
  void itHasThreeLivePanelsAndTheUnusedOneCatchesUpAfterAnOrbit() {
    open(Bundled.path("lessons/scenes/welcome.yaml"));
    assertThat(node("panel:normals").getAccessibleText()).contains("+x");
    assertThat(node("panel:light-depth").getAccessibleText())
        .contains("texels")
        .doesNotContain("For comparison only");
    assertThat(node("panel:stencil").getAccessibleText())
        .contains("0 (lit)", "For comparison only");
    int[] before = shown("panel:stencil").pixels();
    assertThat(before).contains(Palette.SKY);

    drag(at(node("view:0"), 0.5, 0.9)).dropBy(80, 0);
    settle();
    assertThat(node("panel:stencil").getOpacity()).isEqualTo(1);
    assertThat(Arrays.equals(shown("panel:stencil").pixels(), before)).isFalse();

    clickButton("Volume");
    assertThat(node("panel:stencil").getAccessibleText()).doesNotContain("For comparison only");
    assertThat(node("panel:light-depth").getAccessibleText())
        .contains("texels", "For comparison only");
  }
}
