package org.ordino.benchmark;

import java.io.PrintStream;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.IntFunction;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.Problem;

/** How compiling grows with ten times the variables and constraints, at the same degree. */
final class ScalingSuite {
  private static final double MEGABYTE = 1 << 20;

  private record Cost(double millis, double keptMegabytes, double allocatedMegabytes) {}

  private ScalingSuite() {}

  static void run(int variables, int repeats, PrintStream out) {
    TextTable table = new TextTable("kind", "variables", "compile ms", "kept MB", "allocated MB");
    grow(
        "binary tables",
        n -> Generated.modelB(n, 10, 5 * n, "0.3").instance(1, 0),
        variables,
        repeats,
        table);
    grow(
        "roster",
        n -> InstanceFiles.parse(Generated.roster(n), "roster"),
        variables,
        repeats,
        table);
    table.print(out);
  }

  private static void grow(
      String kind, IntFunction<Problem> ofSize, int variables, int repeats, TextTable table) {
    // The larger goes first, and warms the code for both.
    Cost large = measure(ofSize.apply(10 * variables), repeats + 1);
    Cost small = measure(ofSize.apply(variables), repeats);
    table.row(row(kind, Integer.toString(variables), small));
    table.row(row(kind, Integer.toString(10 * variables), large));
    table.row(
        row(
            kind + ", growth",
            "10.0",
            new Cost(
                large.millis / small.millis,
                large.keptMegabytes / small.keptMegabytes,
                large.allocatedMegabytes / small.allocatedMegabytes)));
  }

  private static Cost measure(Problem problem, int repeats) {
    long nanos = Long.MAX_VALUE;
    for (int i = 0; i < repeats; i++) {
      nanos = Math.min(nanos, nanosToCompile(problem));
    }
    long liveBefore = Gauges.liveBytes();
    long allocatedBefore = Gauges.allocatedBytes();
    Network network = Network.compile(problem);
    try {
      long allocated = Gauges.allocatedBytes() - allocatedBefore;
      long kept = Gauges.liveBytes() - liveBefore;
      return new Cost(nanos / 1e6, kept / MEGABYTE, allocated / MEGABYTE);
    } finally {
      Reference.reachabilityFence(network);
    }
  }

  private static long nanosToCompile(Problem problem) {
    long start = Gauges.threadNanos();
    Network unused = Network.compile(problem);
    return Gauges.threadNanos() - start;
  }

  private static List<String> row(String label, String size, Cost cost) {
    return List.of(
        label,
        size,
        Figures.fixed(cost.millis, 1),
        Figures.fixed(cost.keptMegabytes, 1),
        Figures.fixed(cost.allocatedMegabytes, 1));
  }
}
