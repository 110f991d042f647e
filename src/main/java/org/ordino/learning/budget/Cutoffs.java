package org.ordino.learning.budget;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ordino.problem.InputException;

/**
 * How many batches of runs each phase had finished when the budget cut it short. With the number of
 * generations, this is all that the clock decides, so a training that is given both needs no clock.
 */
public final class Cutoffs {
  public static final Cutoffs NONE = new Cutoffs(Map.of());

  /** The budget ran out before a generation ended. */
  public static final Cutoffs NOTHING_LEARNED = NONE.with(Phase.LEARNING, 0);

  private static final Pattern CUT = Pattern.compile("([a-z]+)=(\\d{1,9})");
  private static final List<Phase> REPEATABLE =
      List.of(Phase.SCREENING, Phase.BASELINES, Phase.LEARNING, Phase.VALIDATION, Phase.WORTH);

  private final Map<Phase, Integer> batches = new EnumMap<>(Phase.class);

  private Cutoffs(Map<Phase, Integer> batches) {
    this.batches.putAll(batches);
  }

  /** Reads what {@link #toString} wrote. */
  public static Cutoffs parse(String text) {
    Cutoffs cuts = NONE;
    for (String part : text.split(",", -1)) {
      Matcher cut = CUT.matcher(part.strip());
      Phase phase =
          REPEATABLE.stream()
              .filter(each -> cut.matches() && each.toString().equals(cut.group(1)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--cuts cannot read '%s'. Copy it from the model, as in validation=12,worth=3."
                              .formatted(part)));
      cuts = cuts.with(phase, Integer.parseInt(cut.group(2)));
    }
    return cuts;
  }

  Cutoffs with(Phase phase, int finished) {
    Cutoffs more = new Cutoffs(batches);
    more.batches.put(phase, finished);
    return more;
  }

  public boolean has(Phase phase) {
    return batches.containsKey(phase);
  }

  public int batchesAllowed(Phase phase) {
    return batches.getOrDefault(phase, Integer.MAX_VALUE);
  }

  public boolean isEmpty() {
    return batches.isEmpty();
  }

  @Override
  public String toString() {
    return batches.entrySet().stream()
        .map(cut -> cut.getKey() + "=" + cut.getValue())
        .collect(Collectors.joining(","));
  }
}
