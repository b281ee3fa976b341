package shadelab.ui.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import shadelab.testing.FileKit;
import shadelab.ui.lesson.ClassSummaryView;
import shadelab.ui.model.background.Messages;

/** A course's way through the window, from its zip to the class's marks. */
class ClassroomTest extends WindowFixture {
  private static final String LESSON =
      """
      ---
      format: 2
      title: Quiz
      ---
      ## Read

      [Go on](#answer). ![A figure](https://example.org/a.png)

      ```glsl
      float a = 1.0;
      ```

      ## Answer

      ```lab
      ask:
        - {question: Which?, choices: [A, B, C], answer: [A, C], weight: 3}
        - {question: Its name?, answer: acne}
      ```
      """;

  private String message() {
    return read(
        () -> app.editor().messages().current().get().map(Messages.Message::text).orElse(""));
  }

  @Test
  void aStudentsAnswersReachTheClassView() throws IOException {
    open(FileKit.write(folder, "lab.zip", FileKit.zip(UTF_8, "quiz.md", LESSON)));
    interact(
        () -> app.opener().openAt(app.courses().opened().get().orElseThrow().files().get(0), 0));
    settle();
    assertThat(message()).as("the author's warning about the figure").isEmpty();
    click("copy-code");
    assertThat(read(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("float a = 1.0;");
    click("link:answer");
    click("choice:0:A");
    click("commit:0");
    assertThat(text("verdict:0")).startsWith("That is not right");
    click("choice:0:C");
    click("commit:0");
    assertThat(text("verdict:0")).isEqualTo("That is right.");

    Path handIn = folder.resolve("ada.json");
    interact(() -> app.exporter().handIn("Ada", handIn));
    settle();
    assertThat(message()).contains("You have not answered 1 question");

    Path download =
        FileKit.write(
            folder,
            "class.zip",
            FileKit.zip(UTF_8, "Ada_11_assignsubmission_file/a.json", Files.readString(handIn)));
    Platform.runLater(
        () ->
            new LessonActions(window, app, new Dialogs(window, app.preferences())).grade(download));
    await(
        () ->
            Window.getWindows().stream()
                .anyMatch(open -> open.getScene().lookup(".class") != null));
    ClassSummaryView view = lookup(".class").query();
    interact(
        () ->
            view.loadGradebook(
                FileKit.write(
                    folder,
                    "sheet.csv",
                    "Identifier,Full name,Grade,Maximum Grade\n"
                        + "Participant 11,Ada,,20\n"
                        + "Participant 12,Bo,,20\n")));
    await(() -> app.writes().running().get().isEmpty());
    assertThat(lookup("#class-headline").queryLabeled().getText())
        .isEqualTo("1 student, with a mean of 3 points out of 4");
    assertThat(lookup("#class-status").queryLabeled().getText())
        .startsWith("Grades are entered for 1 of 2 students");
    assertThat(lookup("#class-advice").queryLabeled().getText()).contains("Allow updating records");
    assertThat(read(view::getHeight)).as("room for the report").isGreaterThan(400);
    interact(() -> view.getScene().getWindow().hide());
  }
}
