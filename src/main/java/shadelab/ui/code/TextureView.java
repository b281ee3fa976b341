package shadelab.ui.code;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import shadelab.glsl.ast.Type;
import shadelab.inspect.explain.ShaderValues;
import shadelab.render.programmable.debug.TextureReads;
import shadelab.render.texture.Texel;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;

/** Shows a texture, a close-up of the texels that a call read, and a table of those texels. */
final class TextureView extends VBox {
  private static final double WHOLE_EMS = 8.5;
  private static final double CLOSE_UP_EMS = 13;
  private static final List<String> FACES = List.of("+x", "−x", "+y", "−y", "+z", "−z");

  private final Preferences preferences;
  private final HBox pictures = Widgets.styled(new HBox(), "texture-pictures");
  private final NumberTable table;
  private final Label legend = Widgets.paragraph("", "faint");
  private Runnable drawPictures = () -> {};

  TextureView(Preferences preferences) {
    this.preferences = preferences;
    table = new NumberTable(preferences, unused -> {});
    table.setId("texels");
    table.setPlaceholder(Widgets.paragraph("This call has not run yet at the current step."));
    table
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener((unused, old, now) -> drawPictures.run());
    pictures.setMinWidth(USE_PREF_SIZE);
    HBox row = Widgets.styled(new HBox(pictures, Widgets.growing(table)), "texture-pictures");
    row.setMinHeight(0);
    VBox.setVgrow(row, Priority.ALWAYS);
    getChildren().addAll(row, legend);
  }

  void show(TextureReads texture, int stepsDone) {
    List<TextureReads.Read> reads = texture.readsUpTo(stepsDone);
    boolean isImage = texture.kind() == TextureReads.Kind.IMAGE;
    List<List<String>> rows = new ArrayList<>();
    List<List<TextureReads.TexelValue>> texelsOfRows = new ArrayList<>();
    for (int run = 0; run < reads.size(); run++) {
      String number = Integer.toString(run + 1);
      if (reads.get(run).texels().isEmpty()) {
        rows.add(List.of(number, "outside", "", ""));
        texelsOfRows.add(List.of());
      }
      for (TextureReads.TexelValue read : reads.get(run).texels()) {
        rows.add(
            List.of(
                number,
                name(read.texel(), texture),
                ShaderValues.value(Type.vec(Math.min(3, read.value().size())), read.value()),
                ShaderValues.number(read.weight())));
        texelsOfRows.add(List.of(read));
      }
    }
    drawPictures = () -> draw(texture, texelsOfRows);
    table.show(
        isImage ? List.of("Run", "Texel", "RGB", "Weight") : List.of("Run", "Texel", "Depth"),
        rows);
    // A call that ran only once needs no column of run numbers.
    table.getColumns().get(0).setVisible(reads.size() > 1);
    drawPictures.run();
    legend.setText(
        switch (texture.kind()) {
          case IMAGE ->
              "The call blends the marked texels by their weights. Texel 0, 0 is at the bottom"
                  + " left.";
          case SHADOW_MAP ->
              "The marked texels were read. Darker texels are nearer to the light, and white"
                  + " texels are empty.";
          case CUBE_SHADOW_MAP ->
              "The faces +x, +y and +z are above the faces −x, −y and −z. Darker texels are nearer"
                  + " to the light.";
        });
  }

  private void draw(TextureReads texture, List<List<TextureReads.TexelValue>> texelsOfRows) {
    double em = Widgets.EM * preferences.zoom();
    int selected = table.getSelectionModel().getSelectedIndex();
    List<TextureReads.TexelValue> chosen =
        selected >= 0 && selected < texelsOfRows.size() ? texelsOfRows.get(selected) : List.of();
    TexelPicture whole = new TexelPicture(texture.whole(), WHOLE_EMS * em);
    texture.closeUps().forEach(whole::markArea);
    int faces = texture.kind() == TextureReads.Kind.CUBE_SHADOW_MAP ? 3 : 1;
    int width = texture.whole().columns() / faces;
    pictures
        .getChildren()
        .setAll(
            captioned(
                whole,
                faces > 1
                    ? "6 × " + width + " × " + width
                    : width + " × " + texture.whole().rows() + " texels"));
    // Only the close-up of one mipmap level fits. It is the level of the selected row.
    int level = chosen.isEmpty() ? -1 : chosen.get(0).texel().level();
    texture.closeUps().stream()
        .filter(patch -> level < 0 || patch.corner().level() == level)
        .findFirst()
        .ifPresent(
            patch -> {
              boolean isImage = texture.kind() == TextureReads.Kind.IMAGE;
              TexelPicture closeUp =
                  new TexelPicture(patch, (isImage ? WHOLE_EMS : CLOSE_UP_EMS) * em);
              closeUp.markTexels(
                  texelsOfRows.stream().flatMap(List::stream).distinct().toList(), false);
              closeUp.markTexels(chosen, true);
              int shownLevel = patch.corner().level();
              pictures
                  .getChildren()
                  .add(captioned(closeUp, shownLevel > 0 ? "Level " + shownLevel : "Close-up"));
            });
  }

  private static Node captioned(Node picture, String caption) {
    return new VBox(Widgets.label(caption, "faint"), picture);
  }

  private static String name(Texel texel, TextureReads texture) {
    if (texture.kind() == TextureReads.Kind.CUBE_SHADOW_MAP) {
      int size = texture.whole().rows() / 2;
      return FACES.get(2 * (texel.column() / size) + 1 - texel.row() / size)
          + ": "
          + texel.column() % size
          + ", "
          + texel.row() % size;
    }
    boolean hasLevels = texture.closeUps().stream().anyMatch(patch -> patch.corner().level() > 0);
    return (hasLevels ? "level " + texel.level() + ": " : "") + texel.column() + ", " + texel.row();
  }
}
