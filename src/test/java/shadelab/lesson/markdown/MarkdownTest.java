package shadelab.lesson.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import shadelab.io.yaml.YamlReader;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.export.Handout;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.Drafts;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Question;
import shadelab.testing.FileKit;

class MarkdownTest {

  @TempDir Path folder;

  /** Reads a lesson whose body starts on line 6. In the body, ¶ represents a line break. */
  private Lesson read(String body) {
    return LessonReader.read(
        FileKit.write(folder, "a.md", "---\ntitle: T\n---\n## One\n\n" + body.replace('¶', '\n')));
  }

  private String html(String body) {
    Lesson lesson = read(body);
    assertThat(lesson.warnings()).isEmpty();
    return Handout.of("", List.of(lesson), false)
        .replaceFirst("(?s).*?</h2>\n", "")
        .replaceFirst("(?s)<figure.*", "")
        .replace("\n", "");
  }

  static Stream<Arguments> maths() {
    return Stream.of(
        arguments("a \\(x_1 * y_1\\) b \\(n\\)", "x_1 * y_1|n"),
        arguments("\\[x\\]¶¶so \\[ y \\] and \\[z^2\\]", "[x]|[y]|[z^2]"),
        arguments("$$¶I¶=¶a¶+ b¶¶- c¶$$", "[I = a + b - c]"),
        arguments("It is $$I = a¶+ b¶> c$$ here.", "[I = a + b > c]"),
        arguments("- item¶  \\[¶  a¶  + b¶  \\]¶- $c$", "[a + b]|c"),
        arguments("> $$¶> a¶> + b¶> $$", "[a + b]"),
        arguments(
            "\\begin{align*}¶a &= b \\\\¶+ c &= d¶\\end{align*}",
            "[\\begin{align*} a &= b \\\\ + c &= d \\end{align*}]"),
        arguments("```math¶a \\tag{1}¶```", "[a \\tag{1}]"),
        arguments("$`a_1`$ and $$\\text{if $x$}$$", "a_1|[\\text{if $x$}]"),
        arguments("See \\[1\\], \\(as below\\), `\\(a\\)` and \\$\\$5.¶- `$$`¶- two", ""));
  }

  @ParameterizedTest
  @MethodSource("maths")
  void mathsIsFoundBetweenEveryUsualDelimiterAndNowhereElse(String body, String formulas) {
    Lesson lesson = read(body);
    assertThat(
            lesson
                .steps()
                .get(0)
                .text()
                .find(Formula.class)
                .map(
                    found ->
                        (found.isDisplay() ? "[%s]" : "%s")
                            .formatted(found.tex().replace('\n', ' ')))
                .collect(joining("|")))
        .isEqualTo(formulas);
    assertThat(lesson.warnings()).isEmpty();
  }

  @Test
  void gitHubsHabitsBecomeWhatTheyMean() {
    assertThat(
            html(
                """
                ~~a~~ ~5 H<sub>2</sub>O<br/><B>b <i>c</i></B> vector<float>[^n] [next](#two-views-1)

                - [x] done

                > [!tip]
                > Look.

                ```glsl
                float d = dot(n, l); // a<b
                ```

                مرحبا

                ## Two views!
                ## Two views
                [^n]: A note.
                """))
        .contains(
            "<del>a</del> ~5 H<sub>2</sub>O<br /><strong>b <em>c</em></strong>"
                + " vector&lt;float&gt;<sup>1</sup> <a href=\"#step-1-3\">next</a>",
            "☑</span>done",
            "<div class=\"alert tip\"><b>Tip</b><p>Look.</p></div>",
            "<span class=\"type\">float</span> d = <span class=\"built-in\">dot</span>(n, l); <span"
                + " class=\"comment\">// a&lt;b</span>",
            "<div dir=\"rtl\"><p>مرحبا</p>",
            "<sup>1</sup><div><p>A note.</p>");
  }

  @Test
  void anImageIsFoundInAnyEncodingAndHeldOnce() {
    FileKit.write(folder, "the\u0301 50%.png", FileKit.image("png"));
    String body =
        "![](th%C3%A9%2050%25.png) ![](th%E9+50%.png?raw=true) ![](<thé 50%.png>)¶¶"
            + "<p align=\"center\">¶  <img src=\"./TH%C3%89%2050%.png\" width=\"40\">¶</p>";
    List<ProseImage> images = read(body).steps().get(0).text().find(ProseImage.class).toList();
    assertThat(images).extracting(ProseImage::width).containsExactly(16, 16, 16, 40);
    assertThat(images)
        .allSatisfy(image -> assertThat(image.picture()).isSameAs(images.get(0).picture()));
    assertThat(html(body)).containsOnlyOnce("base64").contains("<use href=\"#figure-0\"/>");
  }

  static Stream<Arguments> remarks() {
    return Stream.of(
        arguments("![cat](https://example.invalid/a.png)", "never downloads", false),
        arguments("```yaml lab¶expect: [acne < 1%]¶```", "name it just `lab`", true),
        arguments("```yaml¶id: a¶predict: {question: x}¶```", "looks like a `lab` block", false),
        arguments("´´´lab¶set: {}¶´´´", "does not start a block", false),
        arguments("$$¶a¶¶## Two", "looks like maths", false),
        arguments("so $ a^2 $ and", "looks like maths", false),
        arguments("\\(\\oops\\)", "unknown command '\\oops'", true),
        arguments("![a](my figure.png)", "%20", false),
        arguments("<img src=\"gone.png\">", "cannot find", true),
        arguments("A claim[^1].", "has no note", false),
        arguments("[^1]: Unused.", "nothing refers", false),
        arguments("> [!DANGER]¶> Hot.", "an alert is", false),
        arguments("<table><tr><td>a</td></tr></table>", "shown as text", false),
        arguments("[on](#nowhere)", "leads nowhere", false),
        arguments("[on](gone.md#a)", "leads nowhere", false));
  }

  @ParameterizedTest
  @MethodSource("remarks")
  void whatIsNotUnderstoodIsNamedAndTheLessonStillOpens(String body, String cause, boolean fails) {
    assertThat(read(body).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.text()).contains("a.md:6: ", cause);
              assertThat(warning.fails()).isEqualTo(fails);
            });
  }

  @Test
  void latexInDoubleQuotesKeepsItsBackslashesAndTrueEscapesStillWork() {
    Map.of(
            "\"$N \\times L \\neq \\cdot$ \\\"q\\\"\"", "$N \\times L \\neq \\cdot$ \"q\"",
            "\"$\\nabla$\"", "$\\nabla$",
            "\"\\(a \\\\ \\beta\\)\"", "\\(a \\\\ \\beta\\)",
            "\"$N \\\\cdot L$\\nthen \\u03b8\"", "$N \\cdot L$\nthen θ",
            "\"a\\tb\\\\\"", "a\tb\\",
            "say \"$\\cdot$\" \\\\", "say \"$\\cdot$\" \\\\")
        .forEach(
            (typed, meant) -> assertThat(YamlReader.parse(typed, "a", 1).text()).isEqualTo(meant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Week 3: Phong's model | Week 3: Phong's model
          Lab #3 # draft | Lab #3
          [Draft] Shadows | [Draft] Shadows
          "Acne": a cure | "Acne": a cure
          'A: b' # quoted | A: b
          “A b” | A b
          """)
  void aTitleIsItsWholeLine(String typed, String title) {
    Lesson lesson =
        LessonReader.read(
            FileKit.write(
                folder,
                "a.md",
                "---\ntitle: " + typed + "\nauthor: [A, B]\ndate: 2026-10-01\n---\n## One"));
    assertThat(lesson.title()).isEqualTo(title);
    assertThat(lesson.byline()).isEqualTo("A, B · 2026-10-01");
  }

  @Test
  void anotherCodePageIsRefusedWhereItShowsAndNamedWhereItMightNot() {
    Function<String, Path> saved =
        words ->
            FileKit.write(
                folder,
                "a.md",
                ("---\n---\n## " + words).getBytes(Charset.forName("windows-1250")));
    assertThatThrownBy(() -> LessonReader.read(saved.apply("Światło łączy ciała")))
        .hasMessageContaining("a.md:3: this line is not in UTF-8");
    assertThat(LessonReader.read(saved.apply("Světlo")).warnings())
        .singleElement()
        .extracting(MarkdownWarning::text)
        .asString()
        .contains("a.md:3:", "`Svìtlo`", "UTF-8");
  }

  @Test
  void workStoredWhenTagsWereTextIsStillRight() {
    Lesson lesson =
        read(
            "```lab¶ask: {id: q, question: 'Is \\(x\\) 10<sup>2</sup>?', choices: [10<sup>2</sup>,"
                + " '102'], answer: 10<sup>2</sup>}¶```");
    Step step = lesson.steps().get(0);
    StudentWork old =
        new StudentWork(
            "a",
            "T",
            List.of(),
            List.of(
                new StudentWork.Answer(
                    "", "One", 0, "Is (x) 10<sup>2</sup>?", "10<sup>2</sup>", 1, false)),
            List.of(),
            List.of(),
            Drafts.NONE);
    assertThat(
            old.answer(lesson, step, 0)
                .map(given -> step.tasks().allQuestions().get(0).mark(given.text())))
        .contains(Question.Mark.RIGHT);
  }

  @Test
  void aLinesEndIsNoSpaceInChineseOrJapanese() {
    assertThat(Handout.of("", List.of(read("夹角，¶与**位置**¶は and¶one 빛¶과")), false))
        .contains("夹角，与<strong>位置</strong>は and\none 빛\n과");
  }

  @Test
  void aFiguresCaptionHasItsHeadingsMathsTypeset() {
    assertThat(Handout.of("", List.of(read("## The $k_d$ term")), false))
        .containsPattern("<figcaption>The <img alt=\"k_d\"");
  }

  @ParameterizedTest
  @CsvSource({"Lab 1: Acne, Welcome.", "Goals, Goals Welcome."})
  void aHeadingThatRepeatsTheTitleIsLeftOut(String heading, String introduction) {
    Path file =
        FileKit.write(
            folder, "a.md", "---\ntitle: Lab 1: Acne\n---\n# " + heading + "\nWelcome.\n## One\n");
    assertThat(LessonReader.read(file).introduction().plain()).isEqualTo(introduction);
  }

  @ParameterizedTest
  @CsvSource({"'ask: {question: Why?, points: 2}', weight", "'questions: []', ask"})
  void anotherFormatsKeyIsTranslated(String lab, String ours) {
    assertThatThrownBy(() -> read("```lab¶" + lab + "¶```"))
        .hasMessageContaining("did you mean `" + ours + "`?");
  }
}
