package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.statistic.Promise;
import org.ordino.heuristic.statistic.SearchSpace;
import org.ordino.search.Search;
import org.ordino.strategy.Strategy;

/** Chooses as another value order does, and records each choice. */
final class WatchedValues extends ScoringValues {
  private final ScoringValues own;
  private final Choices choices;
  private final SearchSpace space;
  private final List<ScoringValues> rivals = new ArrayList<>();
  private final List<List<ScoringValues>> measuresByStage = new ArrayList<>();
  private final double[] byIndex;

  WatchedValues(Search search, ScoringValues own, Choices choices) {
    super(search);
    this.own = own;
    this.choices = choices;
    space = SearchSpace.of(search);
    byIndex = Promise.perValue(search);
    choices.agreements().forEach(agreement -> rivals.add(make(agreement.order(), search)));
    for (Influence influence : choices.influences()) {
      measuresByStage.add(
          influence.descriptors().stream()
              .map(key -> make("linear(" + key + "=1)", search))
              .toList());
    }
  }

  private static ScoringValues make(String order, Search search) {
    return (ScoringValues) Strategy.parse("lex; values=" + order).plan().values().apply(search);
  }

  @Override
  public int select(int x) {
    int chosen = own.select(x);
    int[] indexes =
        IntStream.iterate(domains.firstIndex(x), a -> a >= 0, a -> domains.nextIndex(x, a))
            .toArray();
    int stage = choices.stageAt(space.share());
    List<ScoringValues> measures = measuresByStage.get(stage);
    double[][] rows = new double[indexes.length][measures.size()];
    for (int d = 0; d < measures.size(); d++) {
      measures.get(d).score(x, byIndex);
      for (int k = 0; k < rows.length; k++) {
        rows[k][d] = byIndex[indexes[k]];
      }
    }
    double[][] scores = new double[rivals.size()][indexes.length];
    for (int r = 0; r < scores.length; r++) {
      rivals.get(r).score(x, byIndex);
      Arrays.setAll(scores[r], k -> -byIndex[indexes[k]]);
    }
    meter.charge(200 + 20L * indexes.length * (rivals.size() + measures.size()));
    choices.add(stage, rows, scores, Arrays.binarySearch(indexes, chosen));
    return chosen;
  }

  @Override
  public void score(int x, double[] scores) {
    own.score(x, scores);
  }

  @Override
  public boolean onlyRanks() {
    return own.onlyRanks();
  }

  @Override
  public long target(int x) {
    return own.target(x);
  }
}
