package org.ordino.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ordino.engine.Consistency;
import org.ordino.engine.Engine;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.generator.Generator;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.Strategy;

/** The loops in which a search spends its time. Run with {@code scripts/benchmark jmh}. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class InnerLoops {
  /** An engine at the root of an instance that takes one path of propagation. */
  @State(Scope.Thread)
  public static class Propagation {
    @Param({"dense", "general", "table"})
    public String path = "";

    private final SplittableRandom random = new SplittableRandom(1);
    private Engine engine;

    @Setup
    public void reachRoot() {
      Generator generator =
          switch (path) {
            case "dense" -> Generated.modelRb(40, false);
            case "general" -> Generated.modelB(140, 12, 900, "0.35");
            case "table" -> Generated.ternary(30);
            default -> throw new IllegalArgumentException("no path is called " + path);
          };
      engine =
          new Engine(
              Network.compile(generator.instance(1, 0)),
              Consistency.AC,
              Meter.stoppingWhen(() -> false));
      if (!engine.propagateRoot()) {
        throw new IllegalStateException("the root is refuted, so there is nothing to time");
      }
    }
  }

  /** An order in the middle of a search on 40 variables. */
  @State(Scope.Thread)
  public static class Selection {
    @Param({"dom", "dom/wdeg", "chs", "pick/dom", "frba"})
    public String strategy = "";

    private VariableOrder order;

    @Setup
    public void searchAWhile() {
      Plan plan = Strategy.parse(strategy).plan();
      List<VariableOrder> made = new ArrayList<>();
      Plan watched =
          plan.withOrder(
              search -> {
                made.add(plan.order().apply(search));
                return made.get(0);
              });
      Network network = Network.compile(Generated.modelRb(40, false).instance(1, 0));
      if (Solver.solve(network, watched, Limits.NONE.withNodes(1000), 0).complete()) {
        throw new IllegalStateException("the search ended, so there is nothing to select");
      }
      order = made.get(0);
    }
  }

  /**
   * Assigns random values, propagating each, down to a wipe-out or a solution, and undoes it all.
   */
  @Benchmark
  public int dive(Propagation state) {
    Engine engine = state.engine;
    Domains domains = engine.store().domains();
    int depth = 0;
    boolean consistent = true;
    for (int x = 0; consistent && x < domains.variableCount(); x++) {
      if (!domains.isFixed(x)) {
        int index = domains.firstIndex(x);
        for (int skipped = state.random.nextInt(domains.size(x)); skipped > 0; skipped--) {
          index = domains.nextIndex(x, index);
        }
        engine.store().pushLevel();
        depth++;
        consistent = domains.assignIndex(x, index) && engine.propagate();
      }
    }
    for (int level = 0; level < depth; level++) {
      engine.store().popLevel();
    }
    return depth;
  }

  /** The scan for the best variable, with the scores already up to date. */
  @Benchmark
  public int select(Selection state) {
    return state.order.select();
  }
}
