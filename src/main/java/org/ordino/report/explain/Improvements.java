package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.syntax.Term;

/** Which part of a strategy found each better solution, after the first of a search. */
final class Improvements {
  private final List<String> sources = new ArrayList<>(List.of("the complete search"));
  private final long[] counts;

  Improvements(Strategy strategy) {
    for (Term move : strategy.term(NeighbourhoodSearches.PART).positional()) {
      sources.add("the %s neighbourhood on %s".formatted(move.name(), move.positional().get(0)));
    }
    counts = new long[sources.size()];
  }

  void add(Trace trace) {
    trace.steps().stream().skip(1).forEach(step -> counts[step.source()]++);
  }

  /** None unless there were neighbourhoods, and something was improved. */
  List<String> lines() {
    long total = Arrays.stream(counts).sum();
    if (total == 0 || counts.length == 1) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add(String.format(Locale.ROOT, "  Improvements on a first solution: %,d", total));
    for (int i = 0; i < counts.length; i++) {
      double percent = 100.0 * (double) counts[i] / (double) total;
      lines.add(String.format(Locale.ROOT, "    %5.1f%% by %s", percent, sources.get(i)));
    }
    lines.add("");
    return lines;
  }
}
