package shadelab.format.model;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.format.Samples;
import shadelab.scene.Model;
import shadelab.testing.FileKit;

class StlTest {
  @TempDir Path folder;

  @Test
  void textIsReadInEveryEncodingAndLineEnd() {
    FileKit.savedForms(Samples.STL).values().forEach(bytes -> Samples.assertRectangle(read(bytes)));
  }

  @Test
  void keywordsMayBeInCapitalsAndSolidsSeveral() {
    String two =
        Samples.STL.replaceFirst("endfacet\n", "endfacet\nendsolid\nsolid vertex of a part\n");
    Samples.assertRectangle(ModelFiles.read(write(folder, "M.STL", two.toUpperCase(Locale.ROOT))));
  }

  @ParameterizedTest
  @CsvSource({"exported, 2", "solid part, 2", "solid part, 0"})
  void binaryIsReadWhateverItsTitleAndEvenWithNoCount(String title, int claimed) {
    Samples.assertRectangle(read(Samples.binaryStl(title, claimed)));
  }

  @Test
  void trianglesPastTheCountAreReported() {
    assertThat(read(Samples.binaryStl("", 1)).warnings())
        .singleElement()
        .asString()
        .contains("skipped what follows the 1 triangle");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4_000_000, -1})
  void aCountAboveWhatTheFileHoldsIsRefused(int claimed) {
    assertRefused(
        write(folder, "m.stl", Samples.binaryStl("solid", claimed)), 0, "the file holds only 2");
  }

  @Test
  void textCutShortIsRefusedOrReported() {
    assertRefused(
        write(folder, "m.stl", Samples.STL.substring(0, Samples.STL.indexOf("\nendloop"))),
        6,
        "ends inside a facet");
    Path whole =
        write(folder, "m.stl", Samples.STL.substring(0, Samples.STL.lastIndexOf("facet normal")));
    assertThat(ModelFiles.read(whole).warnings())
        .singleElement()
        .asString()
        .contains("no `endsolid`");
  }

  @ParameterizedTest
  @CsvSource({
    "vertex 2 0 0, vertx 2 0 0, 5, did you mean `vertex`",
    "vertex 2 0 0, '', 7, needs three"
  })
  void aBrokenFacetIsRefusedAtItsLine(String right, String wrong, int line, String reason) {
    assertRefused(write(folder, "m.stl", Samples.STL.replace(right, wrong)), line, reason);
  }

  private Model read(byte[] bytes) {
    return ModelFiles.read(write(folder, "m.stl", bytes));
  }
}
