package shadelab.lesson.export;

import static java.util.stream.Collectors.joining;
import static shadelab.lesson.export.ProseHtml.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.explain.GrowingEquation;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.Figure;
import shadelab.inspect.figure.FigureRenderer;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.io.file.Disk;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Formula;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.Listing;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.TermLink;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Question;
import shadelab.lesson.task.StudentRegions;

/**
 * Exports lessons as one printable HTML page. The page needs no other files and runs no scripts.
 */
public final class Handout {
  private static final int FIGURE_WIDTH = 1200;
  private static final PanelStyle FIGURE_STYLE = new PanelStyle(false, 1.6);

  private static final String STYLE =
      """
      body { font: 11pt/1.45 Georgia, serif; color: #1f2328; max-width: 46em; margin: 2em auto; padding: 0 1em }
      h1, h2, h3, .task > b, .alert > b, figcaption, .byline { font-family: system-ui, sans-serif }
      h1, h2, h3 { break-after: avoid }
      h3 { font-size: .9em } h2 { font-size: 1.2em; margin-top: 1.6em }
      article + article { break-before: page }
      figure { margin: 1em 0; text-align: center; break-inside: avoid }
      img, svg { max-width: 100% } figure img { width: 88% } figure.small img { width: 60% }
      img.display { display: block; margin: .7em auto }
      figcaption, .byline, .footnote { font-size: .85em; color: #59636e }
      .footnote { display: flex; gap: .4em } .footnote p { margin: 0 0 .2em } sub, sup { line-height: 0 }
      .footnote > sup { line-height: inherit }
      .task, .alert { border-inline-start: 3px solid var(--tone, #0969da); padding-block: .1em; padding-inline-start: .9em; margin: 1em 0; break-inside: avoid }
      .alert > b { color: var(--tone, #0969da) } .tip { --tone: #1a7f37 } .important { --tone: #8250df }
      .warning { --tone: #9a6700 } .caution { --tone: #cf222e }
      .task p, .alert p { margin: .3em 0 } .choice { margin-inline-start: .5em } .choice p, .choice div { display: inline }
      .blank { border-bottom: 1px solid #999; height: 2em } .answer { color: #1a7f37 }
      li:has(> .tick), li:has(> p > .tick) { list-style: none } .tick { float: inline-start; margin-inline-start: -1.2em }
      table { border-collapse: collapse } td, th { border: 1px solid #ccc; padding: .2em .6em }
      code, kbd, figcaption { unicode-bidi: plaintext } kbd { border: 1px solid #ccc; border-radius: 3px; padding: 0 .25em }
      pre { white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; padding: .6em; font-size: .85em; background: #f6f8fa }
      figure.code { text-align: left } figure.code pre { margin: .2em 0 }
      .keyword, .directive { color: #cf222e } .type { color: #953800 } .built-in { color: #8250df }
      .number { color: #0550ae } .string { color: #0a6b52 } .comment { color: #57606a }
      .term p { margin: 0 0 .5em } a[href^="#term"] { color: inherit }
      @page { margin: 18mm }
      @media print {
        body { margin: 0; max-width: none } pre, mark { print-color-adjust: exact }
        a[href^="http"]::after { content: " (" attr(href) ")"; font-size: .85em; overflow-wrap: anywhere }
      }
      """;
  private final StringBuilder page = new StringBuilder();
  private final FigureRenderer figures = new FigureRenderer();
  private final Set<String> anchors = new HashSet<>();
  private final boolean answers;

  private final ProseHtml text;

  private record Caption(String words, String html) {
    static Caption of(String words) {
      return new Caption(words, escape(words));
    }
  }

  private Handout(List<Lesson> lessons, boolean answers) {
    text = new ProseHtml(lessons);
    this.answers = answers;
  }

  /**
   * Returns the page. If {@code answers} is false, the page also leaves out the text that explains
   * each prediction.
   */
  public static String of(String title, List<Lesson> lessons, boolean answers) {
    Handout handout = new Handout(lessons, answers);
    IntStream.range(0, lessons.size()).forEach(index -> handout.lesson(lessons.get(index), index));
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + " img-src data:; style-src 'unsafe-inline'\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + handout.text.finish(handout.page.toString())
        + "</body>\n</html>\n";
  }

  private void lesson(Lesson lesson, int index) {
    page.append("<article>\n<h1 dir=\"auto\">")
        .append(escape(lesson.title()))
        .append(answers ? ", with answers" : "")
        .append("</h1>\n")
        .append(
            lesson.byline().isEmpty()
                ? ""
                : "<p class=\"byline\" dir=\"auto\">" + escape(lesson.byline()) + "</p>\n")
        .append(html(lesson.introduction()));
    for (int i = 0; i < lesson.steps().size(); i++) {
      Step step = lesson.steps().get(i);
      Step.Tasks tasks = step.tasks();
      text.readValuesFrom(step);
      page.append(
              "<h2 id=\""
                  + ProseHtml.anchor(index, i)
                  + "\""
                  + ProseHtml.direction(step.heading())
                  + ">")
          .append(i + 1)
          .append(". ")
          .append(text.innerHtml(step.heading()))
          .append("</h2>\n")
          .append(html(step.text()));
      GrowingEquation equation = equationOf(step);
      if (!equation.parts().isEmpty()
          && (i == 0 || !equation.equals(equationOf(lesson.steps().get(i - 1))))) {
        page.append("<p>The lighting equation so far:</p>\n")
            .append(html(Formula.ofVectors(equation.tex(step.scene().shading().model()))));
      }
      step.code()
          .filter(file -> answers || lesson.exercisesAnsweredBy(file).isEmpty())
          .ifPresent(file -> listing(file.text(), file.source()));
      step.setUp().ifPresent(setUp -> page.append(html(setUp.text())));
      step.setUp()
          .ifPresent(
              setUp ->
                  figure(setUp.content(), setUp.hidden(), Caption.of("Before the prediction")));
      tasks.prediction().ifPresent(question -> question("Predict", question));
      if (answers || step.setUp().isEmpty()) {
        figure(
            step.content(),
            Set.of(),
            tasks.exercise().isPresent()
                ? Caption.of("The target")
                : new Caption(step.title(), text.innerHtml(step.heading())));
      }
      page.append(answers || tasks.prediction().isEmpty() ? html(step.after()) : "");
      tasks.questions().forEach(question -> question("Question", question));
      tasks.goal().ifPresent(goal -> goal(step, goal));
      tasks.exercise().ifPresent(exercise -> exercise(exercise, tasks.weight()));
    }
    closingSections(lesson);
    page.append("</article>\n");
  }

  /**
   * Writes the recap, the practice link and the glossary. The recap is included only with the
   * answers, because it would reveal the results of the predictions.
   */
  private void closingSections(Lesson lesson) {
    if (answers && !lesson.recap().isEmpty()) {
      page.append("<h2>Recap</h2>\n");
      lesson.recap().forEach(point -> page.append(html(point)));
    }
    lesson
        .practice()
        .ifPresent(
            practice ->
                page.append("<p><b>Program it yourself:</b> ")
                    .append(escape(practice.text() + ", in " + Disk.stem(practice.lesson())))
                    .append("</p>\n"));
    List<Glossary.Term> used =
        lesson.steps().stream()
            .flatMap(
                step ->
                    answers || step.tasks().prediction().isEmpty()
                        ? Stream.of(step.text(), step.after())
                        : Stream.of(step.text()))
            .flatMap(prose -> prose.find(TermLink.class))
            .map(TermLink::term)
            .toList();
    page.append(used.isEmpty() ? "" : "<h2>Glossary</h2>\n");
    lesson.glossary().terms().stream()
        .filter(used::contains)
        .forEach(
            term ->
                page.append("<div class=\"term\"")
                    .append(
                        anchors.add(term.name()) ? " id=\"" + ProseHtml.anchor(term) + "\"" : "")
                    .append(" dir=\"auto\"><b>")
                    .append(escape(term.name()))
                    .append("</b>")
                    .append(html(term.meaning()))
                    .append("</div>\n"));
  }

  /** Returns a step's equation. Without the answers, it must not reveal a prediction's result. */
  private GrowingEquation equationOf(Step step) {
    return step.setUp()
        .filter(unused -> !answers)
        .map(Step.SetUp::equation)
        .orElse(step.equation());
  }

  private void question(String kind, Question question) {
    page.append("<div class=\"task\"" + ProseHtml.direction(question.prompt()) + "><b>")
        .append(Step.Tasks.heading(kind, question.weight()))
        .append("</b>\n")
        .append(html(question.prompt()));
    if (question.form() instanceof Question.Choice choice) {

      page.append(choice.several() ? "<p><i>Tick all that apply.</i></p>\n" : "");
      for (Question.Option option : choice.options()) {
        page.append(
                answers && option.right()
                    ? "<div class=\"choice answer\">☑ "
                    : "<div class=\"choice\">☐ ")
            .append(html(option.text()))
            .append("</div>\n");
      }
    } else if (!answers) {
      page.append(
          "<div class=\"blank\"></div>"
              .repeat(question.form() instanceof Question.FreeText ? 3 : 1));
    } else if (!question.answer().isEmpty()) {
      page.append("<p class=\"answer\">").append(escape(question.answer())).append("</p>");
    }
    page.append(answers ? "<div class=\"answer\">" + html(question.why()) + "</div>" : "")
        .append("</div>\n");
  }

  private void goal(Step step, Goal goal) {
    page.append(
            "<div class=\"task\"><b>"
                + Step.Tasks.heading("Goal", step.tasks().weight())
                + "</b>\n")
        .append(html(goal.text()))
        .append("<p>")
        .append(escape(goal.checks().stream().map(Condition::label).collect(joining("; "))))
        .append("</p>\n");
    if (answers) {
      goal.hints().forEach(hint -> page.append(html(hint)));
      page.append("<p class=\"answer\">One solution: ")
          .append(
              escape(
                  goal.solution().stream()
                      .map(change -> change.path().text() + " = " + change.value().text())
                      .collect(joining(", "))))
          .append("</p>")
          .append(html(goal.why()));
    } else {
      page.append("<div class=\"blank\"></div>");
    }
    page.append("</div>\n");
    if (answers) {
      figure(step.content().with(step.scene().with(goal.solution())), "The solution of the goal");
    } else {
      goal.target().ifPresent(target -> figure(new LabState(target), "The target"));
    }
  }

  private void exercise(Exercise exercise, double weight) {
    page.append("<div class=\"task\"><b>" + Step.Tasks.heading("Exercise", weight) + "</b>\n")
        .append(html(exercise.text()));
    if (answers) {
      exercise.hints().forEach(hint -> page.append(html(hint)));
    }
    page.append("</div>\n");
    listing(exercise.solution().text() + ", at the start", exercise.start());
    if (answers) {
      listing("One solution", StudentRegions.in(exercise.solution().source()).written());
      page.append(
          exercise.mistakes().isEmpty() ? "" : "<h3>Mistakes that Shadelab recognises</h3>\n");
      exercise
          .mistakes()
          .forEach(
              mistake ->
                  page.append("<p><code>")
                      .append(escape(mistake.original()))
                      .append(
                          mistake.forms().get(0).isEmpty()
                              ? "</code> left out"
                              : "</code> written as <code>"
                                  + escape(mistake.forms().get(0))
                                  + "</code>")
                      .append(" (")
                      .append(escape(mistake.id()))
                      .append("):</p>")
                      .append(html(mistake.feedback())));
    }
  }

  private void listing(String caption, String code) {
    page.append("<figure class=\"code\"><figcaption>")
        .append(escape(caption))
        .append("</figcaption>")
        .append(ProseHtml.listing(new Listing(code, "glsl")))
        .append("</figure>\n");
  }

  private void figure(LabState content, String caption) {
    figure(content, Set.of(), Caption.of(caption));
  }

  /** Returns a figure's height divided by its width. */
  private static double heightRatio(LabState content) {
    int views = content.views().size();
    if (content.panels().stream().anyMatch(Panel::isDiagram)) {
      return 0.85;
    }
    boolean drawn =
        content.views().stream()
            .anyMatch(view -> view.panel().filter(Panel::isDiagram).isPresent());
    double top =
        drawn
            ? 0.6
            : views > 1
                ? 0.86 * View.rows(views) / View.columns(views)
                : content.panels().isEmpty() ? 0.75 : 0.5;
    return top + (content.panels().isEmpty() ? 0 : 0.25);
  }

  private void figure(LabState content, Set<Integer> hidden, Caption caption) {
    boolean small = content.views().size() == 1 && content.panels().isEmpty();
    int width = small ? 800 : FIGURE_WIDTH;
    Picture picture =
        figures.draw(
            new Figure(content, hidden, Arrangement.SIDE_BY_SIDE),
            width,
            (int) (width * heightRatio(content)),
            FIGURE_STYLE);
    page.append(small ? "<figure class=\"small\">" : "<figure>")
        .append("<img alt=\"")
        .append(escape(caption.words()))
        .append("\" src=\"")
        .append(ProseHtml.dataUri(Pictures.wrap(picture)))
        .append("\"><figcaption>")
        .append(caption.html())
        .append("</figcaption></figure>\n");
  }

  private String html(Prose prose) {
    return text.of(prose);
  }
}
