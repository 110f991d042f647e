package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Default against default, by the time of the whole process. */
final class FamiliesSuite {
  private FamiliesSuite() {}

  static void run(
      List<Sample> samples, List<Contender> solvers, int seconds, Arena arena, PrintStream out)
      throws IOException, InterruptedException {
    List<Heat> heats = arena.race("families", samples, solvers, seconds, 0);
    List<String> headings = new ArrayList<>(List.of("family", "files"));
    solvers.forEach(solver -> headings.add(solver.name() + " solved"));
    solvers.forEach(solver -> headings.add(solver.name() + " MB"));
    solvers.stream().skip(1).forEach(solver -> headings.add(solver.name() + "/Ordino time"));
    TextTable table = new TextTable(headings);
    Map<String, List<Heat>> families = Heat.byFamily(heats);
    families.forEach((family, members) -> table.row(row(family, members, seconds)));
    table.row(row("all", heats, seconds));
    table.print(out);
    for (int s = 1; s < solvers.size(); s++) {
      int peer = s;
      String worst =
          Collections.min(
              families.keySet(),
              Comparator.comparingDouble(family -> speedUp(families.get(family), peer, seconds)));
      out.printf(
          "Ordino is %s times as fast as %s in the geometric mean, and %s times on its worst family, %s.%n",
          Figures.fixed(speedUp(heats, peer, seconds), 2),
          solvers.get(peer).name(),
          Figures.fixed(speedUp(families.get(worst), peer, seconds), 2),
          worst);
    }
  }

  private static List<String> row(String label, List<Heat> heats, int seconds) {
    List<String> solved = new ArrayList<>();
    List<String> memory = new ArrayList<>();
    List<String> ratios = new ArrayList<>();
    for (int s = 0; s < heats.get(0).attempts().size(); s++) {
      int solver = s;
      List<Attempt> attempts = heats.stream().map(heat -> heat.attempts().get(solver)).toList();
      solved.add(Long.toString(attempts.stream().filter(Attempt::solved).count()));
      memory.add(
          Figures.fixed(Figures.greatest(attempts.stream().mapToDouble(Attempt::megabytes)), 0));
      if (s > 0) {
        ratios.add(Figures.fixed(speedUp(heats, s, seconds), 2));
      }
    }
    return Stream.of(List.of(label, Integer.toString(heats.size())), solved, memory, ratios)
        .flatMap(List::stream)
        .toList();
  }

  /** An unsolved file costs the limit. One that the peer refuses says nothing of its speed. */
  static double speedUp(List<Heat> heats, int peer, int limit) {
    return Figures.geometricMean(
        heats.stream()
            .filter(heat -> !heat.attempts().get(peer).failed())
            .mapToDouble(
                heat -> heat.attempts().get(peer).secondsOr(limit) / heat.ours().secondsOr(limit)));
  }
}
