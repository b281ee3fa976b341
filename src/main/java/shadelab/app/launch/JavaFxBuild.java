package shadelab.app.launch;

import shadelab.base.InputException;
import shadelab.base.OperatingSystem;

/** The platforms for which the jar contains JavaFX's native libraries. */
enum JavaFxBuild {
  WINDOWS("win"),
  MAC_INTEL("mac"),
  MAC_ARM("mac-aarch64"),
  LINUX("linux"),
  LINUX_ARM("linux-aarch64");

  /**
   * JavaFX's Maven classifier for the platform, which is also the name of the platform's folder in
   * the jar.
   */
  final String classifier;

  JavaFxBuild(String classifier) {
    this.classifier = classifier;
  }

  /**
   * Returns the platform for the values of {@code os.name} and {@code os.arch}. For an unsupported
   * platform, throws an {@link InputException} that says what to install.
   */
  static JavaFxBuild of(String name, String processor) {
    OperatingSystem system = OperatingSystem.named(name);
    boolean intel = processor.equals("amd64") || processor.equals("x86_64");
    boolean arm = processor.equals("aarch64");
    if (system == OperatingSystem.WINDOWS && intel) {
      return WINDOWS;
    }
    if (system == OperatingSystem.MAC && (intel || arm)) {
      return intel ? MAC_INTEL : MAC_ARM;
    }
    if (system == OperatingSystem.LINUX && (intel || arm)) {
      return intel ? LINUX : LINUX_ARM;
    }
    throw new InputException(
        "Shadelab cannot open its window with this Java, which is for "
            + name
            + " on "
            + processor
            + ".\n"
            + (system == OperatingSystem.WINDOWS
                ? "Install a Java for Windows x64, such as Temurin from adoptium.net, and open"
                    + " Shadelab with it."
                    + (arm ? " Windows 11 runs it on ARM too." : "")
                : "It needs a 64-bit Java on Windows, macOS or Linux, with an Intel, AMD or ARM"
                    + " processor. The commands that --help lists still work on this computer."));
  }
}
