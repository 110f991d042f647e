package org.ordino.report.analysis;

import java.util.List;
import java.util.Optional;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.ComparisonCriterion;
import org.ordino.report.experiment.RunLimits;

/** What a comparison shows, in plain words and no more than its statistics bear. */
public final class Conclusion {
  private final Comparison comparison;
  private final List<Contender> contenders;
  private final Gaps gaps;

  public Conclusion(Comparison comparison, List<Contender> contenders, Gaps gaps) {
    this.comparison = comparison;
    this.contenders = contenders;
    this.gaps = gaps;
  }

  /** Whether it speaks first of the solutions' quality. */
  public boolean judgesQuality() {
    return !gaps.judged().isEmpty()
        && criterion().orElse(ComparisonCriterion.QUALITY) == ComparisonCriterion.QUALITY;
  }

  public String words() {
    if (!comparison.disagreements().isEmpty()) {
      return "Nothing can be concluded, because an answer is wrong.";
    }
    String words = judgesQuality() ? qualityFirst() : effortAlone();
    return words
        + (contenders.size() == 1 && !words.startsWith("Nothing")
            ? " Give a second strategy to compare it with."
            : "");
  }

  private String effortAlone() {
    if (contenders.stream().noneMatch(Contender::solvesAny)) {
      return "Nothing can be concluded, because no run ended %s%s"
          .formatted(
              advice(),
              gaps.judged().isEmpty() ? "" : " Or judge the costs, with --measure quality.");
    }
    return (criterion().equals(Optional.of(ComparisonCriterion.QUALITY))
            ? "No instance has a cost to judge. "
            : "")
        + effort(contenders);
  }

  private String qualityFirst() {
    List<Contender> optimising = Contender.on(contenders, gaps.judged());
    List<Contender> others = Contender.on(contenders, gaps.notJudged());
    boolean allProved = optimising.stream().allMatch(contender -> contender.unsolved() == 0);
    if (allProved && criterion().isEmpty()) {
      return "Every optimisation was proved, so the strategies' costs are the same. "
          + effort(contenders);
    }
    boolean anyFound = optimising.stream().anyMatch(contender -> contender.found() > 0);
    if (!anyFound && others.stream().noneMatch(Contender::solvesAny)) {
      return "Nothing can be concluded, because no run found a solution " + advice();
    }
    if (gaps.notJudged().isEmpty()) {
      return new QualityConclusion(contenders, gaps).words();
    }
    return "Where there is a cost to optimise, %s Where there is none, %s"
        .formatted(
            anyFound ? new QualityConclusion(contenders, gaps).words() : "no run found a solution.",
            others.stream().anyMatch(Contender::solvesAny) ? effort(others) : "no run ended.");
  }

  private String advice() {
    return comparison.limits().timeout().isPresent()
            && comparison.limits().work().isEmpty()
            && comparison.limits().nodes().isEmpty()
        ? "in time. Give a longer timeout."
        : "within the limits. Raise them.";
  }

  private String effort(List<Contender> among) {
    return new EffortConclusion(among, unit(), comparison.limits()).words();
  }

  /** Unless one is asked for, that of the limit, so that a count's conclusion repeats exactly. */
  private RunMeasure unit() {
    RunLimits limits = comparison.limits();
    return switch (criterion().orElse(ComparisonCriterion.QUALITY)) {
      case SECONDS -> RunMeasure.SECONDS;
      case NODES -> RunMeasure.NODES;
      case WORK -> RunMeasure.WORK;
      case CHECKS -> RunMeasure.CHECKS;
      case QUALITY -> {
        if (limits.work().isPresent()) {
          yield RunMeasure.WORK;
        }
        yield limits.timeout().isEmpty() && limits.nodes().isPresent()
            ? RunMeasure.NODES
            : RunMeasure.SECONDS;
      }
    };
  }

  private Optional<ComparisonCriterion> criterion() {
    return comparison.judging().criterion();
  }
}
