package org.ordino.learning.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ordino.io.Json;
import org.ordino.problem.InputException;

/**
 * The time that a training may take, and the cuts that it must repeat.
 *
 * @param nanos the time allowed, reading aside
 * @param nanosSpent what choosing the objective took of that
 * @param cuts where an earlier training's budget cut it short
 * @param earlier the record of the model that a resumed training left, if it left one
 */
public record Budget(long nanos, long nanosSpent, Cutoffs cuts, Optional<Json> earlier) {
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, 0, Cutoffs.NONE, Optional.empty());
  }

  public static Budget of(Duration time) {
    return new Budget(TimeUnit.NANOSECONDS.convert(time), 0, Cutoffs.NONE, Optional.empty());
  }

  public Budget after(long spent, Cutoffs repeated, Optional<Json> record) {
    return new Budget(nanos, spent, repeated, record);
  }

  boolean isLimited() {
    return nanos != Long.MAX_VALUE;
  }

  /**
   * The cuts of the earlier model, if it was chosen at this very point of this very training. A
   * checkpoint ends where learning does, so that it can be made longer, and does not hold them.
   */
  public Optional<Cutoffs> cutsOfEarlier(Json method) {
    try {
      return earlier
          .filter(record -> isLimited() && record.find("interrupted").isEmpty())
          .filter(record -> startsWith(record, method))
          .map(
              record ->
                  record.find("cuts").map(Json::asString).map(Cutoffs::parse).orElse(Cutoffs.NONE));
    } catch (InputException edited) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(Json record, Json method) {
    return method.members().entrySet().stream()
        .allMatch(
            member ->
                record
                    .find(member.getKey())
                    .filter(value -> value.oneLine().equals(member.getValue().oneLine()))
                    .isPresent());
  }
}
