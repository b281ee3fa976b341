package shadelab.ui.model.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import shadelab.lesson.task.StudentRegions;

class MarkerGuardTest {
  private static final String TEXT = shader("  a;\n  b;\n", "  c;\n");

  private static String shader(String first, String second) {
    return "void main() {\n  // yours: begin\n%s  // yours: end\n  given;\n  // yours: begin\n%s  // yours: end\n}\n"
        .formatted(first, second);
  }

  private static String edit(String text, int from, int to, String inserted) {
    return MarkerGuard.allowed(text, new MarkerGuard.Edit(from, to, inserted))
        .map(edit -> edit.applyTo(text))
        .orElse(text);
  }

  private static String insert(String before, String inserted) {
    return edit(TEXT, TEXT.indexOf(before), TEXT.indexOf(before), inserted);
  }

  @Test
  void typingOverEverythingReplacesOnlyTheStudentsLines() {
    assertThat(edit(TEXT, 0, TEXT.length(), "x")).isEqualTo(shader("  x\n", "  \n"));
  }

  @Test
  void typingOnAMarkerStartsANewLineInTheRegion() {
    assertThat(insert("begin", "x")).isEqualTo(shader("  x\n  a;\n  b;\n", "  c;\n"));
    assertThat(insert("// yours: end", "x")).isEqualTo(shader("  a;\n  b;\n  x\n", "  c;\n"));
  }

  @Test
  void aWholeShaderCanBePastedOnlyWithItsMarkers() {
    String other = shader("  d;\n", "  e;\n").replace("given", "changed").replace("yours", "Yours");
    assertThat(edit(TEXT, 0, TEXT.length(), other)).isEqualTo(other);
    assertThat(edit(TEXT, 0, TEXT.length(), "void main() {}")).isEqualTo(TEXT);
  }

  @Test
  void markersThatArePastedIntoARegionAreLeftOut() {
    assertThat(insert("b;", "// yours: begin\nd;\n// yours: end\n"))
        .isEqualTo(shader("  a;\n  d;b;\n", "  c;\n"));
  }

  @Test
  void theGivenCodeCanBeEditedAndDamagedMarkersCanBeRepaired() {
    assertThat(insert("given", "x")).contains("xgiven");
    String damaged = TEXT.replaceFirst("end", "en");
    int at = damaged.indexOf("en\n") + 2;
    assertThat(edit(damaged, at, at, "d")).isEqualTo(TEXT);
  }

  @Test
  void codeCanBeDraggedButNotOntoAMarker() {
    int from = TEXT.indexOf("a;");
    assertThat(MarkerGuard.allowsMove(TEXT, from, from + 2, TEXT.indexOf("c;"))).isTrue();
    assertThat(MarkerGuard.allowsMove(TEXT, from, from + 2, TEXT.indexOf("end"))).isFalse();
    assertThat(MarkerGuard.allowsMove(TEXT, from - 5, from + 2, 0)).isFalse();
  }

  @Test
  void noSeriesOfEditsLosesARegion() {
    Random random = new Random(1);
    String[] insertions = {"", "x", "\n", "  ", "// yours: end", "y\n// yours: begin\n", TEXT};
    String text = TEXT;
    for (int i = 0; i < 2000; i++) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(1 + 30 * random.nextInt(3)));
      text = edit(text, from, to, insertions[random.nextInt(insertions.length)]);
      assertThat(StudentRegions.in(text).regions()).as(text).hasSize(2);
    }
  }
}
