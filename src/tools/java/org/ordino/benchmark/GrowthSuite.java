package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How the way to a first solution grows between two files of one kind, named as KIND-SIZE. */
final class GrowthSuite {
  private GrowthSuite() {}

  static void run(List<Sample> samples, Contender solver, int seconds, Arena arena, PrintStream out)
      throws IOException, InterruptedException {
    Map<String, List<Heat>> kinds = new TreeMap<>();
    for (Heat heat : arena.race("growth", samples, List.of(solver), seconds, 2)) {
      kinds
          .computeIfAbsent(
              heat.sample().name().replaceFirst("-\\d+\\..*", ""), kind -> new ArrayList<>())
          .add(heat);
    }
    TextTable table =
        new TextTable("kind", "larger's seconds", "MB", "growth of the file", "of the work");
    for (Map.Entry<String, List<Heat>> kind : kinds.entrySet()) {
      List<Heat> bySize =
          kind.getValue().stream().sorted(Comparator.comparingDouble(GrowthSuite::bytes)).toList();
      Heat smaller = bySize.get(0);
      Heat larger = bySize.get(bySize.size() - 1);
      Attempt attempt = larger.ours();
      boolean solved = attempt.claim().hasAnswer();
      table.row(
          kind.getKey(),
          solved ? Figures.fixed(attempt.seconds(), 2) : "unsolved",
          Figures.fixed(attempt.megabytes(), 0),
          Figures.fixed(bytes(larger) / bytes(smaller), 1),
          solved ? Figures.fixed(attempt.claim().work() / smaller.ours().claim().work(), 1) : "-");
    }
    table.print(out);
  }

  private static double bytes(Heat heat) {
    return (double) heat.sample().file().toFile().length();
  }
}
