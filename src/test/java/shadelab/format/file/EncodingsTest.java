package shadelab.format.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.testing.FileKit;

class EncodingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"windows-1251, Тени", "GBK, 阴影贴图", "x-windows-949, 그림자", "windows-31j, かげのちず"})
  void anotherCodePageIsRefusedAtItsLineRatherThanGarbled(String charset, String name) {
    String text = "format: 1\r\nobjects:\r\n  " + name + ": {shape: cube}\r\n";
    FileKit.assertRefused(
        FileKit.write(folder, "a.yaml", text.getBytes(Charset.forName(charset))), 3, "as UTF-8");
  }

  @Test
  void oneStrayByteDoesNotGarbleTheRestOfAUtf8File() {
    String raw = new String("# thé, café\n".getBytes(UTF_8), ISO_8859_1) + "# é\n";
    FileKit.assertRefused(FileKit.write(folder, "a.yaml", raw.getBytes(ISO_8859_1)), 2, "as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, „groß“ – “été” e ações", "UTF-8, Тени \uFFFD 阴影", "UTF-16, Тени 阴影"})
  void westernAndUnicodeTextIsReadAsWritten(String charset, String text) {
    Path file = FileKit.write(folder, "a.md", text.getBytes(Charset.forName(charset)));
    assertThat(Disk.readText(file)).isEqualTo(text);
  }
}
