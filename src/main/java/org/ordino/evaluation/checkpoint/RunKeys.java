package org.ordino.evaluation.checkpoint;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Run;
import org.ordino.strategy.Strategy;

/** Sixty-four bits that tell a run from any other on the same instances. Part of the format. */
final class RunKeys {
  private final Map<Instance, Integer> positions = new HashMap<>();
  private final Map<Strategy, String> spellings;

  // Writing a strategy out can take longer than a run of it.
  private final Map<Strategy, Long> strategies = new WeakHashMap<>();

  /** A strategy is known by its line: the one in {@code spellings}, if it is there. */
  RunKeys(List<Instance> instances, Map<Strategy, String> spellings) {
    this.spellings = spellings;
    instances.forEach(instance -> positions.putIfAbsent(instance, positions.size()));
  }

  /** A run that the batch repeats has a key for each time, since their times differ. */
  long[] of(List<Run> batch) {
    MessageDigest digest = Fingerprint.digest();
    Map<Long, Integer> seen = new HashMap<>();
    long[] keys = new long[batch.size()];
    for (int i = 0; i < keys.length; i++) {
      Run run = batch.get(i);
      digest.update(fields(run, run.timeout().map(TimeUnit.NANOSECONDS::convert).orElse(-1L)));
      long key = Fingerprint.of(digest);
      keys[i] = key + seen.merge(key, 1, Integer::sum) - 1;
    }
    return keys;
  }

  /** Format 1 knew a run only by its position in a batch: its key is that plus this digest. */
  long formatOneDigest(List<Run> batch) {
    MessageDigest digest = Fingerprint.digest();
    for (Run run : batch) {
      digest.update(fields(run, run.timeout().map(Duration::toSeconds).orElse(-1L)));
    }
    return Fingerprint.of(digest);
  }

  private byte[] fields(Run run, long timeout) {
    return ByteBuffer.allocate(8 * Long.BYTES)
        .putLong(strategies.computeIfAbsent(run.strategy(), this::fingerprint))
        .putLong(Objects.requireNonNull(positions.get(run.instance())))
        .putLong(run.seed())
        .putLong(run.limits().nodes())
        .putLong(run.limits().checks())
        .putLong(run.limits().work())
        .putLong(timeout)
        .putLong(run.exhaustive() ? 1 : 0)
        .array();
  }

  private long fingerprint(Strategy strategy) {
    return Fingerprint.of(spellings.getOrDefault(strategy, strategy.toString()));
  }
}
