package shadelab.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import shadelab.support.Words;

/** A picture's size as typed, such as 640x480. */
record Size(int width, int height) {
  static Size parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})[xX×]([1-9]\\d{0,8})").matcher(text.strip());
    if (!parts.matches()) {
      throw new CommandLine.TypeConversionException(
          Words.quote(text) + " is not a size; write one like 640x480");
    }
    return new Size(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
