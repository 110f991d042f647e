package org.ordino.evaluation.checkpoint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ordino.evaluation.checkpoint.JournalEntry.Kind;

/**
 * What one pass over a journal finds.
 *
 * @param start where the records begin
 * @param end where the last whole one ends
 * @param steps how many records a replay takes
 * @param runs the outcomes that it holds, those carried aside
 * @param carried the outcomes that it took over from an earlier release
 * @param leaders those of the last generation that ended
 */
record Contents(
    Header header,
    long start,
    long end,
    long steps,
    long runs,
    long carried,
    long generations,
    List<String> leaders,
    long millisUsed,
    boolean finished) {

  /** Empty if not even the header is whole. */
  static Optional<Contents> of(Journal journal, Path file) throws IOException {
    Optional<Header.Stored> stored = Header.read(journal.from(0), file);
    if (stored.isEmpty()) {
      return Optional.empty();
    }
    Header header = stored.get().header();
    long start = stored.get().length();
    Journal.Reader reader = journal.recordsFrom(start, header.format());
    long steps = 0;
    long runs = 0;
    long carried = 0;
    long generations = 0;
    List<String> leaders = List.of();
    long millisUsed = 0;
    boolean finished = false;
    for (Optional<JournalEntry> next = reader.next(); next.isPresent(); next = reader.next()) {
      JournalEntry entry = next.get();
      finished = entry.kind() == Kind.FINISHED;
      steps += entry.isStep() ? 1 : 0;
      runs += entry.kind() == Kind.OUTCOMES ? entry.outcomes().size() : 0;
      carried += entry.kind() == Kind.CARRIED ? entry.outcomes().size() : 0;
      generations += entry.kind() == Kind.GENERATION ? 1 : 0;
      leaders = entry.leaders().isEmpty() ? leaders : entry.leaders();
      millisUsed = entry.millisUsed();
    }
    return Optional.of(
        new Contents(
            header,
            start,
            reader.position(),
            steps,
            runs,
            carried,
            generations,
            leaders,
            millisUsed,
            finished));
  }

  Journal.Reader records(Journal journal) {
    return journal.recordsFrom(start, header.format());
  }

  boolean holdsAnything() {
    return steps > 0 || carried > 0 || !header.starts().isEmpty();
  }
}
