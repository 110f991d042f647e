package org.ordino.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/** Whether {@code work} ranks strategies as warm CPU time does, family by family. */
final class WorkSuite {
  /** Runs are capped by nodes, since a cap on work would tie them. This stops only the dearest. */
  private static final long MOST_WORK_PER_NODE = 40_000;

  private static final long LEAST_NANOS_PER_REPEAT = 2_000_000_000;

  /** One strategy's totals over a family. */
  private static final class Totals {
    final String line;
    final Plan plan;
    long nodes;
    long work;
    long nanos = Long.MAX_VALUE;

    Totals(String line) {
      this.line = line;
      plan = Strategy.parse(line).plan();
    }

    /** Keeps the least time of all rounds: noise only adds. */
    void measure(List<Network> networks, Limits limits) {
      nodes = 0;
      work = 0;
      long start = Gauges.threadNanos();
      for (Network network : networks) {
        var result = Solver.solve(network, plan, limits, 0);
        nodes += result.nodes();
        work += result.work();
      }
      nanos = Math.min(nanos, Gauges.threadNanos() - start);
    }

    double nanosPerUnit() {
      return (double) nanos / work;
    }
  }

  private WorkSuite() {}

  static void run(List<Sample> samples, Settings settings, PrintStream out) {
    Map<String, List<Network>> families = new LinkedHashMap<>();
    for (Sample sample : samples) {
      families
          .computeIfAbsent(sample.family(), family -> new ArrayList<>())
          .add(Network.compile(InstanceFiles.read(sample.file())));
    }
    Limits limits =
        Limits.NONE.withNodes(settings.nodes).withWork(MOST_WORK_PER_NODE * settings.nodes);
    TextTable table =
        new TextTable(
            "family", "strategies", "rank correlation", "ns per unit: least", "median", "most");
    families.forEach(
        (family, networks) -> {
          List<Totals> all = CatalogueSample.lines().stream().map(Totals::new).toList();
          // One round more than asked for warms the code; an easy family needs many more.
          long end = Gauges.threadNanos() + LEAST_NANOS_PER_REPEAT * settings.repeats;
          for (int round = 0; round <= settings.repeats || Gauges.threadNanos() < end; round++) {
            all.forEach(totals -> totals.measure(networks, limits));
          }
          table.row(summary(family, all));
          if (settings.verbose) {
            printEach(family, all, out);
          }
        });
    table.print(out);
  }

  private static List<String> summary(String family, List<Totals> all) {
    double correlation =
        Figures.rankCorrelation(
            all.stream().mapToDouble(totals -> (double) totals.work).toArray(),
            all.stream().mapToDouble(totals -> (double) totals.nanos).toArray());
    double[] rates = all.stream().mapToDouble(Totals::nanosPerUnit).sorted().toArray();
    return List.of(
        family,
        Integer.toString(all.size()),
        Figures.fixed(correlation, 3),
        Figures.fixed(rates[0], 2),
        Figures.fixed(Figures.median(Arrays.stream(rates)), 2),
        Figures.fixed(rates[rates.length - 1], 2));
  }

  private static void printEach(String family, List<Totals> all, PrintStream out) {
    TextTable table = new TextTable(family, "nodes", "work", "ms", "ns per unit");
    for (Totals totals : all) {
      table.row(
          totals.line,
          Long.toString(totals.nodes),
          Long.toString(totals.work),
          Figures.fixed(totals.nanos / 1e6, 2),
          Figures.fixed(totals.nanosPerUnit(), 2));
    }
    table.print(out);
    out.println();
  }
}
