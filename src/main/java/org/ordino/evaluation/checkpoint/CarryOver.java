package org.ordino.evaluation.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a training keeps of a checkpoint that this release cannot replay, and what it must redo.
 *
 * @param saved the lines of the models that it left
 */
record CarryOver(Contents old, List<String> saved) {
  /** What the old training itself started from stays, in case it had not got as far again. */
  List<String> starts() {
    return Stream.of(saved, old.leaders(), old.header().starts())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  List<String> inWords(int carried) {
    List<String> notes = new ArrayList<>();
    notes.add("kept: its settings; " + outcomes(carried) + "; " + start() + ".");
    notes.add(
        String.format(
            Locale.ROOT,
            "to redo: the remaining runs of screening, the baselines and the generations, from the first. The %,d that"
                + " had ended, and the %.1f s used, do not count against --generations or --budget.",
            old.generations(),
            (double) old.millisUsed() / 1000));
    for (String line : starts()) {
      if (Header.parsed(line).isEmpty()) {
        notes.add("warning: this release cannot read one start, and goes on without it: " + line);
      }
    }
    return notes;
  }

  private String outcomes(int carried) {
    if (FormatOneCounts.mayApply(old.header())) {
      return String.format(
          Locale.ROOT,
          "%,d outcomes, used where a whole batch is asked for again, but not for an optimisation or a wide domain, whose counts have changed",
          carried);
    }
    return old.header().release().counts() == Release.COUNTS
        ? String.format(
            Locale.ROOT, "%,d outcomes, which answer any run that is asked for again", carried)
        : String.format(
            Locale.ROOT,
            "none of its %,d outcomes, since this release's solver counts differently and the"
                + " two cannot be ranked together",
            old.runs());
  }

  private String start() {
    int leaders = starts().size() - (int) saved.stream().distinct().count();
    List<String> sources = new ArrayList<>();
    if (!saved.isEmpty()) {
      sources.add("the saved model");
    }
    if (leaders > 0) {
      sources.add(leaders == 1 ? "1 leading strategy" : leaders + " leading strategies");
    }
    return sources.isEmpty()
        ? "no start, since it left no model"
        : String.join(" and ", sources) + " as its start";
  }
}
