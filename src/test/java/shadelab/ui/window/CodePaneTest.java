package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.junit.jupiter.api.Test;
import shadelab.base.image.Picture;
import shadelab.io.file.Disk;
import shadelab.testing.FileKit;
import shadelab.testing.SceneKit;

class CodePaneTest extends WindowFixture {
  private static final String SHADER =
      """
      in vec3 vNormal;
      float twice(float x) {
        return 2.0 * x;
      }
      void main() {
        float sum = 0.0;
        for (int i = 0; i < 3; i++) {
          sum += twice(0.125);
        }
        if (sum > 1.0) {
          sum = 0.0;
        }
        vec3 N = normalize(vNormal);
        gl_FragColor = vec4(sum, 0, 0, 1);
      }
      """;

  private void openShader() {
    openShader(SHADER);
  }

  private void openShader(String text) {
    FileKit.write(folder, "a.frag", text);
    open(FileKit.write(folder, "s.yaml", "objects: {ball: {shader: {fragment: a.frag}}}"));
    push(KeyCode.F4);
    settle();
  }

  private CodeArea code() {
    return (CodeArea) window.getScene().lookup("#code");
  }

  private List<String> values(int line) {
    Node row = node("values:" + line);
    return read(
        () ->
            ((Parent) row)
                .getChildrenUnmodifiable().stream().map(chip -> ((Label) chip).getText()).toList());
  }

  private int centre() {
    Picture shown = shown("view:0");
    return shown.at(shown.width() / 2 + 40, shown.height() / 2 + 20);
  }

  @Test
  void aShaderIsWrittenBrokenMendedAndSaved() {
    openShader();
    interact(() -> code().moveTo(12, code().getParagraphLength(12)));
    type(KeyCode.ENTER);
    write("sum = smo", 1);
    await(() -> window.getScene().lookup("#completions").isVisible());
    type(KeyCode.TAB);
    await(() -> window.getScene().lookup("#problems").isVisible());
    assertThat(read(() -> code().getText(13))).isEqualTo("  sum = smoothstep");
    assertThat(read(() -> code().getParagraph(13).getParagraphStyle())).contains("erroneous");
    assertThat(centre()).isEqualTo(0xFFBF0000);
    write("(0., 1., 1.);", 1);
    settle();
    assertThat(showing(node -> "problems".equals(node.getId()))).isEmpty();
    assertThat(centre()).isEqualTo(0xFFFF0000);
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    assertThat(Disk.readText(folder.resolve("a.frag"))).contains("sum = smoothstep(0., 1., 1.);\n");
  }

  @Test
  void aPinnedPixelIsSteppedThroughAndItsVariableShown() {
    openShader();
    click("view:0");
    assertThat(values(8)).containsExactly("sum = 0.75", "×3");
    assertThat(read(() -> code().getParagraph(10).getParagraphStyle())).contains("skipped");
    type(KeyCode.F8, 5);
    settle();
    assertThat(text("where")).contains("Step 5", "in twice");
    assertThat(values(3)).containsExactly("returns 0.25");
    assertThat(values(8)).isEmpty();
    type(KeyCode.F7);
    settle();
    assertThat(values(3)).isEmpty();
    click("step:last");
    click("vertices");
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(k -> Double.parseDouble(text("vertex:" + k).replaceAll(".* ", "")))
                .sum())
        .isCloseTo(1, within(0.002));
    clickOn(node("values:13").lookup(".chip"));
    clickOn("Show N as a picture");
    settle();
    assertThat(SceneKit.level(centre(), 2)).as("N points at the eye, along z").isGreaterThan(200);
    type(KeyCode.ESCAPE);
    settle();
    assertThat(centre()).isEqualTo(0xFFBF0000);
  }

  @Test
  void aDroppedPairShowsItsGuessesAndOneCanBeChanged() {
    openScene();
    List<Path> pair =
        List.of(
            FileKit.write(
                folder,
                "one.vs",
                "in vec3 aPos; uniform mat4 uMVP; void main() { gl_Position = uMVP * vec4(aPos, 1);"
                    + " }"),
            FileKit.write(
                folder,
                "other.fs",
                "uniform vec3 lightColor; void main() { gl_FragColor = vec4(lightColor, 1); }"));
    interact(() -> new FileActions(window, app, new Dialogs(window, app.preferences())).drop(pair));
    settle();
    assertThat(showing(node -> node instanceof Label label && "guessed".equals(label.getText())))
        .hasSize(3);
    click("source:objects.ball.shader.inputs.lightColor");
    clickOn("material.ks");
    settle();
    assertThat(((TextField) node("field:objects.ball.shader.inputs.lightColor")).getText())
        .isEqualTo("material.ks");
    assertThat(showing(node -> node instanceof Label label && "guessed".equals(label.getText())))
        .hasSize(2);
  }

  private List<Double> lineTops() {
    return read(
        () ->
            IntStream.range(0, code().getVisibleParagraphs().size())
                .mapToObj(i -> code().getVisibleParagraphBoundsOnScreen(i).getMinY())
                .toList());
  }

  @Test
  void noLineMovesWhenAPixelIsPinnedAndEveryValueHasRoom() {
    String wide =
        "  vec3 first = vNormal * 0.123, second = vNormal * -0.456, third = first - second;\n";
    openShader(
        SHADER.replace(
            "  if (sum",
            wide + "  sum += 0.0;\n".repeat(30).replace("sum", "first.x") + "  if (sum"));
    interact(() -> code().showParagraphAtTop(4));
    settle();
    List<Double> before = lineTops();
    click("view:0");
    assertThat(lineTops()).isEqualTo(before);
    assertThat(values(10)).hasSize(3).allMatch(text -> text.endsWith(")"));
    double right = at(code(), 1, 0).getX();
    assertThat(showing(node -> node.getStyleClass().contains("chip")))
        .allMatch(chip -> chip.getLayoutBounds().getWidth() > 0)
        .allMatch(chip -> at(chip, 1, 0).getX() <= right);
    type(KeyCode.ESCAPE);
    settle();
    assertThat(lineTops()).isEqualTo(before);
  }

  @Test
  void aLoopsChipOpensATableWhoseRowsStepTheDebugger() {
    openShader();
    click("view:0");
    assertThat(values(7)).containsExactly("3 iterations", "i = 3");
    clickOn("3 iterations");
    settle();
    TableView<?> table = (TableView<?>) node("iterations");
    assertThat(read(() -> table.getItems().toString()))
        .isEqualTo("[[1, 0, 0.25], [2, 1, 0.5], [3, 2, 0.75]]");
    clickOn("0.5");
    settle();
    assertThat(values(8)).containsExactly("sum = 0.5", "×2");
    assertThat(values(7)).contains("iteration 2 of 3");
  }

  @Test
  void restingThePointerOnACallShowsItsValueAndItsMeaning() {
    openShader();
    click("view:0");
    int index = SHADER.indexOf("normalize");
    Bounds name = read(() -> code().getCharacterBoundsOnScreen(index, index + 4).orElseThrow());
    Point2D pointer = new Point2D(name.getCenterX(), name.getCenterY());
    interact(() -> code().fireEvent(MouseOverTextEvent.beginAt(pointer, index)));
    assertThat(((Parent) node("hover")).getChildrenUnmodifiable())
        .map(label -> ((Label) label).getText())
        .satisfiesExactly(
            value -> assertThat(value).startsWith("(vec3) normalize(vNormal) = ("),
            meaning -> assertThat(meaning).contains("has length 1"));
    assertThat(showing(node -> node.getStyleClass().contains("hover-mark"))).hasSize(1);
  }

  @Test
  void undoTakesBackOneWordFromTheKeyAndFromTheToolbar() {
    openShader();
    assertThat(node("undo").isDisabled()).isTrue();
    write("// one two", 1);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(read(() -> code().getText())).isEqualTo("// one" + SHADER);
    click("undo");
    assertThat(read(() -> code().getText())).isEqualTo(SHADER);
    click("redo");
    assertThat(read(() -> code().getText())).isEqualTo("// one" + SHADER);
    interact(node("view:0")::requestFocus);
    assertThat(node("undo").isDisabled()).as("the scene has no change to undo").isTrue();
  }

  @Test
  void findGoesThroughTheMatchesAndEscapeClosesIt() {
    openShader();
    push(KeyCode.SHORTCUT, KeyCode.F);
    write("TWICE", 1);
    assertThat(text("find-count")).isEqualTo("1 of 2");
    type(KeyCode.ENTER);
    assertThat(read(() -> code().getSelection().getStart())).isEqualTo(SHADER.lastIndexOf("twice"));
    push(KeyCode.SHIFT, KeyCode.ENTER);
    push(KeyCode.SHIFT, KeyCode.ENTER);
    assertThat(text("find-count")).isEqualTo("2 of 2");
    type(KeyCode.ESCAPE);
    assertThat(showing(node -> "find".equals(node.getId()))).isEmpty();
    assertThat(read(() -> window.getScene().getFocusOwner())).isSameAs(code());
  }
}
