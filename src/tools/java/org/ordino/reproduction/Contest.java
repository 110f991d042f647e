package org.ordino.reproduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordino.evaluation.Outcome;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/**
 * Rivals under one paper's setting. The first is the baseline.
 *
 * @param setting a strategy line in which {@code %s} stands for the rival
 */
record Contest(String setting, List<String> rivals, Count count, long workLimit, int seeds) {
  /** What the paper counts. */
  enum Count {
    NODES(Result::nodes),
    CHECKS(result -> result.checks().orElseThrow());

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToLongFunction<Result> of;

    Count(ToLongFunction<Result> of) {
      this.of = of;
    }
  }

  String run(List<Series> allSeries, Runner runner) {
    Limits limits = Limits.NONE.withWork(workLimit);
    List<List<Outcome>> pooled = new ArrayList<>();
    rivals.forEach(rival -> pooled.add(new ArrayList<>()));
    Table bySeries = new Table("Series (runs)", rivals);
    for (Series series : allSeries) {
      List<String> cells = new ArrayList<>();
      List<List<Outcome>> own = new ArrayList<>();
      for (int i = 0; i < rivals.size(); i++) {
        own.add(
            runner.run(Strategy.parse(setting.formatted(rivals.get(i))), series, seeds, limits));
        pooled.get(i).addAll(own.get(i));
        cells.add(solved(own.get(i)) + "; " + countRatio(own.get(0), own.get(i)).split(" ", -1)[0]);
      }
      bySeries.row(series.name() + " (" + own.get(0).size() + ")", cells);
    }
    String counted = count.name().toLowerCase(Locale.ROOT);
    Table overall =
        new Table(
            "X",
            List.of("Solved of " + pooled.get(0).size(), "Ratio of " + counted, "Ratio of work"));
    for (int i = 0; i < rivals.size(); i++) {
      List<Outcome> own = pooled.get(i);
      overall.row(
          rivals.get(i),
          List.of(solved(own), countRatio(pooled.get(0), own), workRatio(pooled.get(0), own)));
    }
    return String.format(
        Locale.ROOT,
        "`%s`, within %,d work\n\n%sBy series: solved; ratio of %s\n\n%s",
        setting.formatted("X"),
        workLimit,
        overall,
        counted,
        bySeries);
  }

  private static String solved(List<Outcome> outcomes) {
    return Long.toString(outcomes.stream().filter(Outcome::solved).count());
  }

  /** Over the runs that both solved, since a count at the limit says how dear a node is. */
  String countRatio(List<Outcome> baseline, List<Outcome> rival) {
    return ratio(baseline, rival, count.of, true);
  }

  /** Over the runs that either solved. An unsolved one counts as the limit. */
  String workRatio(List<Outcome> baseline, List<Outcome> rival) {
    return ratio(baseline, rival, result -> Math.min(result.work(), workLimit), false);
  }

  /** The seeds of an instance are averaged first, since they are not independent evidence. */
  private String ratio(
      List<Outcome> baseline, List<Outcome> rival, ToLongFunction<Result> cost, boolean both) {
    DoubleStream.Builder perInstance = DoubleStream.builder();
    for (int first = 0; first < baseline.size(); first += seeds) {
      IntStream.range(first, first + seeds)
          .filter(
              i ->
                  both
                      ? baseline.get(i).solved() && rival.get(i).solved()
                      : baseline.get(i).solved() || rival.get(i).solved())
          .mapToDouble(i -> log(cost, rival.get(i)) - log(cost, baseline.get(i)))
          .average()
          .ifPresent(perInstance);
    }
    double[] logs = perInstance.build().toArray();
    return logs.length == 0 ? "none" : Ratio.ofLogs(logs).toString();
  }

  private static double log(ToLongFunction<Result> cost, Outcome outcome) {
    return StrictMath.log((double) Math.max(1, cost.applyAsLong(outcome.result())));
  }
}
