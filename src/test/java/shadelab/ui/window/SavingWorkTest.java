package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import shadelab.testing.LessonKit;

/** What the window says about work that is unfinished or not saved. */
class SavingWorkTest extends WindowFixture {
  private boolean isShowing(String id) {
    return !showing(node -> id.equals(node.getId())).isEmpty();
  }

  @Test
  void aWrittenAnswerIsADraftUntilItIsDoneAndIsSavedOnlyOnceItIsOnTheDisk() throws IOException {
    open(LessonKit.write(folder));
    click("next");
    clickOn(node("answer:1")).write("It");
    type(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN);
    settle();
    assertThat(((TextInputControl) node("answer:1")).getText()).isEqualTo("It");
    assertThat(text("verdict:1")).startsWith("This is a draft.");

    await(() -> app.saves().workSaved().get());
    Path progress = data.resolve("progress");
    Path away = Files.move(progress, data.resolve("away"));
    click("commit:1");
    await(() -> app.saves().problem().get().isPresent());
    type(KeyCode.ESCAPE);
    assertThat(isShowing("save-warning")).isTrue();
    assertThat(text("verdict:1")).isEqualTo("Saving…");

    interact(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
    await(
        () ->
            Window.getWindows().stream()
                .anyMatch(
                    one ->
                        one instanceof Stage stage
                            && "Your work is not saved".equals(stage.getTitle())));
    clickOn("Keep the window open");
    assertThat(read(window::isShowing)).isTrue();

    Files.move(away, progress);
    await(() -> app.saves().workSaved().get());
    assertThat(isShowing("save-warning")).isFalse();
    assertThat(text("verdict:1")).isEqualTo("Saved. Shadelab does not check written answers.");
  }
}
