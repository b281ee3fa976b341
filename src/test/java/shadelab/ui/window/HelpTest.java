package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadelab.scene.Shadows;

class HelpTest extends WindowFixture {
  private List<String> help() {
    return read(
        () -> lookup("#help .label").queryAllAs(Label.class).stream().map(Label::getText).toList());
  }

  @Test
  void aSettingsPopOverGivesItsLimitsAndPathAndCanAnimateIt() {
    openScene();
    click("help:objects.ball.material.shininess");
    assertThat(String.join(" ", help()))
        .contains(
            "The reset button sets the value to 40. You can type 1 to 10000.",
            "objects.ball.material.shininess");
    type(KeyCode.ESCAPE);
    settle();
    assertThat(help()).isEmpty();

    click("help:objects.ball.material.shininess");
    clickOn("Animate this setting");
    settle();
    assertThat(help()).isEmpty();
    assertThat(app.editor().selection().animation().get().orElseThrow().parameter().text())
        .endsWith("shininess");
  }

  @Test
  void anUnusedPanelsPopOverOffersItsMethod() {
    openScene();
    click("help:stencil");
    assertThat(String.join(" ", help()))
        .contains(
            "The picture does not use this buffer, because another shadow method is selected.");
    clickOn("Use shadow volumes");
    settle();
    assertThat(app.editor().scene().shadows().method()).isEqualTo(Shadows.Method.VOLUME);
    click("help:stencil");
    assertThat(String.join(" ", help())).contains("Add 1").doesNotContain("does not use");
  }
}
