package org.ordino.evaluation.checkpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.checkpoint.JournalEntry.Keyed;
import org.ordino.evaluation.checkpoint.JournalEntry.Kind;

/** Takes what outcomes it can from a checkpoint, without their solutions, and adds the others. */
record ReplayingEvaluator(
    CheckpointFile checkpoint, RunKeys runKeys, FormatOneCounts formatOne, Evaluator solver)
    implements Evaluator {
  /** How much solving a kill may lose, where runs are not kept one by one. */
  private static final long MOST_NANOS_UNWRITTEN = 100_000_000;

  /** Counts outcomes and the steps of their traces. */
  private static final int MOST_PER_RECORD = 4096;

  @Override
  public List<Outcome> evaluate(List<Run> runs, IntConsumer onFinished) {
    if (!checkpoint.isKeeping()) {
      return solver.evaluate(runs, onFinished);
    }
    Batch batch = new Batch(runs);
    batch.replay();
    batch.lookUp();
    int[] open = IntStream.range(0, runs.size()).filter(i -> batch.outcomes[i] == null).toArray();
    int known = runs.size() - open.length;
    if (known > 0) {
      onFinished.accept(known);
    }
    if (open.length > 0) {
      List<Outcome> fresh =
          solver.evaluate(
              IntStream.of(open).mapToObj(runs::get).toList(),
              count -> onFinished.accept(known + count),
              (outcome, k) -> batch.add(open[k], outcome));
      for (int k = 0; k < open.length; k++) {
        batch.add(open[k], fresh.get(k));
      }
    }
    batch.write();
    return List.of(batch.outcomes);
  }

  @Override
  public void survey(List<Instance> instances) {
    solver.survey(instances);
  }

  private final class Batch {
    private final List<Run> runs;
    private final long[] keys;
    private final Outcome[] outcomes;
    private final List<Keyed> unwritten = new ArrayList<>();
    private long nanosUnwritten;
    private long sizeUnwritten;

    Batch(List<Run> runs) {
      this.runs = runs;
      keys = runKeys.of(runs);
      outcomes = new Outcome[runs.size()];
    }

    void replay() {
      if (!checkpoint.isReplaying()) {
        return;
      }
      Map<Long, Integer> open = new HashMap<>();
      IntStream.range(0, keys.length).forEach(i -> open.put(keys[i], i));
      while (!open.isEmpty() && checkpoint.isReplaying()) {
        for (Keyed keyed : checkpoint.replay(Kind.OUTCOMES).outcomes()) {
          Integer index = open.remove(keyed.key());
          if (index == null) {
            throw new Diverged();
          }
          outcomes[index] = keyed.outcome();
        }
      }
    }

    void lookUp() {
      if (checkpoint.storedCount() == 0) {
        return;
      }
      long digest = runKeys.formatOneDigest(runs);
      if (checkpoint.isTimed()) {
        lookUpTimed(digest);
        return;
      }
      // Written again, so that a replay finds every outcome of the batch in its place.
      for (int i = 0; i < keys.length; i++) {
        Optional<JournalEntry> found = outcomes[i] == null ? stored(i, digest) : Optional.empty();
        if (found.isPresent()
            && (found.get().value() > 1 || formatOne.applyTo(runs.get(i).instance()))) {
          add(i, found.get().outcomes().get(0).outcome());
        }
      }
    }

    private Optional<JournalEntry> stored(int index, long formatOneDigest) {
      return checkpoint.stored(keys[index]).or(() -> checkpoint.stored(formatOneDigest + index));
    }

    private void lookUpTimed(long digest) {
      EarlierRuns earlier = new EarlierRuns(runs);
      int count = 0;
      for (int i = 0; i < keys.length; i++) {
        Optional<JournalEntry> found = stored(i, digest);
        if (found.isPresent()) {
          count++;
          outcomes[i] = found.get().outcomes().get(0).outcome();
          if (found.get().kind() == Kind.CARRIED) {
            earlier.add(runs.get(i), found.get().value() > 1);
          }
        }
      }
      earlier.inWords().ifPresent(checkpoint::remark);
      if (count < checkpoint.storedCount()) {
        checkpoint.remark(
            "%s of the checkpoint's runs match none that is asked for now, as when other instances are left out. They stay in the file."
                .formatted(checkpoint.storedCount() - count));
      }
    }

    synchronized void add(int index, Outcome outcome) {
      if (outcomes[index] != null) {
        return;
      }
      unwritten.add(new Keyed(keys[index], outcome));
      outcomes[index] = outcome;
      nanosUnwritten += outcome.time().toNanos();
      sizeUnwritten += 1 + outcome.result().trace().steps().size();
      if (checkpoint.isTimed()
          || nanosUnwritten >= MOST_NANOS_UNWRITTEN
          || sizeUnwritten >= MOST_PER_RECORD) {
        write();
      }
    }

    synchronized void write() {
      if (!unwritten.isEmpty()) {
        checkpoint.append(Kind.OUTCOMES, 0, unwritten, List.of());
        unwritten.clear();
        nanosUnwritten = 0;
        sizeUnwritten = 0;
      }
    }
  }
}
