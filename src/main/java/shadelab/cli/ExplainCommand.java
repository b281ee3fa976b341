package shadelab.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadelab.analysis.Account;
import shadelab.analysis.Evidence;
import shadelab.analysis.Explainer;
import shadelab.analysis.Pixel;
import shadelab.analysis.Story;
import shadelab.analysis.Worksheet;
import shadelab.render.Renderer;
import shadelab.support.Words;

@Command(description = "Explain why one pixel has its colour.")
@SuppressWarnings("NullAway.Init")
final class ExplainCommand extends PictureCommand {
  @Option(
      names = "--pixel",
      required = true,
      paramLabel = "X,Y",
      description = "The pixel; 0,0 is top left.")
  String pixel;

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  @Override
  public Integer call() {
    Matcher parts = Pattern.compile("(-?\\d{1,9}) *, *(-?\\d{1,9})").matcher(pixel.strip());
    if (!parts.matches()) {
      throw wrongUsage("--pixel needs X,Y, such as 320,240, not " + Words.quote(pixel));
    }
    Account account =
        Explainer.explain(
            new Renderer().draw(scene(), size.width(), size.height()),
            new Pixel(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
    if (asJson) {
      out().println(json(AccountJson.of(account)));
    } else {
      print(account);
    }
    return 0;
  }

  private void print(Account account) {
    out()
        .println(
            "Pixel "
                + account.pixel().x()
                + ","
                + account.pixel().y()
                + " is "
                + AccountJson.levels(account.color().pack())
                + ".");
    Story.of(account).forEach(out()::println);
    account
        .hit()
        .ifPresent(
            hit -> {
              out().println();
              Worksheet.of(account)
                  .forEach(
                      line ->
                          out()
                              .println(
                                  (line.light().isEmpty() ? "" : line.light() + ", ")
                                      + line.title()
                                      + ":\n  "
                                      + line.text()));
              hit.lights()
                  .forEach(
                      share ->
                          share
                              .shadowing()
                              .ifPresent(
                                  shadowing -> {
                                    out()
                                        .println(
                                            "\n"
                                                + share.name()
                                                + ", shadow test: "
                                                + Story.shadow(account, share, shadowing));
                                    table(Evidence.shadow(shadowing));
                                  }));
              out().println("\nFragments at this pixel:");
              table(Evidence.rivals(hit));
            });
  }

  private void table(List<List<String>> rows) {
    for (List<String> row : rows) {
      out()
          .println(
              IntStream.range(0, row.size())
                  .mapToObj(
                      column ->
                          "  "
                              + row.get(column)
                              + " "
                                  .repeat(
                                      rows.stream()
                                              .mapToInt(other -> other.get(column).length())
                                              .max()
                                              .orElse(0)
                                          - row.get(column).length()))
                  .collect(joining())
                  .stripTrailing());
    }
  }
}
