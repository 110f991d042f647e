package org.ordino.cli;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Objective;
import org.ordino.learning.learners.LearnerChoice;
import org.ordino.learning.learners.Learners;
import org.ordino.report.explain.Lines;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code train} that choose a learner and set it up. */
final class LearnerOptions {
  @Option(
      names = "--learner",
      paramLabel = "NAME",
      description =
          "How to learn: one of the learners below. The default is auto with --budget, and ga without.")
  @Nullable String named;

  @Option(
      names = "--order-only",
      description =
          "Learn a variable order for plain search, and leave values, branching and restarts alone.")
  boolean orderOnly;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Train for this long, such as 2m, reading aside.")
  @Nullable Duration budget;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Instances that judge a generation (default: 8 to 128, by their cost).")
  @Nullable Integer sample;

  @Option(
      names = "--keep-learned",
      description = "Save what was learned even without evidence that it beats default.")
  boolean keepLearned;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "For ga, a published setting: ortiz-bayliss.")
  @Nullable String preset;

  @Option(
      names = "--objective",
      paramLabel = "nodes|checks|work|quality",
      description =
          "A count to minimise, or the quality reached within --solve-time. The default is quality where the instances optimise or do not finish, and otherwise work, which follows time.")
  @Nullable Objective objective;

  @Option(
      names = "--generations",
      paramLabel = "N",
      description =
          "The most generations, the first included (default: 15 to 60, by the learner; with --budget, no limit).")
  @Nullable Integer generations;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Individuals in a generation (default 30 for ga, 16 for the others).")
  @Nullable Integer population;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "For bandit: erwa, ucb1 (the default), thompson, moss, exp3 or tournament.")
  @Nullable String policy;

  @Option(
      names = "--arm",
      paramLabel = "STRATEGY",
      description = "For bandit, once per arm (default: chs, abs, dom/wdeg, frba and pick/dom).")
  @Nullable List<String> arms;

  /** Help lists the learners from their registry. */
  @Spec(Spec.Target.MIXEE)
  void describe(CommandSpec command) {
    command
        .usageMessage()
        .footerHeading("%nLearners:%n")
        .footer(Lines.defined(Learners.summaries()).toArray(String[]::new));
  }

  LearnerChoice choice() {
    return new LearnerChoice(
        named,
        orderOnly,
        budget,
        sample,
        keepLearned,
        preset,
        objective,
        generations,
        population,
        policy,
        arms);
  }
}
