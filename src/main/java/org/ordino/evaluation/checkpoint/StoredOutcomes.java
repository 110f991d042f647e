package org.ordino.evaluation.checkpoint;

import java.io.IOException;
import java.util.Optional;
import org.ordino.evaluation.checkpoint.JournalEntry.Kind;

/**
 * The outcomes that are looked up by their runs' keys, in any order: all of a comparison's, and
 * those that a training carried over. Each has a record of its own, and stays on disk until asked.
 */
final class StoredOutcomes {
  private final Journal journal;
  private final OutcomeIndex index = new OutcomeIndex();

  StoredOutcomes(Journal journal) {
    this.journal = journal;
  }

  void index(Contents contents, boolean all) throws IOException {
    Journal.Reader reader = contents.records(journal);
    long position = reader.position();
    for (Optional<JournalEntry> next = reader.next(); next.isPresent(); next = reader.next()) {
      JournalEntry entry = next.get();
      if (!all && entry.kind() != Kind.CARRIED) {
        return;
      }
      if (entry.outcomes().size() == 1) {
        index.add(entry.outcomes().get(0).key(), position);
      }
      position = reader.position();
    }
  }

  int size() {
    return index.size();
  }

  Optional<JournalEntry> find(long key) throws IOException {
    long position = index.positionOf(key);
    return position == OutcomeIndex.ABSENT
        ? Optional.empty()
        : journal.recordsFrom(position, Header.FORMAT).next();
  }
}
