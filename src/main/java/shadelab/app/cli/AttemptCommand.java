package shadelab.app.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.measure.Measure;
import shadelab.io.file.DataFolder;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.scene.ShaderFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.exercise.CarriedFaults;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.CarriedCode;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.ProgressStore;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Mistake;
import shadelab.render.Renderer;

/**
 * The {@code attempt} command, which judges an answer to an exercise. The components of its nested
 * records are the keys of its JSON output.
 */
@Command(description = "Check a shader file as the answer to a lesson's exercise.")
@SuppressWarnings("NullAway.Init")
final class AttemptCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "LESSON", description = "A lesson file.")
  String lessonFile;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "The complete shader, including the lines that you wrote.")
  String answerFile;

  @Option(
      names = "--step",
      paramLabel = "N",
      description =
          "The number of the exercise's step. It is needed if the lesson has several exercises.")
  @Nullable Integer number;

  @Option(
      names = "--start",
      description =
          "Write the exercise's starting code to FILE, which must not exist yet. Nothing is"
              + " checked.")
  boolean start;

  @Option(
      names = "--save",
      description = "Save the answer with your progress, so that your hand-in includes it.")
  boolean save;

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean asJson;

  record Trial(String label, boolean passed, List<Integer> worstPixel) {}

  record Explanation(int line, String say) {}

  record Report(
      boolean passed,
      List<String> mistakes,
      List<Trial> trials,
      List<Verdict.Problem> errors,
      Map<String, Double> rays,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Explanation diagnosis) {}

  @Override
  public Integer call() {
    if (start && (save || asJson)) {
      throw wrongUsage(
          "--start does not check an answer, so it cannot be used with --save or --json");
    }
    Lesson lesson = LessonReader.read(FileFinder.fromCommandLine(lessonFile));
    Step step = stepOf(lesson);
    Exercise exercise = step.tasks().exercise().orElseThrow();
    Path file = FileFinder.fromCommandLine(answerFile);
    if (start) {
      output(
          answerFile,
          Stream.concat(exercise.solution().stage().extensions().stream(), Stream.of("glsl"))
              .toArray(String[]::new));
      if (Files.exists(file)) {
        throw new InputException(
            answerFile,
            0,
            "this file already exists, and was not changed; give the name of a new file");
      }
      Disk.writeText(file, new CarriedCode(lesson, savedWork(lesson)).startOf(exercise));
      out().println(exercise.text().plain());
      return 0;
    }
    ShaderStage stage = exercise.solution().stage();
    if (ShaderStage.of(answerFile).filter(named -> named != stage).isPresent()) {
      throw new InputException(
          answerFile,
          0,
          "this step's exercise needs a "
              + Words.key(stage)
              + " shader, but the file's extension is for another kind of shader");
    }
    String text = ShaderFiles.text(file);
    ExerciseJudge judge = new ExerciseJudge(step, new Renderer());
    Verdict verdict = judge.judge(text);
    new CarriedFaults(lesson, exercise, judge)
        .warningFor(text)
        .ifPresent(warning -> err().println("warning: " + warning));
    Map<Measure, Double> rays = verdict.errors().isEmpty() ? judge.againstRays(text) : Map.of();
    verdict
        .errors()
        .forEach(
            error ->
                err().println(InputException.located(answerFile, error.line(), error.message())));
    out()
        .println(
            asJson ? json(report(exercise, verdict, rays)) : describe(exercise, verdict, rays));
    if (save) {
      progress()
          .update(
              lesson,
              work ->
                  work.withReplacedText(LessonTask.goalOrExercise(lesson, step), text)
                      .withCode(
                          lesson,
                          step,
                          code -> verdict.passed() ? code.passedWith(text, exercise) : code));
    }
    return verdict.passed() ? 0 : 1;
  }

  private ProgressStore progress() {
    return new ProgressStore(DataFolder.path(), warning -> err().println("warning: " + warning));
  }

  private StudentWork savedWork(Lesson lesson) {
    try {
      return progress().find(lesson.file()).orElse(StudentWork.start(lesson));
    } catch (InputException unreadable) {
      err().println("warning: " + unreadable.text());
      return StudentWork.start(lesson);
    }
  }

  private Step stepOf(Lesson lesson) {
    List<Integer> exerciseSteps =
        IntStream.rangeClosed(1, lesson.steps().size())
            .filter(n -> lesson.steps().get(n - 1).tasks().exercise().isPresent())
            .boxed()
            .toList();
    if (number == null ? exerciseSteps.size() == 1 : exerciseSteps.contains(number)) {
      return lesson.steps().get((number == null ? exerciseSteps.get(0) : number) - 1);
    }
    throw new InputException(
        lessonFile,
        0,
        exerciseSteps.isEmpty()
            ? "this lesson has no exercise"
            : (number == null
                    ? "choose an exercise"
                    : "step " + number + " has no exercise; choose one")
                + " with --step, from "
                + exerciseSteps.stream().map(String::valueOf).collect(joining(", ")));
  }

  private static Report report(Exercise exercise, Verdict verdict, Map<Measure, Double> rays) {
    return new Report(
        verdict.passed(),
        verdict.mistakes().stream().map(Mistake::id).toList(),
        IntStream.range(0, verdict.misses().size())
            .mapToObj(
                i ->
                    new Trial(
                        exercise.trials().get(i).label(),
                        verdict.misses().get(i).isEmpty(),
                        verdict
                            .misses()
                            .get(i)
                            .map(miss -> List.of(miss.pixel().x(), miss.pixel().y()))
                            .orElse(List.of())))
            .toList(),
        verdict.errors(),
        rays.entrySet().stream()
            .filter(rate -> Double.isFinite(rate.getValue()))
            .collect(
                Collectors.toMap(
                    rate -> Words.key(rate.getKey()),
                    rate -> Numbers.round(rate.getValue(), 4),
                    (a, b) -> a,
                    TreeMap::new)),
        verdict
            .fullDiagnosis()
            .map(found -> new Explanation(found.line(), found.say()))
            .orElse(null));
  }

  private static String describe(Exercise exercise, Diagnosis.Place place) {
    return "You can see the error in test scene "
        + (place.trial() + 1)
        + " (“"
        + exercise.trials().get(place.trial()).label()
        + "”)"
        + place.pixel().map(pixel -> ", at pixel " + pixel.x() + ", " + pixel.y()).orElse("")
        + ".";
  }

  private static String describe(Exercise exercise, Verdict verdict, Map<Measure, Double> rays) {
    return Stream.of(
            Stream.of(
                (verdict.passed() ? "Passed: " : "Not yet: ")
                    + (verdict.outcome() == Verdict.Outcome.BROKEN
                        ? "the shader cannot be run"
                        : verdict.summary())
                    + "."),
            verdict.mistakes().stream().map(mistake -> "  " + mistake.feedback().plain()),
            (verdict.mistakes().isEmpty()
                    ? verdict.fullDiagnosis()
                    : verdict.diagnosisAfterAdvice())
                .stream().map(found -> "  " + found.text()),
            verdict.fullDiagnosis().flatMap(Diagnosis::place).stream()
                .map(place -> "  " + describe(exercise, place)),
            Stream.of(ExerciseJudge.describe(rays))
                .filter(text -> !text.isEmpty())
                .map(text -> "  " + Words.capitalize(text) + "."))
        .flatMap(lines -> lines)
        .collect(joining("\n"));
  }
}
