package org.ordino.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.report.statistics.Holm;
import org.ordino.report.statistics.PairedT;
import org.ordino.report.statistics.SignedRank;

/**
 * One strategy tested against the baseline on one measure. A pair is an instance.
 *
 * @param tP corrected, like {@code ranksP}, for the number of strategies tested
 */
public record PairedTests(int pairs, PairedT t, double tP, SignedRank ranks, double ranksP) {
  public static final double LEVEL = 0.05;

  /** One for each contender after the first, on every instance. */
  public static List<PairedTests> onAll(List<Contender> contenders, RunMeasure measure) {
    Contender baseline = contenders.get(0);
    return corrected(
        contenders.stream().skip(1).map(rival -> differences(rival, baseline, measure)).toList());
  }

  /** The same on the instances that both solved, since a timeout cuts a count short. */
  public static List<PairedTests> onSolved(List<Contender> contenders, RunMeasure measure) {
    Contender baseline = contenders.get(0);
    List<double[]> samples = new ArrayList<>();
    for (Contender rival : contenders.subList(1, contenders.size())) {
      List<Integer> solved = rival.solvedAlsoBy(baseline);
      samples.add(differences(rival.on(solved), baseline.on(solved), measure));
    }
    return corrected(samples);
  }

  static double[] differences(Contender rival, Contender baseline, RunMeasure measure) {
    // Counts are subtracted before they are divided, so that rounding breaks no tie.
    return IntStream.range(0, rival.byInstance().size())
        .mapToDouble(
            i ->
                (measure.total(rival.byInstance().get(i))
                        - measure.total(baseline.byInstance().get(i)))
                    / rival.byInstance().get(i).size())
        .filter(Double::isFinite)
        .toArray();
  }

  private static List<PairedTests> corrected(List<double[]> samples) {
    List<PairedT> t = samples.stream().map(PairedT::of).toList();
    List<SignedRank> ranks = samples.stream().map(SignedRank::of).toList();
    double[] tP = Holm.adjust(t.stream().mapToDouble(PairedT::p).toArray());
    double[] ranksP =
        Holm.adjust(
            IntStream.range(0, samples.size())
                .mapToDouble(i -> samples.get(i).length == 0 ? Double.NaN : ranks.get(i).p())
                .toArray());
    return IntStream.range(0, samples.size())
        .mapToObj(
            i -> new PairedTests(samples.get(i).length, t.get(i), tP[i], ranks.get(i), ranksP[i]))
        .toList();
  }
}
