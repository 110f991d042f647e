package org.ordino.benchmark;

import java.io.PrintStream;
import java.util.List;
import org.ordino.engine.Network;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/** Bytes allocated per node: the difference between a search and the same one taken further. */
final class AllocationSuite {
  private static final int FURTHER = 10;

  private record Usage(long nodes, long bytes) {}

  private AllocationSuite() {}

  static void run(int nodes, PrintStream out) {
    TextTable table = new TextTable("path", "strategy", "nodes", "bytes", "bytes per node");
    measure("dense (50 variables)", 50, nodes, table);
    measure("general (140 variables)", 140, nodes, table);
    table.print(out);
  }

  private static void measure(String path, int variables, int nodes, TextTable table) {
    Network network = Network.compile(Generated.modelRb(variables, false).instance(1, 0));
    for (String strategy : List.of("dom/wdeg", "default")) {
      Plan plan = Strategy.parse(strategy).on(network).plan();
      // The first search also loads classes.
      Usage unused = search(network, plan, nodes);
      Usage shorter = search(network, plan, nodes);
      Usage longer = search(network, plan, (1L + FURTHER) * nodes);
      long furtherNodes = longer.nodes - shorter.nodes;
      long bytes = longer.bytes - shorter.bytes;
      table.row(
          path,
          strategy,
          Long.toString(furtherNodes),
          Long.toString(bytes),
          Figures.fixed((double) bytes / furtherNodes, 3));
    }
  }

  private static Usage search(Network network, Plan plan, long nodes) {
    long before = Gauges.allocatedBytes();
    long visited = Solver.solve(network, plan, Limits.NONE.withNodes(nodes), 0).nodes();
    return new Usage(visited, Gauges.allocatedBytes() - before);
  }
}
