package shadelab.scene;

import shadelab.glsl.text.Diagnostic;
import shadelab.support.InputException;

/** An error or a warning, and the shader that it is about. */
public record ShaderMessage(ShaderFile file, Diagnostic diagnostic) {
  /** As {@code file:line: cause}. */
  public String text() {
    return InputException.located(file.name(), diagnostic.at().line(), diagnostic.message());
  }
}
