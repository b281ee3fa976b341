package shadelab.ui.model.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadelab.io.file.Disk;
import shadelab.lesson.progress.Drafts;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.StudentWork;
import shadelab.testing.Slow;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.durability.SimulatedWindow.Task;
import shadelab.ui.model.preferences.Preferences;

/** Particular ways in which work could be lost, each played on the simulated disk and clock. */
@Slow
class KeepingWorkTest {
  private static final String FIRST = SimulatedWindow.token(1);
  private static final String SECOND = SimulatedWindow.token(2);

  private final Simulation simulation = new Simulation(0);
  private SimulatedWindow window;

  @BeforeEach
  void openWindow() {
    SimulatedWindow.writeCourse(simulation.disk);
    window = open();
  }

  @AfterEach
  void checkRules() throws IOException {
    simulation.close();
    assertThat(simulation.violations).isEmpty();
  }

  private SimulatedWindow open() {
    SimulatedWindow opened = new SimulatedWindow(simulation);
    simulation.advance(200);
    return opened;
  }

  private void act(Runnable action) {
    window.program.act(action);
    simulation.advance(1100);
  }

  private void type(Task task, String token) {
    act(() -> window.type(task, token));
  }

  private void crashAndRestart() {
    window.program.crashed = true;
    window = open();
  }

  private String visible(SimulatedWindow in, Task task) {
    List<String> text = new ArrayList<>();
    in.program.act(() -> text.add(in.visible(task)));
    return text.get(0);
  }

  private LessonTask place(Task task) {
    visible(window, task);
    return window.turnTo(task).task(task.slot);
  }

  private List<String> versions(Task task) {
    return window.app.player().work().get().drafts().otherVersionsOf(place(task));
  }

  private String message() {
    return window.app.editor().messages().current().get().orElseThrow().text();
  }

  private void startExport() {
    window.app.exporter().handIn("A student", window.program.files.getPath("/course/work.json"));
  }

  private StudentWork exported() {
    return HandIn.read(simulation.disk.getPath("/course/work.json")).lessons().get(0);
  }

  private Optional<String> problem() {
    return window.app.saves().problem().get().map(SaveQueue.Problem::reason);
  }

  @Test
  void workAfterAFailedSaveIsExportedAndReopened() {
    window.program.disconnected = true;
    type(Task.EXERCISE, FIRST);
    window.program.disconnected = false;
    type(Task.EXERCISE, SECOND);
    act(this::startExport);
    assertThat(exported().exercises().get(0).passed()).contains(SECOND);
    assertThat(exported().drafts().otherVersions()).isEmpty();
    act(() -> window.app.opener().open(window.program.files.getPath(SimulatedWindow.LESSON)));
    assertThat(visible(window, Task.EXERCISE)).contains(SECOND);
  }

  @Test
  void aFailedSaveIsRetriedAndItsWarningStaysUntilThen() {
    window.program.disconnected = true;
    type(Task.EXERCISE, FIRST);
    act(() -> window.app.player().goToStep(0));
    simulation.advance(60_000);
    assertThat(problem()).get().asString().contains("Input/output error");
    assertThat(window.app.isSafeToClose()).isFalse();
    window.program.disconnected = false;
    simulation.advance(1100);
    assertThat(problem()).isEmpty();
    crashAndRestart();
    assertThat(window.app.player().savedWork().exercises().get(0).passed()).contains(FIRST);
  }

  @Test
  void aWriteThatSucceedsButReportsAnErrorIsNotAppliedTwice() {
    window.program.stuck.add("progress");
    window.program.unconfirmed = true;
    act(
        () ->
            Stream.of("4", "5")
                .forEach(
                    answer -> window.app.player().answer(window.turnTo(Task.NUMBER), 0, answer)));
    simulation.advance(5000);
    assertThat(problem()).isPresent();
    window.program.unconfirmed = false;
    simulation.advance(1100);
    crashAndRestart();
    assertThat(window.app.player().savedWork().answers())
        .map(StudentWork.Answer::tries)
        .containsExactly(2);
    assertThat(versions(Task.NUMBER)).isEmpty();
  }

  @Test
  void aWriteThatNeverEndsIsReportedAndHoldsUpNoExport() {
    List<String> warnings = new ArrayList<>();
    simulation.whileStalled =
        () -> {
          simulation.faults = Simulation.Faults.NONE;
          simulation.advance(3000);
          problem().ifPresent(warnings::add);
          type(Task.FREE_TEXT, SECOND);
          act(this::startExport);
        };
    window.program.stuck.add("progress");
    simulation.faults = new Simulation.Faults(0, 1, 0);
    type(Task.FREE_TEXT, FIRST);
    simulation.advance(1000);
    assertThat(warnings).singleElement().asString().contains("does not respond");
    assertThat(exported().drafts().unfinished()).map(Drafts.Draft::text).containsExactly(SECOND);
    assertThat(problem()).isEmpty();
  }

  @Test
  void aProgressFolderThatDisappearsIsNotReplacedByAnEmptyFolder() throws IOException {
    Path folder = simulation.disk.getPath("/data/progress");
    Path away = Files.move(folder, folder.resolveSibling("away"));
    type(Task.EXERCISE, FIRST);
    assertThat(problem()).get().asString().contains("has disappeared");
    act(this::startExport);
    assertThat(message()).contains("earlier work may be missing");
    assertThat(exported().exercises().get(0).text()).contains(FIRST);
    Files.move(away, folder);
    simulation.advance(1100);
    crashAndRestart();
    assertThat(visible(window, Task.EXERCISE)).contains(FIRST);
  }

  @Test
  void openingALessonDoesNotCancelAnExportAndCancellingSaysSo() {
    window.program.stuck.add("exports");
    act(this::startExport);
    act(() -> window.app.opener().open(window.program.files.getPath(SimulatedWindow.LESSON)));
    assertThat(window.app.isSafeToClose()).isFalse();
    window.program.stuck.clear();
    simulation.advance(0);
    assertThat(message()).startsWith("Saved work.json");
    act(
        () -> {
          startExport();
          window.app.exports().running().get().orElseThrow().cancel();
        });
    assertThat(message()).startsWith("work.json was not saved.").contains("Cancel");
  }

  @ParameterizedTest
  @EnumSource(names = {"FREE_TEXT", "GOAL", "EXERCISE"})
  void aSecondWindowFollowsTheFirstAndKeepsBothTextsInAConflict(Task task) {
    SimulatedWindow other = open();
    visible(other, task);
    type(task, SimulatedWindow.token(9));
    assertThat(visible(other, task)).contains(SimulatedWindow.token(9));
    assertThat(versions(task)).isEmpty();

    other.program.disconnected = true;
    other.program.act(() -> other.type(task, SECOND));
    type(task, FIRST);
    other.program.disconnected = false;
    simulation.advance(2100);
    assertThat(message()).contains("another Shadelab window");
    assertThat(visible(window, task)).contains(SECOND);
    assertThat(versions(task)).singleElement().asString().contains(FIRST);

    act(() -> window.app.player().useVersion(place(task), versions(task).get(0)));
    assertThat(visible(window, task)).contains(FIRST);
    assertThat(versions(task)).singleElement().asString().contains(SECOND);
  }

  @ParameterizedTest
  @EnumSource(names = {"GOAL", "EXERCISE"})
  void anAttemptSurvivesShowMeAndTheUseOfTheSolution(Task task) {
    type(task, FIRST);
    Runnable showMe =
        () -> {
          window.app.player().goal().showSolution();
          window.app.player().exercise().showSolution();
        };
    act(showMe);
    crashAndRestart();
    assertThat(visible(window, task)).contains(FIRST);
    act(showMe);
    act(window.app.player().goal()::useSolution);
    act(window.app.player().exercise()::useSolution);
    crashAndRestart();
    assertThat(visible(window, task)).doesNotContain(FIRST);
    assertThat(versions(task)).singleElement().asString().contains(FIRST);
  }

  @Test
  void aDraftThatMeetsAnotherWindowsRightAnswerBecomesAnotherVersion() {
    SimulatedWindow other = open();
    window.program.disconnected = true;
    type(Task.NUMBER, FIRST);
    other.program.act(() -> other.app.player().answer(other.turnTo(Task.NUMBER), 0, "6"));
    simulation.advance(200);
    window.program.disconnected = false;
    simulation.advance(2100);
    assertThat(visible(window, Task.NUMBER)).isEqualTo("6");
    assertThat(versions(Task.NUMBER)).containsExactly(FIRST);
  }

  @Test
  void aPracticeRunKeepsTheCodeThatItReplaces() {
    type(Task.EXERCISE, FIRST);
    act(window.app.player()::startAgain);
    type(Task.EXERCISE, SECOND);
    type(Task.EXERCISE, SimulatedWindow.token(3));
    crashAndRestart();
    assertThat(versions(Task.EXERCISE)).singleElement().asString().contains(FIRST);
  }

  @Test
  void theSettingsOfAGoalComeBackUntilTheStudentResetsThem() {
    String start = visible(window, Task.GOAL);
    type(Task.GOAL, FIRST);
    act(() -> window.app.player().goToStep(0));
    assertThat(visible(window, Task.GOAL)).isEqualTo(FIRST);
    crashAndRestart();
    assertThat(visible(window, Task.GOAL)).isEqualTo(FIRST);
    assertThat(window.app.player().savedWork().goals()).as("the goal is not met").isEmpty();
    act(window.app.player()::returnToStep);
    crashAndRestart();
    assertThat(visible(window, Task.GOAL)).isEqualTo(start);
  }

  @Test
  void anUnfinishedAnswerStaysADraft() {
    type(Task.FREE_TEXT, FIRST);
    crashAndRestart();
    assertThat(visible(window, Task.FREE_TEXT)).isEqualTo(FIRST);
    act(this::startExport);
    assertThat(exported().answers()).isEmpty();
    assertThat(message()).contains("1 unfinished draft");
  }

  @Test
  void preferencesSurviveACrash() {
    act(() -> window.app.preferences().dark().set(false));
    act(() -> window.app.preferences().set(Preferences.NumericPreference.ZOOM, 1.5));
    crashAndRestart();
    assertThat(window.app.preferences().dark().get()).isFalse();
    assertThat(window.app.preferences().zoom()).isEqualTo(1.5);
  }

  @Test
  void savingASceneAndItsShaderNeverUsesTheDiskOnTheWindowsThread() {
    Path scene = window.program.files.getPath("/course/mine.yaml");
    Disk.writeText(
        simulation.disk.getPath(scene.toString()),
        "objects: {ball: {shader: {fragment: free.frag}}}");
    act(() -> window.app.opener().open(scene));
    act(() -> window.document().text().set("void main() { gl_FragColor = vec4(0.25); }"));
    act(() -> window.app.document().save(scene, false));
    assertThat(message()).isEqualTo("Saved mine.yaml");
    assertThat(simulation.disk.getPath("/course/free.frag")).content().contains("0.25");
  }
}
