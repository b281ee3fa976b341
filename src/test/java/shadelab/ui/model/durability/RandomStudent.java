package shadelab.ui.model.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import shadelab.io.draft.ShaderDrafts;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.StudentWork;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.durability.Ledger.Claim;
import shadelab.ui.model.durability.SimulatedWindow.Task;
import shadelab.ui.model.lesson.LessonPlayer;

/** A student who uses two windows at random, and checks each promise that the windows make. */
final class RandomStudent {

  private final Simulation simulation;
  private final Ledger ledger = new Ledger();
  private final List<Seat> seats = new ArrayList<>();

  /** The work that some window has shown as saved. */
  private final Set<Claim> saved = new LinkedHashSet<>();

  private int texts;
  private int tries;
  int exportsChecked;
  int versionsKept;

  /** A window, with all the work that was typed in it. */
  private final class Seat {
    final SimulatedWindow window = new SimulatedWindow(simulation);
    final List<Claim> typed = new ArrayList<>();
    final Deque<Consumer<Messages.Message>> exports = new ArrayDeque<>();
    boolean closing;

    Seat() {
      window
          .app
          .editor()
          .messages()
          .current()
          .addListener((unused, old, now) -> now.ifPresent(this::hear));
    }

    private void hear(Messages.Message message) {
      if (message.text().contains("internal error") || message.text().contains("damaged")) {
        simulation.violations.add(message.text());
      }
      if (message.text().contains("export-")) {
        exports.remove().accept(message);
      }
    }
  }

  RandomStudent(Simulation simulation) {
    this.simulation = simulation;
    SimulatedWindow.writeCourse(simulation.disk);
    simulation.observer = this::observe;
    simulation.whileStalled = () -> work(randomSeat());
    seats.add(new Seat());
    seats.add(new Seat());
    simulation.advance(0);
  }

  int savedCount() {
    return saved.size();
  }

  void play(int actions) {
    for (int action = 0; action < actions; action++) {
      int place = simulation.random.nextInt(seats.size());
      Seat seat = seats.get(place);
      Simulation.Program program = seat.window.program;
      boolean faulty = simulation.faults.failing() > 0;
      if (program.crashed || (!seat.window.isReady() && simulation.chance(0.5))) {
        restart(place);
      } else if (faulty && simulation.chance(0.03)) {
        program.crashed = true;
      } else if (faulty && simulation.chance(program.disconnected ? 0.2 : 0.06)) {
        program.disconnected = !program.disconnected;
      } else if (simulation.chance(0.04)) {
        restart(place);
      } else {
        work(seat);
      }
      simulation.advance(List.of(0, 0, 10, 150, 1200).get(simulation.random.nextInt(5)));
    }
  }

  /**
   * Repairs the disk, lets the windows finish, ends them by force, and exports from a new window.
   */
  void finishAndCheck() {
    simulation.faults = Simulation.Faults.NONE;
    simulation.crashAtWrite = -1;
    seats.forEach(seat -> seat.window.program.disconnected = false);
    simulation.advance(3000);
    for (Seat seat : seats) {
      if (!seat.window.program.crashed) {
        assertThat(seat.window.app.saves().workSaved().get()).as("saved after the repair").isTrue();
        assertThat(seat.window.app.saves().problem().get()).isEmpty();
        assertThat(seat.exports).as("exports that never ended").isEmpty();
      }
      seat.window.program.crashed = true;
    }
    Seat last = new Seat();
    simulation.advance(0);
    Path file = simulation.disk.getPath("/course/final.json");
    last.window.program.act(
        () ->
            last.window
                .app
                .exporter()
                .handIn("A student", last.window.program.files.getPath(file.toString())));
    simulation.advance(0);
    HandIn handIn = HandIn.read(file);
    assertThat(simulation.violations).isEmpty();
    assertThat(ledger.lostFrom(handIn, saved)).as("saved work that the export lacks").isEmpty();
    assertThat(ledger.lostFrom(new ShaderDrafts(simulation.disk.getPath("/data")).all(), saved))
        .as("saved shader text that no draft has")
        .isEmpty();
    StudentWork work = handIn.lessons().get(0);
    versionsKept = work.drafts().otherVersions().size();
    long savedTries =
        saved.stream().filter(claim -> claim.task() == Task.NUMBER && claim.submitted()).count();
    assertThat(
            work.answers().stream()
                .filter(answer -> answer.id().equals("number"))
                .mapToLong(StudentWork.Answer::tries)
                .sum())
        .as("each try is counted once")
        .isBetween(savedTries, (long) tries);
  }

  private Seat randomSeat() {
    return seats.get(simulation.random.nextInt(seats.size()));
  }

  /** Quits, whether or not the work is saved, and starts again. */
  private void restart(int place) {
    Seat old = seats.get(place);
    old.closing = true;
    if (!old.window.program.crashed) {
      old.window.program.act(old.window.app::close);
      simulation.advance(0);
    }
    old.window.program.crashed = true;
    seats.set(place, new Seat());
    simulation.advance(0);
  }

  private void work(Seat seat) {
    if (!seat.window.isReady() || seat.closing) {
      return;
    }
    Task task = Task.values()[simulation.random.nextInt(Task.values().length)];
    // Judging an exercise draws pictures, so these runs leave the judging unfinished.
    seat.window.program.stuck.add("exercise");
    int choice = simulation.random.nextInt(20);
    seat.window.program.act(
        () -> {
          switch (choice) {
            case 0, 1 -> export(seat);
            case 2 ->
                seat.window
                    .app
                    .opener()
                    .open(seat.window.program.files.getPath(SimulatedWindow.LESSON));
            case 3 -> showSolution(seat, task);
            case 4, 5 -> chooseVersion(seat, task);
            default -> type(seat, task);
          }
        });
  }

  private void type(Seat seat, Task task) {
    LessonPlayer player = seat.window.app.player();
    LessonPlayer.Position at = seat.window.turnTo(task);
    if (task == Task.PREDICTION && !player.awaitingPrediction().get()) {
      return;
    }
    String token = "";
    for (int keys = 1 + simulation.random.nextInt(3); keys > 0; keys--) {
      token = SimulatedWindow.token(++texts);
      ledger.noteTyped(token, seat.window.visible(task));
      seat.window.type(task, token);
      seat.typed.add(new Claim(task, token, false));
    }
    if (task.isQuestion() && simulation.chance(0.6)) {
      player.answer(at, task.slot, token);
      seat.typed.add(new Claim(task, token, true));
      tries += task == Task.NUMBER ? 1 : 0;
    }
  }

  private void showSolution(Seat seat, Task task) {
    LessonPlayer player = seat.window.app.player();
    String before = seat.window.visible(task);
    player.goal().showSolution();
    player.exercise().showSolution();
    assertThat(seat.window.visible(task)).as("the attempt after Show me").isEqualTo(before);
    player.goal().useSolution();
    if (simulation.chance(0.5)) {
      player.exercise().useSolution();
    } else {
      player.exercise().startOver();
    }
  }

  private void chooseVersion(Seat seat, Task task) {
    LessonPlayer player = seat.window.app.player();
    if (task == Task.SHADER || task == Task.PREDICTION) {
      return;
    }
    LessonTask place = seat.window.turnTo(task).task(task.slot);
    for (String text :
        player.work().get().drafts().otherVersionsOf(place).stream().limit(1).toList()) {
      if (simulation.chance(0.7)) {
        ledger.noteReopened(text);
        player.useVersion(place, text);
      } else {
        ledger.noteDeleted(text);
        player.deleteVersion(place, text);
      }
    }
  }

  /** An export has this window's newest work. Unless it warns, it has all the saved work too. */
  private void export(Seat seat) {
    String file = "/course/export-" + ++texts + ".json";
    List<Claim> own = List.copyOf(seat.typed);
    List<Claim> everywhere = Stream.concat(own.stream(), saved.stream()).toList();
    seat.exports.add(
        message -> {
          boolean warned = message.text().contains("may be missing");
          List<Claim> lost =
              ledger.lostFrom(
                  HandIn.read(simulation.disk.getPath(file)), warned ? own : everywhere);
          if (!lost.isEmpty()) {
            simulation.violations.add(file + " lacks " + lost);
          }
          exportsChecked++;
        });
    seat.window.app.exporter().handIn("A student", seat.window.program.files.getPath(file));
  }

  private void observe() {
    for (Seat seat : seats) {
      SaveQueue saves = seat.window.app.saves();
      if (seat.window.program.crashed) {
        continue;
      }
      if (saves.workSaved().get()) {
        saved.addAll(seat.typed);
      }
    }
  }
}
