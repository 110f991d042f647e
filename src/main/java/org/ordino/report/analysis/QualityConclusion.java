package org.ordino.report.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.report.page.Figures;

/** What a comparison shows of how good the solutions were, and how soon they came. */
final class QualityConclusion {
  /** With fewer, no two-sided test of ranks reaches the level. */
  private static final int FEWEST_DIFFERENCES = 6;

  private final RunMeasure gap;
  private final RunMeasure integral;
  private final List<Contender> judged;
  private final List<Contender> traced;

  QualityConclusion(List<Contender> contenders, Gaps gaps) {
    gap = gaps.gap();
    integral = gaps.primalIntegral();
    judged = Contender.on(contenders, gaps.judged());
    traced = Contender.on(contenders, gaps.traced());
  }

  String words() {
    Contender baseline = judged.get(0);
    String instances = Figures.many(baseline.byInstance().size(), "instance");
    if (judged.size() == 1) {
      return "%s found a solution in %s runs on %s, with a mean gap of %s."
          .formatted(
              baseline.name(),
              baseline.foundOfAll(),
              instances,
              Figures.percent(baseline.mean(gap)));
    }
    List<PairedVerdict> verdicts = verdicts(judged, gap);
    int best = leader();
    Contender rival = judged.get(best);
    PairedVerdict verdict = verdicts.get(best - 1);
    WinsAndLosses score = WinsAndLosses.of(rival, baseline, gap);
    return (judged.size() == 2
            ? rival.name()
            : tally(verdicts) + "The one with the least gap, " + rival.name() + ",")
        + " %s solutions than %s on %s: its mean gap is %s against %s, with %s."
            .formatted(
                verdict.choose(
                    "finds better", "finds worse", "is not shown to find better or worse"),
                judged.size() == 2 ? baseline.name() : "the baseline",
                instances,
                Figures.percent(rival.mean(gap)),
                Figures.percent(baseline.mean(gap)),
                score.inWords())
        + (score.decided() > 0 && score.decided() < FEWEST_DIFFERENCES
            ? " The test needs at least " + FEWEST_DIFFERENCES + " instances that are not ties."
            : "")
        + sooner(best);
  }

  /** The position of the rival with the least gap; the primal integral settles a tie. */
  private int leader() {
    return IntStream.range(1, judged.size())
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(s -> judged.get(s).mean(gap))
                .thenComparingDouble(s -> traced.get(s).mean(integral)))
        .orElseThrow();
  }

  private String sooner(int rival) {
    if (traced.get(0).byInstance().isEmpty()) {
      return "";
    }
    return " Its primal integral is %s against %s%s."
        .formatted(
            Figures.percent(traced.get(rival).mean(integral)),
            Figures.percent(traced.get(0).mean(integral)),
            verdicts(traced, integral)
                .get(rival - 1)
                .choose(
                    ", so it has good solutions sooner", ", so it has good solutions later", ""));
  }

  private String tally(List<PairedVerdict> verdicts) {
    return ("%s is the baseline, and the other strategies' solutions are: %s better, %s worse,"
            + " %s not shown to differ. ")
        .formatted(
            judged.get(0).name(),
            Collections.frequency(verdicts, PairedVerdict.BETTER),
            Collections.frequency(verdicts, PairedVerdict.WORSE),
            Collections.frequency(verdicts, PairedVerdict.OPEN));
  }

  private static List<PairedVerdict> verdicts(List<Contender> contenders, RunMeasure measure) {
    return PairedTests.onAll(contenders, measure).stream()
        .map(test -> PairedVerdict.of(test, test.t().mean() < 0, test.t().mean() > 0))
        .toList();
  }
}
