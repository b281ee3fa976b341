package shadelab.lesson.markdown;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.image.Picture;
import shadelab.io.file.Encodings;
import shadelab.io.file.FileFinder;
import shadelab.io.image.Images;

/** Finds the files that Markdown links and images refer to, and loads each image only once. */
final class LinkedFiles {
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
  private static final Pattern EMBEDDED = Pattern.compile("(?is)data:image/[\\w+]+;base64,(.*)");

  private final Map<Path, Picture> images = new LinkedHashMap<>();

  static boolean isOnTheWeb(String address) {
    return address.matches("(?is)((https?|ftp):)?//.*");
  }

  /**
   * Finds a linked file. The address is first tried as it was typed. It is then treated as a URL,
   * by decoding its escapes, removing its query, and reading + as a space.
   */
  static Optional<Path> find(Path folder, String address) {
    String path = address.replaceFirst("(?i)^file:/+", "/").replaceFirst("(?s)[?#].*", "");
    return Stream.of(
            address,
            unescaped(address),
            unescaped(path),
            unescaped(path.replace('+', ' ')),
            unescaped(unescaped(path)))
        .distinct()
        .flatMap(name -> FileFinder.find(folder, name).stream())
        .findFirst();
  }

  /**
   * Decodes percent escapes. A % that does not start an escape is kept, and bytes that are not
   * valid UTF-8 are read as Windows-1252.
   */
  static String unescaped(String address) {
    return ESCAPES
        .matcher(address)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    Encodings.fromRaw(URLDecoder.decode(run.group(), ISO_8859_1))));
  }

  Picture image(Path folder, String address) {
    Matcher embedded = EMBEDDED.matcher(address);
    if (embedded.matches()) {
      try {
        return Images.read(Base64.getMimeDecoder().decode(unescaped(embedded.group(1))), "");
      } catch (IllegalArgumentException truncated) {
        throw new InputException(
            "this embedded image is damaged; save it as a file, and write that file's name here");
      }
    }
    Path file =
        find(folder, address).orElseGet(() -> FileFinder.require(folder, unescaped(address)));
    return images.computeIfAbsent(file.normalize(), Images::read);
  }

  List<Path> images() {
    return List.copyOf(images.keySet());
  }
}
