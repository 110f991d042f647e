package org.ordino.evaluation.checkpoint;

import static org.ordino.evaluation.checkpoint.Leb128.count;
import static org.ordino.evaluation.checkpoint.Leb128.number;
import static org.ordino.evaluation.checkpoint.Leb128.put;
import static org.ordino.evaluation.checkpoint.Leb128.upTo;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ordino.evaluation.Outcome;

/**
 * One record of a journal, and its bytes, which docs/long-runs.md describes.
 *
 * @param value a reading, a generation's number, or the format that carried outcomes came from
 * @param leaders a generation's leading strategies; none if they are those of the one before
 */
record JournalEntry(
    Kind kind, long millisUsed, long value, List<Keyed> outcomes, List<String> leaders) {
  enum Kind {
    OUTCOMES,
    READING,
    GENERATION,
    FINISHED,
    /** Outcomes that were taken over from an earlier release's checkpoint. */
    CARRIED
  }

  /** An outcome, and its run's key. */
  record Keyed(long key, Outcome outcome) {}

  // Stored by position in this list.
  private static final List<Kind> KINDS =
      List.of(Kind.OUTCOMES, Kind.READING, Kind.GENERATION, Kind.FINISHED, Kind.CARRIED);

  /** Whether a replay takes it. */
  boolean isStep() {
    return kind != Kind.FINISHED && kind != Kind.CARRIED;
  }

  byte[] bytes(boolean withTimes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    put(out, KINDS.indexOf(kind), millisUsed, value);
    for (Keyed keyed : outcomes) {
      put(out, keyed.key());
      OutcomeBytes.write(out, keyed.outcome(), withTimes);
    }
    for (String line : leaders) {
      put(out, line.length());
      line.chars().forEach(character -> put(out, character));
    }
    return out.toByteArray();
  }

  /** Empty if the bytes are not those of an entry. */
  static Optional<JournalEntry> of(byte[] bytes, int format) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      Kind kind = KINDS.get((int) upTo(KINDS.size() - 1, in));
      long millisUsed = upTo(Long.MAX_VALUE / 2_000_000, in);
      long value = number(in);
      List<Keyed> outcomes = new ArrayList<>();
      List<String> leaders = new ArrayList<>();
      while (in.hasRemaining()) {
        switch (kind) {
          case OUTCOMES, CARRIED -> {
            long key = format == 1 ? value + upTo(Integer.MAX_VALUE, in) : number(in);
            outcomes.add(new Keyed(key, OutcomeBytes.read(in)));
          }
          case GENERATION -> leaders.add(line(in));
          case READING, FINISHED -> throw new IllegalArgumentException("bytes left over");
        }
      }
      return Optional.of(new JournalEntry(kind, millisUsed, value, outcomes, leaders));
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static String line(ByteBuffer in) {
    StringBuilder line = new StringBuilder();
    for (long left = count(in); left > 0; left--) {
      line.append((char) upTo(Character.MAX_VALUE, in));
    }
    return line.toString();
  }
}
