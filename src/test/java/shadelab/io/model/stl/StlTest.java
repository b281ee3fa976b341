package shadelab.io.model.stl;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.testing.FileKit;

class StlTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"part, 0xFC00, 0x801F", "COLOR=, 0x001F, 0x7C00"})
  void facetsAreColouredInEitherConvention(String title, int red, int blue) {
    assertThat(colored(title, red, blue).mesh().vertices().colors())
        .startsWith(1, 0, 0)
        .endsWith(0, 0, 1);
    Model single = colored(title, red, red);
    assertThat(single.mesh().vertices().colors()).isEmpty();
    assertThat(single.materials().values().get(0).color()).isEqualTo(new Rgb(1, 0, 0));
  }

  @Test
  void anAttributeThatIsNoColourLeavesTheHeadersOrNone() {
    assertThat(colored("COLOR=3f3", 0, 0x8000).materials().values().get(0).color())
        .isEqualTo(new Rgb(0.2, 0.4, 0.2));
    Model plain = colored("part", 0x2020, 0);
    assertThat(plain.materials().size() + plain.mesh().vertices().colors().length).isZero();
  }

  private Model colored(String title, int first, int second) {
    byte[] stl = Samples.binaryStl(title, 2);
    ByteBuffer.wrap(stl)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort(132, (short) first)
        .putShort(182, (short) second);
    return ModelFiles.read(write(folder, "m.stl", stl));
  }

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
        .contains("skipped extra data after the 1 triangle");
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
