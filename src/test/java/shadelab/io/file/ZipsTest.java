package shadelab.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.testing.FileKit.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.testing.FileKit;

class ZipsTest {
  /**
   * The offset of the checksum in an entry of the central directory. {@link #SIZE} is the offset of
   * the unpacked size.
   */
  private static final int CHECKSUM = 16;

  private static final int SIZE = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM437"})
  void foldersAndAccentsAreUnpackedAndMacClutterIsNot(String charset) {
    unpack(
        FileKit.zip(
            Charset.forName(charset),
            "leçon.md",
            "one",
            "scenes/",
            "",
            "scenes\\a.yaml",
            "two",
            "__MACOSX/._a",
            "fork"));
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("leçon.md", "scenes");
    assertThat(folder.resolve("out/scenes/a.yaml")).hasContent("two");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../stray",
        "a/../../stray",
        "..\\stray",
        "C:\\stray",
        "FOLDER/stray",
        "../out-too/stray"
      })
  void anEntryThatPointsOutsideStopsEverything(String name) {
    assertFails(
        FileKit.zip(
            StandardCharsets.UTF_8, "fine", "", name.replace("FOLDER", folder.toString()), ""),
        "points outside");
    assertThat(folder.toFile().list()).containsExactly("a.zip");
  }

  @Test
  void tooManyEntriesAreRefused() {
    assertFails(
        FileKit.zip(
            StandardCharsets.UTF_8,
            IntStream.range(0, 2 * Limits.ZIP_ENTRIES + 2).mapToObj(Integer::toString).toArray()),
        "too many files");
  }

  @Test
  void anEntryThatIsNotWhatTheZipSaysIsRefused() {
    assertFails(claiming(SIZE, 2_000_000_000), "too many bytes once unpacked");
    assertFails(claiming(SIZE, 10), "larger than the size that the zip records");
    assertFails(claiming(CHECKSUM, 1), "is damaged");
    assertFails(FileKit.image("png"), "cannot read this file as a zip");
  }

  private static byte[] claiming(int field, int value) {
    byte[] zip = FileKit.zip(StandardCharsets.UTF_8, "a", "x".repeat(1000));
    int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value).array();
  }

  private void assertFails(byte[] zip, String reason) {
    assertThatThrownBy(() -> unpack(zip))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private void unpack(byte[] zip) {
    Zips.unpack(write(folder, "a.zip", zip), folder.resolve("out"));
  }
}
