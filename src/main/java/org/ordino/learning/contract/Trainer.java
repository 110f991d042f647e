package org.ordino.learning.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.QualityJudge;
import org.ordino.learning.cost.Race;
import org.ordino.strategy.Strategy;

/**
 * What a learner works with. It holds no validation instance.
 *
 * @param instances in an order drawn from the seed
 * @param workSpent by all runs so far: a clock that reads the same on any machine
 * @param starts strategies to start from: that of {@code --from}, or a checkpoint's leaders
 */
public record Trainer(
    CostMeter meter,
    List<Instance> instances,
    int sampleSize,
    LongSupplier workSpent,
    List<Strategy> starts) {
  private static final int SMALLEST_SAMPLE = 8;
  private static final int LARGEST_SAMPLE = 128;
  private static final int TRIAL_SAMPLE = 12;
  private static final int EXHAUSTIVE_SAVING = 8;
  private static final long WORK_PER_SAMPLE = 150_000_000;

  public Trainer {
    List<Instance> shuffled = new ArrayList<>(instances);
    Collections.shuffle(shuffled, random(meter.seed(), 0));
    instances = List.copyOf(shuffled);
  }

  public Trainer(
      CostMeter meter, List<Instance> instances, int sampleSize, LongSupplier workSpent) {
    this(meter, instances, sampleSize, workSpent, List.of());
  }

  /** The judge of a training for quality. */
  public QualityJudge quality() {
    return meter.quality().orElseThrow(() -> new IllegalStateException("the objective is a count"));
  }

  /** Fewer when they are hard, given the mean work of a good hand-made order on one. */
  public static int affordableSample(long usualWork) {
    long affordable = WORK_PER_SAMPLE / Math.max(1, usualWork);
    return (int) Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, affordable));
  }

  /**
   * The instances on which all candidates of a generation are judged. Samples go round the training
   * split, so none returns before all the others have been used.
   */
  public List<Instance> sample(int generation) {
    return sample(generation, sampleSize);
  }

  /** A sample of another size, or all the instances if there are no more. */
  public List<Instance> sample(int generation, int size) {
    int count = Math.min(size, instances.size());
    // Where all are used each time, a race should still not always start on the same few.
    long first = (generation - 1L) * (count < instances.size() ? count : 1 + count / 3);
    return LongStream.range(first, first + count)
        .mapToObj(i -> instances.get((int) (i % instances.size())))
        .toList();
  }

  /**
   * A trainer whose runs go on past their first solution, if the given strategy can search whole
   * trees at a few times the usual cost. Where the first solution lies is mostly luck; the size of
   * the tree is not, so far smaller samples tell variable orders apart.
   */
  public Optional<Trainer> exhaustive(Strategy strategy) {
    if (meter.quality().isPresent()) {
      return Optional.empty();
    }
    CostMeter whole = meter.exhausting();
    List<Instance> trial = sample(1, TRIAL_SAMPLE);
    long finished = whole.standard(strategy, trial).stream().filter(Outcome::solved).count();
    int size = Math.min(sampleSize, Math.max(SMALLEST_SAMPLE, sampleSize / EXHAUSTIVE_SAVING));
    return 4 * finished >= 3L * trial.size()
        ? Optional.of(new Trainer(whole, instances, size, workSpent, starts))
        : Optional.empty();
  }

  public boolean isMostlySatisfiable(Strategy strategy) {
    List<Outcome> outcomes = meter.standard(strategy, sample(1, TRIAL_SAMPLE));
    return 2 * outcomes.stream().filter(outcome -> outcome.result().solutions() > 0).count()
        > outcomes.size();
  }

  /** A race on the generation's sample. */
  public Race race(Strategy incumbent, List<Strategy> candidates, int generation, int finishers) {
    return Race.run(meter, incumbent, candidates, sample(generation), finishers);
  }

  /**
   * A generator that depends on the seed and the generation alone. It is {@link Random} because the
   * Java specification fixes every number that it gives.
   */
  public Random random(int generation) {
    return random(meter.seed(), generation);
  }

  private static Random random(long seed, int generation) {
    long base = new SplittableRandom(seed).nextLong();
    return new Random(new SplittableRandom(base + generation).nextLong());
  }
}
