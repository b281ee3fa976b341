package shadelab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.commonmark.node.StrongEmphasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Panel;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.FrontMatter;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.grading.Grader;
import shadelab.lesson.grading.Mark;
import shadelab.lesson.markdown.Glossary;
import shadelab.lesson.markdown.TermLink;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Question;
import shadelab.testing.Slow;

/** Tests the properties of the bundled lessons that the lesson checker does not cover. */
@Slow
class BundledCourseTest {
  private static final List<Lesson> LESSONS =
      Course.bundled().files().stream().map(LessonReader::read).toList();

  private static final Grader GRADER = new Grader(List.of(Course.bundled()));

  private static Stream<Step> steps() {
    return LESSONS.stream().flatMap(lesson -> lesson.steps().stream());
  }

  private static Stream<Question> questions() {
    return steps().flatMap(step -> step.tasks().allQuestions().stream());
  }

  @Test
  void everyStepHasAnIdAFocusAndSomethingToTakeHoldOf() {
    assertThat(LESSONS).allMatch(lesson -> !lesson.recap().isEmpty());
    assertThat(steps())
        .allSatisfy(
            step -> {
              assertThat(step.identity().id()).as(step.title()).isNotEmpty();
              assertThat(step.content().focus()).as(step.title()).isNotEqualTo(Focus.ALL);
              boolean diagram =
                  Stream.concat(
                          step.content().panels().stream(),
                          step.content().views().stream().flatMap(view -> view.panel().stream()))
                      .anyMatch(Panel::isDiagram);
              assertThat(
                      diagram
                          || step.animation().isPresent()
                          || !step.controls().isEmpty()
                          || step.code().isPresent()
                          || step.tasks().exercise().isPresent())
                  .as(step.title())
                  .isTrue();
            });
  }

  @Test
  void eachPartOfTheCourseEndsWithItsLastLesson() {
    Course course = Course.bundled();
    assertThat(LESSONS.stream().map(lesson -> course.partEndingWith(lesson).size()))
        .containsExactly(0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 7);
  }

  @Test
  void everyGoalExplainsItsResult() {
    assertThat(steps().flatMap(step -> step.tasks().goal().stream()))
        .allSatisfy(goal -> assertThat(goal.why().isEmpty()).as(goal.text().plain()).isFalse());
  }

  @Test
  void theLongestChoiceIsNotAGoodGuess() {
    List<Question.Choice> choices =
        steps()
            .flatMap(step -> step.tasks().prediction().stream())
            .map(Question::form)
            .filter(Question.Choice.class::isInstance)
            .map(Question.Choice.class::cast)
            .toList();
    ToIntFunction<Question.Option> length = option -> option.text().plain().length();
    long longestIsRight =
        choices.stream()
            .filter(
                choice ->
                    choice.options().stream()
                        .filter(option -> !option.right())
                        .allMatch(
                            wrong ->
                                length.applyAsInt(wrong)
                                    < length.applyAsInt(choice.right().get(0))))
            .count();
    assertThat((double) longestIsRight / choices.size()).isLessThan(1.0 / 3);
  }

  @Test
  void theHeadingsAloneGiveTheBrowserEachLessonsLength() {
    assertThat(LESSONS)
        .allMatch(lesson -> FrontMatter.read(lesson.file()).stepCount() == lesson.steps().size());
  }

  @Test
  void everyPredictionShowsItsSetUpAndEveryGoalIsFenced() {
    assertThat(steps().filter(step -> step.tasks().prediction().isPresent()))
        .allMatch(
            step ->
                step.setUp()
                    .filter(setUp -> setUp.hidden().size() < setUp.content().views().size())
                    .isPresent());
    assertThat(steps().flatMap(step -> step.tasks().goal().stream()))
        .isNotEmpty()
        .allMatch(goal -> goal.allowedChanges().isPresent());
  }

  @Test
  void everyWrongChoiceHasAReplyAndEveryNumberAHint() {
    assertThat(questions())
        .allSatisfy(
            question -> {
              assertThat(question.identity().id()).as(question.prompt().plain()).isNotEmpty();
              Stream<String> wrong =
                  question.form() instanceof Question.Choice choice
                      ? choice.options().stream()
                          .filter(option -> !option.right())
                          .map(option -> option.text().plain())
                      : question.form() instanceof Question.Numeric
                          ? Stream.of("-999")
                          : Stream.empty();
              assertThat(wrong.map(given -> question.reply(given, 1).plain()))
                  .as(question.prompt().plain())
                  .doesNotContain("")
                  .doesNotHaveDuplicates();
            });
  }

  @Test
  void noPlaceInTheListIsAGoodGuess() {
    List<Integer> places =
        questions()
            .map(Question::form)
            .filter(Question.Choice.class::isInstance)
            .map(Question.Choice.class::cast)
            .filter(choice -> choice.options().size() == 3)
            .map(choice -> choice.options().indexOf(choice.right().get(0)))
            .toList();
    for (int place = 0; place < 3; place++) {
      assertThat((double) Collections.frequency(places, place) / places.size())
          .as("share in place " + place)
          .isBetween(0.26, 0.41);
    }
  }

  @Test
  void eachTermIsDefinedInBoldWhereTheCourseFirstUsesIt() {
    Map<String, Boolean> boldAtFirst = new TreeMap<>();
    steps()
        .flatMap(step -> Stream.of(step.text(), step.after()))
        .flatMap(prose -> prose.find(TermLink.class))
        .forEach(
            link ->
                boldAtFirst.putIfAbsent(
                    link.term().name(), link.getParent() instanceof StrongEmphasis));
    assertThat(
            Glossary.bundled().terms().stream()
                .map(Glossary.Term::name)
                .filter(name -> !boldAtFirst.getOrDefault(name, false)))
        .isEmpty();
  }

  /** Each file was written by a release, with that release's right answers and solutions. */
  @ParameterizedTest
  @CsvSource({
    "src/test/hand-ins/whole-course-1.0.0.json, 18, 69",
    "src/test/releases/1.1.0/written/whole-course-hand-in.json, 25, 82"
  })
  void workFromAReleaseKeepsEveryAnswerAndEveryMark(Path handIn, int lessons, int predictions) {

    List<StudentWork> stored = HandIn.read(handIn).lessons();
    assertThat(stored).hasSize(lessons);
    List<Mark> all = new ArrayList<>();
    for (StudentWork work : stored) {
      List<Mark> marks =
          GRADER.grade(work).stream().filter(mark -> mark.result() != Mark.Result.MISSING).toList();
      assertThat(marks)
          .as(work.lesson())
          .hasSize(work.entries().size())
          .allMatch(
              mark ->
                  Set.of(Mark.Result.RIGHT, Mark.Result.UNMARKED, Mark.Result.MET)
                      .contains(mark.result()));
      Lesson lesson =
          LESSONS.stream().filter(one -> one.id().equals(work.lesson())).findFirst().orElseThrow();
      assertThat(work.visited())
          .allMatch(title -> lesson.steps().stream().anyMatch(step -> step.isKnownAs(title)));
      all.addAll(marks);
    }
    // A wrong prediction earns its points, but a wrong answer to a question does not.
    assertThat(all).filteredOn(mark -> mark.task() == Mark.Task.PREDICTION).hasSize(predictions);
  }
}
