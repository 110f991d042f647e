package org.ordino.learning.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.strategy.Strategy;

/**
 * Sets candidates beside an incumbent on the same instances, the small ones first. Each run is
 * capped against the incumbent's, and a candidate that falls clearly behind runs no more.
 */
public final class Race {
  private static final int FIRST_HEAT = 4;
  private static final double STANDARD_ERRORS = 2;

  /**
   * In shares of a {@link DampedCost}, where a usual run has a half: a sure but small loss stays.
   */
  private static final double MARGIN = 0.04;

  /** Under quality, differences far below a gap of 1% count for little. */
  private static final long SLIGHT_QUALITY_COST = QualityJudge.millionths(0.01);

  private final CostMeter meter;
  private final List<Instance> instances;
  private final List<Strategy> candidates;

  /** The incumbent, then each other strategy once. */
  private final List<Strategy> field;

  private final double[][] shares;
  private final int[] instancesRun;
  private List<Integer> running;

  private Race(
      CostMeter meter, Strategy incumbent, List<Strategy> candidates, List<Instance> given) {
    this.meter = meter;
    this.candidates = candidates;
    meter.evaluator().survey(given);
    instances = given.stream().sorted(Comparator.comparingInt(Instance::variableCount)).toList();
    field = Stream.concat(Stream.of(incumbent), candidates.stream()).distinct().toList();
    shares = new double[field.size()][instances.size()];
    instancesRun = new int[field.size()];
    running = IntStream.range(0, field.size()).boxed().toList();
  }

  /** At least {@code finishers} strategies meet every instance. */
  public static Race run(
      CostMeter meter,
      Strategy incumbent,
      List<Strategy> candidates,
      List<Instance> instances,
      int finishers) {
    Race race = new Race(meter, incumbent, candidates, instances);
    race.runHeats(finishers);
    return race;
  }

  private void runHeats(int finishers) {
    List<Outcome> standard = meter.standard(field.get(0), instances);
    long[] counts = standard.stream().mapToLong(meter::cost).toArray();
    long[] caps = DampedCost.caps(counts);
    long usual =
        meter.quality().isPresent()
            ? SLIGHT_QUALITY_COST
            : DampedCost.median(Arrays.stream(counts));
    for (int from = 0, to; from < instances.size(); from = to) {
      to = Math.min(instances.size(), Math.max(FIRST_HEAT, 2 * from));
      runHeat(from, standard.subList(from, to), Arrays.copyOfRange(caps, from, to), usual);
      if (to < instances.size()) {
        dropLaggards(to, finishers);
      }
    }
  }

  private void runHeat(int from, List<Outcome> standard, long[] caps, long usual) {
    List<Instance> heat = instances.subList(from, from + caps.length);
    List<Strategy> challengers = running.stream().skip(1).map(field::get).toList();
    List<List<Outcome>> rows = new ArrayList<>(List.of(standard));
    rows.addAll(meter.run(challengers, heat, i -> meter.limits(heat.get(i), caps[i])));
    double[][] found =
        DampedCost.shares(
            rows.stream().map(row -> meter.charges(row, heat, caps)).toArray(long[][]::new), usual);
    for (int k = 0; k < found.length; k++) {
      System.arraycopy(found[k], 0, shares[running.get(k)], from, caps.length);
      instancesRun[running.get(k)] += caps.length;
    }
  }

  /** The incumbent stays, since all its runs are already made. */
  private void dropLaggards(int count, int finishers) {
    List<Integer> ranked =
        running.stream().sorted(Comparator.comparingDouble(s -> total(s, count))).toList();
    running =
        running.stream()
            .filter(s -> s == 0 || ranked.indexOf(s) < finishers || !lags(s, ranked.get(0), count))
            .toList();
  }

  /** A paired t-test, as in irace (López-Ibáñez et al. 2016). */
  private boolean lags(int strategy, int leader, int count) {
    double mean = (total(strategy, count) - total(leader, count)) / count;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double deviation = shares[strategy][i] - shares[leader][i] - mean;
      squares += deviation * deviation;
    }
    return mean > MARGIN + STANDARD_ERRORS * Math.sqrt(squares / (count - 1) / count);
  }

  private double total(int strategy, int count) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += shares[strategy][i];
    }
    return total;
  }

  /** A candidate's damped cost over the incumbent's, on the instances that it met. */
  public double cost(int candidate) {
    int strategy = field.indexOf(candidates.get(candidate));
    return total(strategy, instancesRun[strategy]) / total(0, instancesRun[strategy]);
  }

  /** The positions of the candidates, best first: those that ran longer, then the cheaper. */
  public List<Integer> ranking() {
    int[] reached = candidates.stream().mapToInt(c -> instancesRun[field.indexOf(c)]).toArray();
    double[] costs = IntStream.range(0, reached.length).mapToDouble(this::cost).toArray();

    return IntStream.range(0, reached.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(i -> -reached[i]).thenComparingDouble(i -> costs[i]))
        .toList();
  }

  /** Each candidate's place in the ranking, from 0, for a selector that wants a cost. */
  public double[] places() {
    List<Integer> ranking = ranking();
    double[] places = new double[ranking.size()];
    for (int place = 0; place < places.length; place++) {
      places[ranking.get(place)] = place;
    }
    return places;
  }

  public int winner() {
    return ranking().get(0);
  }
}
