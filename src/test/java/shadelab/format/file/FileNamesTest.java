package shadelab.format.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.testing.FileKit;

class FileNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, the\u0301.png, th\u00E9.png",
    "IBM850, Sørø.png, sørø.png",
    "IBM852, światło.png, światło.png",
    "IBM866, свет.png, свет.png",
    "windows-31j, 図/光.png, 図/光.png",
    "GBK, 平面.png, 平面.png"
  })
  void aFileFromAZipIsFoundByTheNameThatItHad(Charset names, String zipped, String wanted) {
    Zips.unpack(
        FileKit.write(folder, "a.zip", FileKit.zip(names, zipped, "right", "other.png", "wrong")),
        folder.resolve("out"));
    assertThat(FileFinder.find(folder.resolve("out"), wanted).orElseThrow()).hasContent("right");
    assertThat(FileFinder.find(folder.resolve("out"), "影.png")).isEmpty();
  }
}
