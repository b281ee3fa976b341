package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadelab.testing.LessonKit;

class SearchTest extends WindowFixture {
  private void search(String text) {
    push(KeyCode.SHORTCUT, KeyCode.F);
    enter("search", text);
  }

  @Test
  void aFoldedSettingOfAnotherObjectIsScrolledIntoViewAndTakesTheKeys() {
    openScene();
    search("floor wave phase");
    Node slider = node("slider:objects.floor.wave.phase");
    assertThat(read(() -> slider.localToScene(0, 0).getY()))
        .isBetween(60.0, window.getScene().getHeight() - 40);
    type(KeyCode.RIGHT);
    settle();
    assertThat(app.editor().scene().objects().get("floor").wave().phase()).isPositive();
  }

  @Test
  void theFieldTakesKeysBeforeTheNextFrameIsDrawn() {
    openScene();
    Button find = (Button) node("find");
    interact(
        () -> {
          find.fire();
          assertThat(((TextField) window.getScene().lookup("#search")).getSkin()).isNotNull();
        });
  }

  @Test
  void aSettingWithNoEffectIsShownWithTheReasonUntilItHasOne() {
    openScene();
    click("find");
    TextField field = (TextField) node("search");
    interact(() -> field.setText("bias"));
    await(() -> lookup("#suggestions .list-cell").queryAll().stream().anyMatch(Node::isVisible));
    type(KeyCode.DOWN, KeyCode.ENTER);
    settle();
    assertThat(node("slider:shadows.map.slope-bias").isFocused()).isTrue();
    Predicate<Node> reason =
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).endsWith("until “Shadows” is Map.");
    assertThat(showing(reason)).hasSize(1);
    clickButton("Map");
    assertThat(showing(reason)).isEmpty();
  }

  @Test
  void oneEscapeOrAClickElsewhereBringsTheTabsBack() {
    openScene();
    for (Runnable leave :
        List.<Runnable>of(
            () -> type(KeyCode.ESCAPE), () -> clickOn(at(node("view:0"), 0.1, 0.9)))) {
      click("find");
      write("k");
      await(() -> !lookup("#suggestions .list-cell").queryAll().isEmpty());
      leave.run();
      settle();
      assertThat(node("find").isVisible()).isTrue();
      assertThat(lookup("#suggestions").queryAll()).isEmpty();
    }
  }

  @Test
  void inALessonItWaitsForThePredictionAndThenUnfoldsTheSettings() {
    open(LessonKit.write(folder));
    push(KeyCode.SHORTCUT, KeyCode.F);
    settle();
    assertThat(showing(node -> "search".equals(node.getId()))).isEmpty();
    assertThat(app.editor().messages().current().get().orElseThrow().text()).contains("prediction");
    type(KeyCode.ENTER);
    settle();
    assertThat(app.player().work().get().answers()).isEmpty();
    type(KeyCode.ENTER);
    settle();
    assertThat(app.player().work().get().answers()).hasSize(1);
    type(KeyCode.PAGE_DOWN);
    settle();
    search("kd");
    assertThat(node("slider:objects.ball.material.kd").isFocused()).isTrue();
  }
}
