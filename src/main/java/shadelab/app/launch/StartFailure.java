package shadelab.app.launch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import shadelab.base.InputException;
import shadelab.base.OperatingSystem;
import shadelab.io.file.DataFolder;

/** Builds the messages for failures that happen before the window has opened. */
public final class StartFailure {
  private static final String UNREADABLE_JAR =
      "Java cannot read Shadelab's files in their folder. This happens if a folder's name ends"
          + " in \"!\".\nRename that folder, or move Shadelab out of it.";

  private StartFailure() {}

  /**
   * Throws an {@link InputException} if the jar's resources cannot be read. The window needs the
   * jar's fonts and styles, although some commands do not.
   */
  public static void requireReadableJar() {
    if (!canReadJar()) {
      throw new InputException(UNREADABLE_JAR);
    }
  }

  /** Returns a message of two lines, which give the cause of a failure and what the user can do. */
  public static String advice(Throwable failure) {
    if (failure instanceof InputException known) {
      return known.text();
    }
    if (!canReadJar()) {
      return UNREADABLE_JAR;
    }
    Throwable root = rootCause(failure);
    return root instanceof InvalidPathException name
        ? "Java cannot use the characters in the name of the folder "
            + name.getInput()
            + ".\nStart Shadelab from another folder, or on Linux, set LANG=C.UTF-8."
        : "Shadelab had an internal error ("
            + root
            + ").\nDownload Shadelab again, in case this copy is damaged.";
  }

  /** Returns a message like {@link #advice}, for the case that JavaFX could not open the window. */
  public static String windowAdvice(Throwable failure) {
    Throwable root = rootCause(failure);
    String cause =
        requireNonNullElse(root.getMessage(), root.toString()).lines().findFirst().orElse("");
    return "Shadelab's window cannot open ("
        + cause.replaceFirst("\\.$", "")
        + ").\n"
        + (OperatingSystem.current() == OperatingSystem.LINUX
            ? "It needs a working display, GTK 3, fontconfig and a font. On Debian or Ubuntu,"
                + " install libgtk-3-0, fontconfig and fonts-dejavu-core."
            : "Download Shadelab again, in case this copy is damaged. If your school blocks"
                + " programs in the folder "
                + DataFolder.cache()
                + ", ask your administrator to allow them.");
  }

  private static Throwable rootCause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  /**
   * Returns whether Java can read the jar's resources. In a jar URL, "!/" marks the end of the
   * jar's path, so Java cannot read a jar that is inside a folder whose name ends in "!".
   */
  private static boolean canReadJar() {
    try (InputStream resource = StartFailure.class.getResourceAsStream("StartFailure.class")) {
      return resource != null;
    } catch (IOException unreadable) {
      return false;
    }
  }
}
