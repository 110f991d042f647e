package org.ordino.learning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Origin;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.Splits;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** What the choice of an objective must know of the instances. No clock enters it. */
final class Family {
  static final long TRIAL_WORK = SolveTime.WORK_PER_SECOND / 2;

  private static final int TRIALS = 6;

  /** The trials go in pairs, and end with the second that does not finish. */
  private static final int UNFINISHED = 2;

  private final List<Instance> instances;

  Family(Splits splits) {
    instances = Stream.concat(splits.training().stream(), splits.validation().stream()).toList();
  }

  /** Reads every file, and one instance of each generator. Refuses a mix of the two kinds. */
  boolean optimises() {
    Set<String> generators = new HashSet<>();
    List<Instance> optimising = new ArrayList<>();
    List<Instance> satisfying = new ArrayList<>();
    for (Instance instance : instances) {
      boolean generated = instance.origin().orElse(null) instanceof Origin.Generated;
      if (!generated || generators.add(instance.family())) {
        instance.optimises().ifPresent(does -> (does ? optimising : satisfying).add(instance));
      }
      if (!optimising.isEmpty() && !satisfying.isEmpty()) {
        throw new InputException(
            "the instances mix optimisation, such as %s, with satisfaction, such as %s. Their costs do not compare: train on each kind apart."
                .formatted(optimising.get(0), satisfying.get(0)));
      }
    }
    return !optimising.isEmpty();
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
