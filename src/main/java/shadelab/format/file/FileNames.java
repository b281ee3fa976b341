package shadelab.format.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import shadelab.support.Words;

/** Names of files, as different systems and zip programs spell them. */
public final class FileNames {
  /**
   * What a zip's names are read as, unless they are UTF-8. It gives every byte a letter of its own.
   */
  static final Charset DOS = Charset.forName("IBM437");

  /** The code pages that Windows writes a zip's names in, by its language. */
  private static final List<Charset> CODE_PAGES =
      Stream.of(
              "UTF-8",
              "IBM850",
              "IBM852",
              "IBM857",
              "IBM866",
              "IBM775",
              "IBM862",
              "x-IBM737",
              "windows-1250",
              "windows-1251",
              "windows-1252",
              "windows-1256",
              "windows-1258",
              "x-windows-874",
              "windows-31j",
              "GBK",
              "x-windows-949",
              "x-windows-950")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  private FileNames() {}

  /** A file's name. In the C locale Java cannot spell its accents, but its URI has their bytes. */
  public static String of(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = name.indexOf('\uFFFD') < 0 ? null : file.toUri().getPath();
    return path == null ? name : path.replaceFirst("(?s).*/(?=.)", "").replace("/", "");
  }

  /** What is left of a written path without its folders, whichever way its slashes lean. */
  public static String last(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Whether a name is the wanted one, in any letter case, Unicode form or zip's code page. */
  public static boolean same(String found, String wanted) {
    String composed = Words.composed(wanted);
    return Words.composed(found).equalsIgnoreCase(composed)
        || (found.chars().anyMatch(c -> c > 127)
            && DOS.newEncoder().canEncode(Words.composed(found))
            && CODE_PAGES.stream()
                .map(page -> Words.composed(new String(Words.composed(found).getBytes(DOS), page)))
                .anyMatch(composed::equalsIgnoreCase));
  }

  /** A zip with one name in a code page has all its unmarked names read so, even those in UTF-8. */
  static String repaired(String name) {
    String unicode =
        DOS.newEncoder().canEncode(name) ? new String(name.getBytes(DOS), UTF_8) : name;
    return Words.composed(unicode.indexOf('\uFFFD') < 0 ? unicode : name);
  }

  /** The same, where either name may have been through a zip. */
  public static boolean sameEitherWay(String one, String other) {
    return same(one, other) || same(other, one);
  }
}
