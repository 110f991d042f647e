package org.ordino.learning.contract;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordino.strategy.Strategy;

/** A learner's results after 1, 2, 4, 8 and so on generations, in case a later one has strayed. */
public final class Milestones {
  private final Archive<Strategy> kept = new Archive<>(2);

  public void reach(int generations, Supplier<Strategy> result) {
    if (Integer.bitCount(generations) == 1) {
      kept.add(result.get());
    }
  }

  /** The given strategies and then the last two milestones, each once. */
  public List<Strategy> behind(Strategy... latest) {
    return Stream.concat(Stream.of(latest), kept.list().stream()).distinct().toList();
  }
}
