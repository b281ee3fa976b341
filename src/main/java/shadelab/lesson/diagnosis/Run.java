package shadelab.lesson.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.debug.Series;

/** A shader's outline, together with the values that the shader computed for all the samples. */
record Run(Outline outline, Recording recording) {
  Optional<Series> find(Site site) {
    return recording.of(site.expr);
  }

  boolean has(Site site) {
    return find(site).isPresent();
  }

  /** Returns the values of a site that was evaluated. */
  Series of(Site site) {
    return find(site).orElseThrow();
  }

  /** Returns the sites that were evaluated, in the order of their first evaluation. */
  Stream<Site> sites() {
    return recording.expressions().stream().flatMap(expr -> outline.site(expr).stream());
  }

  List<Site> ownSites() {
    return sites().filter(outline::isOwn).toList();
  }

  /** Returns whether the own lines compute a series anywhere. */
  boolean computes(Series values) {
    return ownSites().stream().anyMatch(site -> Values.occursIn(values, of(site)));
  }
}
