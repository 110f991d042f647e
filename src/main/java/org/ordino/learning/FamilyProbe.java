package org.ordino.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Origin;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.Splits;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.cost.SolveTime;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** What the choice of an objective must know of the instances. No clock enters it. */
final class FamilyProbe {
  static final long TRIAL_WORK = SolveTime.WORK_PER_SECOND / 2;

  private static final int TRIALS = 6;

  /** The trials go in pairs, and end with the second that does not finish. */
  private static final int UNFINISHED = 2;

  /** Up to one instance in so many may be of the other kind, as a slip of a model's data. */
  private static final int STRAYS_ONE_IN = 8;

  private final Splits splits;
  private final List<Instance> instances;
  private final boolean optimises;

  private FamilyProbe(Splits splits, boolean optimises) {
    this.splits = splits;
    this.optimises = optimises;
    instances = Stream.concat(splits.training().stream(), splits.validation().stream()).toList();
  }

  /**
   * Reads every file, and one instance of each generator. Optimisation and satisfaction cannot be
   * mixed: a few strays of one kind are left out with a note, and more are refused.
   */
  static FamilyProbe of(Splits splits, Progress progress) {
    Map<String, Optional<Boolean>> generators = new HashMap<>();
    List<Instance> optimising = new ArrayList<>();
    List<Instance> satisfying = new ArrayList<>();
    for (Instance instance : new FamilyProbe(splits, false).instances) {
      Optional<Boolean> kind =
          instance.origin().orElse(null) instanceof Origin.Generated
              ? generators.computeIfAbsent(instance.family(), unused -> instance.optimises())
              : instance.optimises();
      kind.ifPresent(does -> (does ? optimising : satisfying).add(instance));
    }
    boolean optimises = optimising.size() > satisfying.size();
    List<Instance> strays = optimises ? satisfying : optimising;

    if (STRAYS_ONE_IN * strays.size() > optimising.size() + satisfying.size()) {
      throw new InputException(
          "the instances mix optimisation, such as %s, with satisfaction, such as %s. Their costs do not compare: train on each kind apart."
              .formatted(optimising.get(0), satisfying.get(0)));
    }
    for (Instance stray : strays) {
      progress.note(
          "left out %s: it has %s objective, unlike the other instances, and optimisation does not mix with satisfaction"
              .formatted(stray, optimises ? "no" : "an"));
    }
    return new FamilyProbe(
        new Splits(
            splits.origin(),
            without(strays, splits.training()),
            without(strays, splits.validation())),
        optimises);
  }

  private static List<Instance> without(List<Instance> strays, List<Instance> split) {
    Set<Instance> gone = new HashSet<>(strays);
    List<Instance> left = split.stream().filter(instance -> !gone.contains(instance)).toList();
    if (left.isEmpty()) {
      throw new InputException(
          "one split holds only instances of the other kind, such as %s. Train on optimisation and satisfaction apart."
              .formatted(split.get(0)));
    }
    return left;
  }

  /** Without the strays. */
  Splits splits() {
    return splits;
  }

  boolean optimises() {
    return optimises;
  }

  /** Tries default on a few instances, spread evenly, and names one if two do not finish. */
  Optional<Instance> unfinished(Evaluator evaluator) {
    Strategy standard = Strategy.parse("default");
    Limits limits = Limits.NONE.withWork(TRIAL_WORK);
    int count = Math.min(TRIALS, instances.size());
    List<Run> runs = new ArrayList<>();
    // From the end, where files that are named by their size are largest.
    for (int k = count - 1; k >= 0; k--) {
      int position = (int) ((2L * k + 1) * instances.size() / (2L * count));
      runs.add(new Run(standard, instances.get(position), 0, limits));
    }
    List<Instance> open = new ArrayList<>();
    for (int from = 0; from < count && open.size() < UNFINISHED; from += UNFINISHED) {
      List<Run> pair = runs.subList(from, Math.min(count, from + UNFINISHED));
      List<Outcome> outcomes = evaluator.evaluate(pair);
      for (int i = 0; i < pair.size(); i++) {
        if (!outcomes.get(i).solved() && !outcomes.get(i).outOfMemory()) {
          open.add(pair.get(i).instance());
        }
      }
    }
    return open.size() < UNFINISHED ? Optional.empty() : Optional.of(open.get(0));
  }
}
