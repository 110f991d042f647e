package org.ordino.learning;

import java.util.Locale;
import org.ordino.evaluation.Objective;
import org.ordino.learning.assessment.Evidence;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.assessment.Verdict;
import org.ordino.strategy.Strategy;

/** Says in a few sentences what a training saved, and on what evidence. */
public record Headline(Verdict verdict, Objective objective, TrainingTerms terms) {
  /** The name {@code default} says more than the tree that it stands for. */
  public static String name(Strategy strategy) {
    Strategy standard = Strategy.parse("default");
    if (strategy.equals(standard)) {
      return "default";
    }
    return strategy.equals(Objective.CHECKS.counting(standard))
        ? "default; consistency=ac3"
        : strategy.toString();
  }

  /** What to call a strategy that was not learned. */
  public String label(Strategy strategy) {
    if (terms.from().map(objective::counting).filter(strategy::equals).isPresent()) {
      return "the --from model";
    }
    return name(strategy).startsWith("default") ? "default" : "the best hand-made strategy";
  }

  public String text() {
    return verdict.evidence().map(this::validated).orElseGet(this::unvalidated);
  }

  private String unvalidated() {
    if (verdict.learned().isEmpty()) {
      return "The budget ran out before learning began: no generation ended. The model is %s, unchanged. Give a larger --budget."
          .formatted(label(verdict.model().strategy()));
    }
    return "The budget ran out before anything was validated, so the model is %s. Give a larger --budget%s."
        .formatted(
            terms.keepsLearned()
                ? "the learner's leader, on no evidence"
                : label(verdict.model().strategy()),
            objective == Objective.QUALITY ? ", or a shorter --solve-time" : "");
  }

  private String validated(Evidence evidence) {
    Strategy model = verdict.model().strategy();
    String incumbent = label(evidence.incumbent());
    if (evidence.challenger().equals(evidence.incumbent())) {
      return "Nothing learned beat %s on %s, so it stays the model."
          .formatted(incumbent, instances(evidence));
    }
    String figures =
        String.format(
            Locale.ROOT,
            "%.3f times as much as %s on %s",
            evidence.ratio(),
            incumbent,
            instances(evidence));
    if (model.equals(evidence.incumbent())) {
      return "Training keeps %s. The best challenger cost %s: %s. To save what was learned anyway, add --keep-learned."
          .formatted(incumbent, figures, doubt(evidence));
    }
    if (!evidence.suffices()) {
      return "The model costs %s: %s. It is saved because what was learned is to be kept."
          .formatted(figures, doubt(evidence));
    }
    return (model.equals(verdict.baseline().strategy())
        ? "Nothing learned was shown to beat %s, so that is the model. It costs %s (%s)."
            .formatted(label(model), figures, p(evidence))
        : "The model costs %s (%s).".formatted(figures, p(evidence)));
  }

  private static String instances(Evidence evidence) {
    int count = evidence.instances();
    return "%s instance%s, %s"
        .formatted(
            count,
            count == 1 ? "" : "s",
            evidence.learnedFrom() == 0
                ? (count == 1 ? "not learned from" : "none of them learned from")
                : evidence.learnedFrom() + " of them also learned from");
  }

  private static String doubt(Evidence evidence) {
    if (evidence.instances() < Evidence.FEWEST_INSTANCES) {
      return "evidence takes at least "
          + Evidence.FEWEST_INSTANCES
          + " instances, so give more of them, or more budget";
    }
    if (evidence.ratio() >= 1) {
      return "that is no gain";
    }
    if (evidence.gain() < Evidence.LEAST_GAIN) {
      return "a gain under " + Math.round(100 * Evidence.LEAST_GAIN) + "% does not count";
    }
    return evidence.suffices()
        ? "it solved fewer of them"
        : "that may be luck (%s, and %s is needed)".formatted(p(evidence), Evidence.LEVEL);
  }

  private static String p(Evidence evidence) {
    return evidence.p() < 0.001
        ? "p < 0.001"
        : String.format(Locale.ROOT, "p = %.3f", evidence.p());
  }
}
