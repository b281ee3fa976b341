package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * Compiles a text and returns the compiler's messages. The two characters {@code \n} in the text
 * also count as a line break.
 */
final class Messages {
  private Messages() {}

  /**
   * Returns each message as {@code line:column message}. The text of a warning starts with
   * "warning:".
   */
  static List<String> of(String text, ShaderStage stage) {
    return CompiledShader.of(text.replace("\\n", "\n"), stage).diagnostics().stream()
        .map(Messages::worded)
        .toList();
  }

  static List<String> of(String text) {
    return of(text, ShaderStage.FRAGMENT);
  }

  /** Asserts that there is one message, which is at a place and contains a text. */
  static void assertOnly(List<String> messages, String place, String part) {
    assertThat(messages).singleElement().asString().startsWith(place + " ").contains(part);
  }

  private static String worded(Diagnostic one) {
    return "%d:%d %s%s"
        .formatted(
            one.at().line(), one.at().column(), one.isError() ? "" : "warning: ", one.message());
  }
}
