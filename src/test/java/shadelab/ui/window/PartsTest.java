package shadelab.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.controlsfx.control.NotificationPane;
import org.junit.jupiter.api.Test;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Model;
import shadelab.testing.FileKit;
import shadelab.ui.model.editing.SceneActions;

/** A model with several materials, in the window. */
class PartsTest extends WindowFixture {
  /** Two squares side by side, whose materials differ in kd. One has a clear coat, to warn of. */
  private void openPair() {
    FileKit.write(
        folder, "pair.mtl", "newmtl left\nKa 0.1\nKd 0.25\nnewmtl right\nKa 0.1\nKd 0.75\nPc 1\n");
    FileKit.write(
        folder,
        "pair.obj",
        """
        mtllib pair.mtl
        v -1 -1 0
        v 0 -1 0
        v 1 -1 0
        v 1 1 0
        v 0 1 0
        v -1 1 0
        usemtl left
        f 1 2 5 6
        usemtl right
        f 2 3 4 5
        """);
    open(
        FileKit.write(
            folder,
            "pair.yaml",
            "camera: {position: [0, 0, 3], target: 0}\nobjects: {pair: {model: pair.obj}}\n"));
  }

  private List<String> labels() {
    return showing(Label.class::isInstance).stream()
        .map(label -> ((Label) label).getText())
        .toList();
  }

  private String field(String path) {
    return ((TextField) node("field:" + path)).getText();
  }

  private double kdOfRight() {
    return read(() -> app.editor().scene().objects().get("pair").parts().get("right").kd().r());
  }

  @Test
  void aClickNamesThePartAndChoosesItsSliders() {
    openPair();
    clickOn(at(node("view:0"), 0.6, 0.4));
    settle();
    assertThat(labels())
        .anyMatch(
            text -> text != null && text.contains("shows “right”, a part of the object “pair”."));
    assertThat(field("objects.pair.parts.right.kd")).isEqualTo("0.75");
  }

  @Test
  void allPartsSaysWhereTheyDifferSetsThemAllAndResetsEachToItsOwn() {
    openPair();
    String kd = "objects.pair.material.kd";
    Predicate<Node> mark = node -> String.valueOf(node.getId()).startsWith("mixed:");
    assertThat(showing(mark)).extracting(Node::getId).containsExactly("mixed:" + kd);
    enter("field:" + kd, field(kd));
    assertThat(kdOfRight()).isEqualTo(0.25);
    assertThat(showing(mark)).isEmpty();
    click("reset:" + kd);
    assertThat(kdOfRight()).isEqualTo(0.75);
    assertThat(field(kd)).isEqualTo("0.25");
  }

  @Test
  void whatIsLeftOutIsSaidBrieflyOnOpeningAndOnAdding() {
    openPair();
    NotificationPane message = (NotificationPane) node("message");
    assertThat(message.getText()).isEqualTo("pair.obj: the model is shown without its clear coat");
    Model odd =
        ModelFiles.read(
            FileKit.write(
                folder,
                "odd.obj",
                "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
                    + IntStream.range(0, 9)
                        .mapToObj(i -> "usemtl m" + i + "\nf 1 2 3\n")
                        .collect(Collectors.joining())));
    interact(() -> new SceneActions(app.editor()).addModel(odd));
    assertThat(message.getText().lines())
        .hasSize(6)
        .endsWith("… and 4 more")
        .first()
        .asString()
        .startsWith("odd.obj:4: ")
        .contains("“m0”");
  }
}
