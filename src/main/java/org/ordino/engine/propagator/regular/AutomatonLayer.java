package org.ordino.engine.propagator.regular;

import java.util.Arrays;
import java.util.List;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Automaton.Transition;

/** The transitions that one position of a word can take, in the terms of its variable. */
public final class AutomatonLayer {
  final int[] sources;
  final int[] targets;

  // Indexes, or values for a wide variable.
  final long[] lows;
  final long[] highs;

  /** Each transition allows some value of the indexing. */
  public AutomatonLayer(List<Transition> transitions, Indexing indexing) {
    sources = new int[transitions.size()];
    targets = new int[sources.length];
    lows = new long[sources.length];
    highs = new long[sources.length];
    for (int t = 0; t < sources.length; t++) {
      Transition transition = transitions.get(t);
      sources[t] = transition.source();
      targets[t] = transition.target();
      lows[t] = indexing.isWide() ? transition.low() : indexing.ceilingIndex(transition.low());
      highs[t] =
          indexing.isWide() ? transition.high() : indexing.ceilingIndex(transition.high() + 1) - 1;
    }
  }

  /** The states that it leads to, in increasing order. */
  public int[] reachedStates() {
    int[] states = targets.clone();
    Arrays.sort(states);
    int count = 0;
    for (int state : states) {
      if (count == 0 || states[count - 1] != state) {
        states[count++] = state;
      }
    }
    return Arrays.copyOf(states, count);
  }
}
