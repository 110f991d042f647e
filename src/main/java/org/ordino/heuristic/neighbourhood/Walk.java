package org.ordino.heuristic.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.structure.Schedule;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.search.CompleteSearch;
import org.ordino.search.Search;
import org.ordino.search.Solutions;
import org.ordino.search.Subsearch;

/**
 * Goes from one solution, the centre, to the next through neighbourhoods. The centre is the best
 * solution, unless sideways steps have left that for another.
 */
final class Walk {
  /** The step by which a share grows or shrinks starts large, and settles at the second. */
  private static final double FIRST_STEP = 0.4;

  private static final double LAST_STEP = 0.05;
  private static final double SETTLING = 0.9;

  /** On a large instance, the first share frees no more than this. */
  private static final double MOST_FIRST_FREED = 40;

  /**
   * However few its failures, a neighbourhood is given up after this many of the bandit's slices.
   */
  private static final long MOST_SLICES = 20;

  private static final class Arm {
    final Move move;
    final int source;
    final int[] members;
    final Neighbourhood neighbourhood;

    /** Null unless it has tasks, and keeps their order. */
    final @Nullable TaskOrder order;

    double share;
    double step = FIRST_STEP;

    Arm(Move move, int source, int[] members, Subsearch subsearch, @Nullable TaskOrder tasks) {
      order =
          move.keepsOrder() && tasks != null && IntStream.of(members).anyMatch(tasks::isTask)
              ? tasks
              : null;
      this.move = move;
      this.source = source;
      this.members = members;
      neighbourhood = move.neighbourhood().on(subsearch, members);
      share = Math.min(move.share(), MOST_FIRST_FREED / members.length);
    }

    /** Grows after a neighbourhood that was exhausted, and shrinks after one that was given up. */
    void resize(boolean exhausted) {
      double wanted = exhausted ? share * (1 + step) : share / (1 + step);
      share = Math.max(1.0 / members.length, Math.min(1, wanted));
      step = Math.max(LAST_STEP, SETTLING * step);
    }
  }

  private final NeighbourhoodSearch.Settings settings;
  private final Solutions solutions;
  private final Subsearch subsearch;
  private final Search search;
  private final @Nullable TaskOrder taskOrder;
  private final List<Arm> arms = new ArrayList<>();
  private final BitSet freed = new BitSet();
  private long[] centre = {};
  private long centreLoss;
  private long bestLoss = Long.MAX_VALUE;

  Walk(CompleteSearch complete, NeighbourhoodSearch.Settings settings) {
    this.settings = settings;
    solutions = complete.solutions();
    subsearch = new Subsearch(complete.search(), settings.repair().apply(complete.plan()));
    search = subsearch.search();
    Network network = search.engine().network();
    boolean orders = settings.moves().stream().anyMatch(Move::keepsOrder);
    taskOrder = orders && Schedule.of(network).starts().length > 0 ? new TaskOrder(search) : null;
    if (subsearch.start()) {
      for (int m = 0; m < settings.moves().size(); m++) {
        addArms(settings.moves().get(m), m + 1, network);
      }
    }
  }

  private void addArms(Move move, int source, Network network) {
    for (VariableSet set : move.variables().expanded(network.problem())) {
      int[] members = set.variables(network);
      if (IntStream.of(members).filter(x -> !search.domains().isFixed(x)).count() > 1) {
        arms.add(new Arm(move, source, members, subsearch, taskOrder));
      }
    }
  }

  /** The complete search's, then each arm's. The arms of one move share its estimate. */
  double[] estimates() {
    double[] estimates = new double[1 + arms.size()];
    estimates[0] = settings.complete();
    for (int a = 0; a < arms.size(); a++) {
      Arm arm = arms.get(a);
      long fellows = arms.stream().filter(other -> other.source == arm.source).count();
      estimates[a + 1] = arm.move.estimate() / (double) fellows;
    }
    return estimates;
  }

  /** Searches one neighbourhood of an arm, which is numbered from 1. */
  void step(int number, long slice, double drift) {
    Arm arm = arms.get(number - 1);
    if (solutions.loss() < bestLoss) {
      bestLoss = solutions.loss();
      centre = solutions.best();
      centreLoss = bestLoss;
    }
    boolean sideways = search.random().nextDouble() < settings.sideways();
    long ceiling = bestLoss + (long) (drift * (double) Math.abs(bestLoss));
    boolean exhausted =
        !subsearch.open(ceiling)
            || !restrict(arm, sideways)
            || subsearch.solve(settings.failures(), MOST_SLICES * slice, () -> found(arm));
    subsearch.close();
    if (!sideways || settings.sideways() == 1) {
      arm.resize(exhausted);
    }
  }

  private boolean restrict(Arm arm, boolean sideways) {
    int size = arm.members.length;
    int count = (int) Math.min(size, arm.share * size + search.random().nextDouble());
    freed.clear();
    if (taskOrder != null) {
      taskOrder.rest();
    }
    arm.neighbourhood.free(centre, Math.max(1, count), freed);
    search.meter().charge(200 + 20L * size);
    search.follow(centre);
    if (!sideways) {
      search.confineLoss(centreLoss - 1);
    }
    TaskOrder order = arm.order;
    for (int x : arm.members) {
      boolean keepsValue = !freed.get(x) && (order == null || !order.isTask(x));
      if (keepsValue && !search.domains().assign(x, centre[x])) {
        return false;
      }
    }
    if (order != null) {
      return order.keep(centre, arm.members, freed) && (!sideways || order.disturb(centre, freed));
    }
    return !sideways || leaveCentre();
  }

  /** Takes its value from one of the freed variables that have a choice. */
  private boolean leaveCentre() {
    if (!subsearch.propagate()) {
      return false;
    }
    Domains domains = search.domains();
    int[] open = freed.stream().filter(x -> !domains.isFixed(x)).toArray();
    if (open.length == 0) {
      return false;
    }
    int x = open[search.random().nextInt(open.length)];
    if (!domains.isWide(x)) {
      return domains.remove(x, centre[x]);
    }
    return centre[x] > domains.min(x)
        ? domains.setMax(x, centre[x] - 1)
        : domains.setMin(x, centre[x] + 1);
  }

  private boolean found(Arm arm) {
    centre = search.assignment();
    centreLoss = search.leastLoss();
    search.meter().charge(4L * centre.length);
    if (centreLoss < bestLoss) {
      bestLoss = centreLoss;
      solutions.accept(centre, arm.source);
    }
    search.follow(centre);
    search.confineLoss(centreLoss - 1);
    return true;
  }
}
