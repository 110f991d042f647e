package org.ordino.evaluation.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.checkpoint.JournalEntry.Keyed;
import org.ordino.evaluation.checkpoint.JournalEntry.Kind;
import org.ordino.io.FileErrors;

/**
 * Replaces another release's checkpoint by one of this release, with the outcomes that still apply.
 * The old file is copied first, and each file gets its name by a rename once it is whole on disk.
 * So a kill at any moment leaves the old bytes under one name or both.
 *
 * @param journal the new file, locked
 * @param aside where the old one is now
 */
record Migration(Journal journal, Path aside) {
  /**
   * Bounds a training's index. The earliest are taken: screening, baselines and a first population
   * are what another learner asks for again.
   */
  static final int MOST_CARRIED = 500_000;

  private static final int BYTES_PER_WRITE = 1 << 16;

  static Migration of(Path file, Journal old, Contents contents, Header header, boolean timed) {
    Path temporary = Path.of(file + ".tmp");
    Path aside = OldCopies.forMigration(file, old, temporary);
    Journal fresh = Journal.lock(temporary);
    try {
      try {
        fresh.cutAt(0);
        fresh.write(0, header.bytes());
        if (timed || contents.header().isCurrent() || FormatOneCounts.mayApply(contents.header())) {
          carry(old, contents, fresh, timed);
        }
        fresh.sync();
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        return new Migration(fresh, aside);
      } catch (IOException e) {
        fresh.close();
        Files.deleteIfExists(temporary);
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** One that counted nothing met a deadline or a full heap, which says nothing of its run. */
  private static boolean wasMade(Outcome outcome) {
    return outcome.result().complete() || outcome.result().work() > 0;
  }

  private static void carry(Journal old, Contents contents, Journal fresh, boolean timed)
      throws IOException {
    OutcomeIndex seen = new OutcomeIndex();
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    Journal.Reader reader = contents.records(old);
    long millis = timed ? contents.millisUsed() : 0;
    for (Optional<JournalEntry> next = reader.next(); next.isPresent(); next = reader.next()) {
      JournalEntry entry = next.get();
      long format = entry.kind() == Kind.CARRIED ? entry.value() : contents.header().format();
      for (Keyed keyed : entry.outcomes()) {
        boolean applies = timed || (seen.size() < MOST_CARRIED && wasMade(keyed.outcome()));
        if (applies && seen.add(keyed.key(), reader.position())) {
          JournalEntry carried =
              new JournalEntry(Kind.CARRIED, millis, format, List.of(keyed), List.of());
          pending.writeBytes(Journal.framed(carried.bytes(timed)));
        }
      }
      if (pending.size() >= BYTES_PER_WRITE) {
        fresh.write(fresh.size(), pending.toByteArray());
        pending.reset();
      }
    }
    fresh.write(fresh.size(), pending.toByteArray());
  }
}
