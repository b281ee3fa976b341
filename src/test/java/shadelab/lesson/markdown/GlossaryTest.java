package shadelab.lesson.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.lesson.Lesson;
import shadelab.lesson.export.Handout;
import shadelab.testing.FileKit;
import shadelab.testing.LessonKit;

class GlossaryTest {
  @TempDir Path folder;

  private Lesson lesson(String terms, String text, String... more) {
    FileKit.write(folder, "terms.md", terms);
    return LessonKit.read(
        folder,
        Stream.concat(
                Stream.of("title:", "glossary: terms.md\ntitle:", "The test compares", text),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void theFirstUseOfEachTermIsLinkedAndTheWordsStayAsTheyWere() {
    Prose text =
        lesson(
                "## Map\n\n"
                    + "A chart.\n\n"
                    + "## Shadow map\n\n"
                    + "Depths.\n\n"
                    + "## Vertex, vertices\n\n"
                    + "A corner.",
                "Shadow\nmaps, a mapping, vertices, a vertex, `map` and a map:")
            .steps()
            .get(0)
            .text();
    assertThat(
            text.find(TermLink.class)
                .map(link -> Prose.textOf(link) + "=" + link.term().meaning().plain()))
        .containsExactly("Shadow maps=Depths.", "vertices=A corner.", "map=A chart.");
    assertThat(text.plain())
        .startsWith("Shadow maps, a mapping, vertices, a vertex, map and a map:");
  }

  @Test
  void aGlossaryWithNoTermsOrABlankHeadingIsRefusedWithItsLine() {
    assertThatThrownBy(() -> lesson("Just words.", "x"))
        .hasMessageContaining("terms.md:1: the glossary has no terms");
    assertThatThrownBy(() -> lesson("## A\n\n## ,\n", "x"))
        .hasMessageContaining("terms.md:3: each heading must name a term");
  }

  @Test
  void aWorksheetHasTheTermsAsTextAndTheSetUpButNotTheOutcome() {
    Lesson lesson =
        lesson(
            "## Map \\<b>\n\nA chart.\n\n## Unused\n\nNo.",
            "A map \\<b> compares",
            "  why: A texel",
            "  before: {hide: 1}\n  why: A texel");
    String worksheet = Handout.of("T", List.of(lesson), false);
    assertThat(worksheet)
        .contains(
            "Before the prediction",
            "<b>Map &lt;b&gt;</b>",
            "href=\"#term-Map--3Cb-3E\"",
            "id=\"term-Map--3Cb-3E\"")
        .doesNotContain("Unused", "<figcaption>Stripes");
    assertThat(Handout.of("T", List.of(lesson), true)).contains("<figcaption>Stripes");
  }

  @Test
  void aTermIsFoundInAScriptWithoutSpaces() {
    Prose text =
        lesson("## 法线，法向量\n\n垂直。\n\n## Map\n\nA chart.", "这是法\n向量N和map的夹角").steps().get(0).text();
    assertThat(text.find(TermLink.class).map(Prose::textOf)).containsExactly("法向量", "map");
  }
}
