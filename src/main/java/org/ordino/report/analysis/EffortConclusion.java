package org.ordino.report.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.report.experiment.RunLimits;
import org.ordino.report.page.Figures;
import org.ordino.report.statistics.Ratio;

/** What a comparison shows of the time, nodes, work or checks that it takes to finish. */
final class EffortConclusion {
  private final List<Contender> contenders;
  private final Contender baseline;
  private final List<Contender> rivals;
  private final RunMeasure unit;
  private final RunMeasure measure;
  private final boolean timed;

  /** With no limit in its unit, an unsolved run has no fair cost, and its instance is left out. */
  private final boolean penalised;

  EffortConclusion(List<Contender> contenders, RunMeasure unit, RunLimits limits) {
    this.contenders = contenders;
    this.unit = unit;
    baseline = contenders.get(0);
    rivals = contenders.subList(1, contenders.size());
    timed = unit.equals(RunMeasure.SECONDS);
    penalised = unit.limit(limits).isPresent();
    measure = penalised ? unit.penalised(limits) : unit;
  }

  String words() {
    if (rivals.isEmpty()) {
      return "%s solved %s runs.".formatted(baseline.name(), baseline.solvedOfAll());
    }
    List<PairedTests> tests =
        penalised
            ? PairedTests.onAll(contenders, measure)
            : PairedTests.onSolved(contenders, measure);
    List<Ratio> ratios = rivals.stream().map(this::ratio).toList();
    List<PairedVerdict> verdicts =
        IntStream.range(0, rivals.size())
            .mapToObj(
                i ->
                    PairedVerdict.of(
                        tests.get(i), ratios.get(i).high() < 1, ratios.get(i).low() > 1))
            .toList();
    int best = ratios.indexOf(Collections.min(ratios, Comparator.comparingDouble(Ratio::value)));
    Contender rival = rivals.get(best);
    return (rivals.size() == 1 ? rival.name() : tally(verdicts) + leader(rival))
        + " %s %s on %s"
            .formatted(
                relation(verdicts.get(best)),
                rivals.size() == 1 ? baseline.name() : "the baseline",
                Figures.many(baseline.byInstance().size(), "instance"))
        + evidence(rival, ratios.get(best))
        + (contenders.stream().allMatch(contender -> contender.unsolved() == 0)
            ? ""
            : " It solved %s runs, and the baseline %s."
                .formatted(rival.solvedOfAll(), baseline.solvedOfAll()));
  }

  private Ratio ratio(Contender rival) {
    if (penalised) {
      return Ratio.of(rival.means(measure), baseline.means(measure));
    }
    List<Integer> solved = rival.solvedAlsoBy(baseline);
    return Ratio.of(rival.on(solved).means(measure), baseline.on(solved).means(measure));
  }

  private String tally(List<PairedVerdict> verdicts) {
    return "%s is the baseline, and the other strategies are: %s %s, %s %s, %s not shown to differ. "
        .formatted(
            baseline.name(),
            Collections.frequency(verdicts, PairedVerdict.BETTER),
            timed ? "faster" : "better",
            Collections.frequency(verdicts, PairedVerdict.WORSE),
            timed ? "slower" : "worse",
            Collections.frequency(verdicts, PairedVerdict.OPEN));
  }

  private String leader(Contender rival) {
    return (timed ? "The one with the least PAR2, " : "The best of them, ") + rival.name() + ",";
  }

  private String relation(PairedVerdict verdict) {
    return timed
        ? verdict.choose(
            "is faster than", "is slower than", "is not shown to be faster or slower than")
        : verdict.choose("needs " + less(), "needs more", "is not shown to need more or " + less())
            + " "
            + unit.title()
            + " than";
  }

  private String less() {
    return unit.equals(RunMeasure.WORK) ? "less" : "fewer";
  }

  private String evidence(Contender rival, Ratio ratio) {
    int shared = rival.solvedAlsoBy(baseline).size();
    if (!rival.solvesAny() || !baseline.solvesAny() || !Double.isFinite(ratio.value())) {
      return ".";
    }
    boolean everywhere = shared == baseline.byInstance().size();
    String what =
        timed && (penalised || everywhere)
            ? "its PAR2 time"
            : everywhere
                ? "its total"
                : penalised
                    ? "its total, with twice the limit for an unsolved run,"
                    : "on the " + shared + " that both solved, its total";
    return ": "
        + what
        + " is "
        + Figures.rounded(ratio.value())
        + " times the baseline's"
        + (ratio.hasInterval()
            ? " (95%% confidence interval %s to %s)."
                .formatted(Figures.rounded(ratio.low()), Figures.rounded(ratio.high()))
            : ", on too few instances for a confidence interval.");
  }
}
