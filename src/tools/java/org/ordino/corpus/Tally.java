package org.ordino.corpus;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ordino.corpus.Outcome.Verdict;

/** The runs so far, by folder. */
final class Tally {
  private final Map<String, List<Outcome>> byFolder = new TreeMap<>();
  private final List<Outcome> all = new ArrayList<>();

  void add(String file, Outcome outcome) {
    byFolder
        .computeIfAbsent(
            file.contains("/") ? file.substring(0, file.indexOf('/')) : ".",
            folder -> new ArrayList<>())
        .add(outcome);
    all.add(outcome);
  }

  boolean passes() {
    return count(all, Verdict.RIGHT) > 0
        && count(all, Verdict.WRONG) + count(all, Verdict.ERROR) == 0;
  }

  void print(PrintStream out) {
    out.println();
    byFolder.forEach((folder, outcomes) -> print(out, folder + "/", outcomes));
    print(out, "all", all);
  }

  private static void print(PrintStream out, String label, List<Outcome> outcomes) {
    long quick = outcomes.stream().filter(Outcome::quick).count();
    String verdicts =
        Arrays.stream(Verdict.values())
            .map(
                verdict -> count(outcomes, verdict) + " " + verdict.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    out.printf(
        Locale.ROOT,
        "%-13s %s; %d of %d (%.1f%%) finished within %d s%n",
        label,
        verdicts,
        quick,
        outcomes.size(),
        100.0 * quick / Math.max(1, outcomes.size()),
        Outcome.QUICK.toSeconds());
  }

  private static long count(List<Outcome> outcomes, Verdict verdict) {
    return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
  }
}
