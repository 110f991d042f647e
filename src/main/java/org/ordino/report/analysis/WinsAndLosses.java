package org.ordino.report.analysis;

import org.ordino.report.page.Figures;

/** On how many instances a strategy did better than the baseline, worse, and the same. */
public record WinsAndLosses(int wins, int losses, int ties) {
  public static WinsAndLosses of(Contender rival, Contender baseline, RunMeasure measure) {
    int wins = 0;
    int losses = 0;
    double[] differences = PairedTests.differences(rival, baseline, measure);
    for (double difference : differences) {
      wins += difference < 0 ? 1 : 0;
      losses += difference > 0 ? 1 : 0;
    }
    return new WinsAndLosses(wins, losses, differences.length - wins - losses);
  }

  int decided() {
    return wins + losses;
  }

  String inWords() {
    return "%s, %s and %s"
        .formatted(
            Figures.many(wins, "win"),
            Figures.count(losses) + (losses == 1 ? " loss" : " losses"),
            Figures.many(ties, "tie"));
  }
}
