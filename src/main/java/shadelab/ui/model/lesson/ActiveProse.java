package shadelab.ui.model.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Meter;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.LiveValue;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.task.Preset;
import shadelab.lesson.task.Readout;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Threads;
import shadelab.ui.model.editing.SceneEditor;

/** The view-model of a step's text. It applies settings links, and keeps live values up to date. */
public final class ActiveProse {

  private static final long MEASURE_DELAY_MILLIS = 60;

  private final SceneEditor editor;
  private final BackgroundWorker worker;
  private final Map<LiveValue, Readout> readouts = new HashMap<>();
  private final ObservableMap<LiveValue, String> values = FXCollections.observableHashMap();
  private Optional<Step> step = Optional.empty();
  private Meter meter = new Meter();

  /** Whether the settings have changed since the running measurement started. */
  private boolean outdated;

  ActiveProse(SceneEditor editor, Threads threads) {
    this.editor = editor;
    worker = new BackgroundWorker("values", threads);
    Stream.of(editor.setup(), editor.selection().pin())
        .forEach(source -> source.addListener((unused, old, now) -> update()));
  }

  public ObservableValue<String> valueOf(LiveValue value) {
    return Bindings.createStringBinding(() -> values.getOrDefault(value, "…"), values);
  }

  /** Applies a link's settings as one undo step, and moves the pin if the link says so. */
  public void follow(SettingsLink link) {
    step.map(open -> Preset.of(link, open.content()))
        .filter(preset -> editor.edit(preset.changes()))
        .flatMap(Preset::pin)
        .ifPresent(
            pixel ->
                editor.selection().pin(Optional.of(Meter.pinAt(editor.scene().camera(), pixel))));
  }

  /** Starts to follow a step. Call this after the step has been loaded into the editor. */
  void open(Step opened) {
    close();
    step = Optional.of(opened);
    opened.liveValues().forEach(value -> readouts.put(value, Readout.of(value, opened.content())));
    update();
  }

  void close() {
    worker.cancel();
    step = Optional.empty();
    readouts.clear();
    values.clear();
  }

  /** Closes the step, and frees the buffers that the measurements have used. */
  void release() {
    close();
    meter = new Meter();
  }

  boolean isIdle() {
    return worker.running().get().isEmpty();
  }

  /** Shows the settings at once, and measures the other values in the background. */
  private void update() {
    if (readouts.isEmpty()) {
      return;
    }
    LabState state = editor.content();
    Map<LiveValue, Readout> measured = new HashMap<>();
    readouts.forEach(
        (value, readout) -> {
          if (readout instanceof Readout.OfSetting setting) {
            values.put(value, setting.read(state));
          } else {
            measured.put(value, readout);
          }
        });
    outdated = !isIdle();
    if (measured.isEmpty() || outdated) {
      return;
    }
    Meter used = meter;
    worker.runAfter(
        MEASURE_DELAY_MILLIS,
        () -> {
          Map<LiveValue, String> found = new HashMap<>();
          measured.forEach((value, readout) -> found.put(value, readout.read(state, used)));
          return found;
        },
        found -> {
          values.putAll(found);
          if (outdated) {
            update();
          }
        },
        editor.messages()::report);
  }
}
