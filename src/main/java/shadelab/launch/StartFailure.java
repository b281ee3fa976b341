package shadelab.launch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import shadelab.support.InputException;

/** What to tell a user whose start fails before there is a window to say it in. */
public final class StartFailure {
  private static final String UNREADABLE_JAR =
      "Java cannot read Shadelab's files where they are, as happens in a folder whose name ends"
          + " in \"!\".\nRename that folder, or move Shadelab out of it.";

  private StartFailure() {}

  /** The window needs the jar's fonts and styles. Some commands do without. */
  public static void requireReadableJar() {
    if (!canReadJar()) {
      throw new InputException(UNREADABLE_JAR);
    }
  }

  /** Two lines: the cause, and what to do. */
  public static String advice(Throwable failure) {
    if (failure instanceof InputException known) {
      return known.text();
    }
    if (!canReadJar()) {
      return UNREADABLE_JAR;
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root instanceof InvalidPathException name
        ? "Java cannot spell the folder "
            + name.getInput()
            + ".\nStart Shadelab from another folder, or on Linux, set LANG=C.UTF-8."
        : "Shadelab met a fault of its own ("
            + root
            + ").\nDownload it again, in case this copy is damaged.";
  }

  /** In a jar's URL "!/" ends the jar's name, so Java loses the files of a jar below one. */
  private static boolean canReadJar() {
    try (InputStream own = StartFailure.class.getResourceAsStream("StartFailure.class")) {
      return own != null;
    } catch (IOException unreadable) {
      return false;
    }
  }
}
