package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.regular.AutomatonLayer;
import org.ordino.engine.propagator.regular.LayeredAutomaton;
import org.ordino.engine.propagator.regular.LongWordAutomaton;
import org.ordino.engine.propagator.regular.WordAutomaton;
import org.ordino.engine.propagator.regular.WordAutomaton.Move;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Automaton;
import org.ordino.problem.Automaton.Transition;
import org.ordino.problem.Domain;
import org.ordino.problem.Regular;

/** Compiles regular and mdd. Constraints with one automaton and like domains share their data. */
final class RegularCompiler {
  /** Past this many moves at each position, it pays to keep track of the live transitions. */
  private static final int MOST_MOVES = 96;

  /** Up to this length, two sweeps without a branch cost less than following the changes. */
  private static final int LONGEST_SWEPT = 48;

  private record Alphabet(Automaton automaton, Indexing indexing) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Alphabet that
          && automaton.equals(that.automaton)
          && indexing.equals(that.indexing);
    }

    @Override
    public int hashCode() {
      return 31 * automaton.hashCode() + indexing.hashCode();
    }
  }

  private record Word(Automaton automaton, List<Indexing> indexings) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Word that
          && automaton.equals(that.automaton)
          && indexings.equals(that.indexings);
    }

    @Override
    public int hashCode() {
      return 31 * automaton.hashCode() + indexings.hashCode();
    }
  }

  private final NetworkBuilder builder;
  private final Map<Alphabet, Move[]> sharedMoves = new HashMap<>();
  private final Map<Word, AutomatonLayer[]> sharedLayers = new HashMap<>();

  RegularCompiler(NetworkBuilder builder) {
    this.builder = builder;
  }

  void compile(Regular regular) {
    Automaton automaton = regular.automaton();
    int[] scope = builder.distinctVariablesFor(regular.terms());
    Domain alphabet = automaton.alphabet();
    for (int x : scope) {
      if (Indexing.isTooWide(builder.variables().domain(x))
          && alphabet.size() <= automaton.transitions().size()) {
        builder.variables().restrictToListed(x, alphabet);
      }
    }
    Word word = new Word(automaton, builder.variables().indexings(scope));
    if (!postOnWords(scope, word)) {
      AutomatonLayer[] layers = sharedLayers.computeIfAbsent(word, this::unroll);
      builder.post(store -> new LayeredAutomaton(store, scope, layers, automaton));
    }
  }

  private boolean postOnWords(int[] scope, Word word) {
    Automaton automaton = word.automaton();
    if (automaton.stateCount() > Long.SIZE) {
      return false;
    }
    Move[][] moves = new Move[scope.length][];
    for (int i = 0; i < scope.length; i++) {
      Indexing indexing = word.indexings().get(i);
      if (!indexing.isNarrow()) {
        return false;
      }
      moves[i] = sharedMoves.computeIfAbsent(new Alphabet(automaton, indexing), this::movesOf);
      if (moves[i].length > MOST_MOVES) {
        return false;
      }
    }
    long finalStates = 0;
    for (int state = 0; state < automaton.stateCount(); state++) {
      finalStates |= automaton.isFinal(state) ? 1L << state : 0;
    }
    long finals = finalStates;
    long start = 1L << automaton.start();
    builder.post(
        scope.length > LONGEST_SWEPT
            ? store -> new LongWordAutomaton(store, scope, moves, start, finals)
            : store -> new WordAutomaton(store, scope, moves, start, finals));
    return true;
  }

  private Move[] movesOf(Alphabet alphabet) {
    Indexing indexing = alphabet.indexing();
    // By distance, then by index: the source states.
    Map<Integer, long[]> sources = new TreeMap<>();
    for (Transition transition : alphabet.automaton().transitions()) {
      builder.meter().charge(100);
      long[] byIndex =
          sources.computeIfAbsent(
              (transition.target() - transition.source()) & 63, d -> new long[indexing.capacity()]);
      int end = indexing.ceilingIndex(transition.high() + 1);
      for (int index = indexing.ceilingIndex(transition.low()); index < end; index++) {
        byIndex[index] |= 1L << transition.source();
      }
    }
    List<Move> moves = new ArrayList<>();
    for (Map.Entry<Integer, long[]> entry : sources.entrySet()) {
      long[] byIndex = entry.getValue();
      for (int first = 0; first < byIndex.length; first++) {
        long states = byIndex[first];
        if (states != 0) {
          moves.add(new Move(states, entry.getKey(), takeIndexes(byIndex, states)));
        }
      }
    }
    return moves.toArray(new Move[0]);
  }

  /** The indexes that have just these states, which are then cleared. */
  private static long takeIndexes(long[] byIndex, long states) {
    long indexes = 0;
    for (int index = 0; index < byIndex.length; index++) {
      if (byIndex[index] == states) {
        indexes |= 1L << index;
        byIndex[index] = 0;
      }
    }
    return indexes;
  }

  private AutomatonLayer[] unroll(Word word) {
    List<Indexing> indexings = word.indexings();
    AutomatonLayer[] layers = new AutomatonLayer[indexings.size()];
    int[] earlier = {};
    int[] states = {word.automaton().start()};
    for (int i = 0; i < layers.length; i++) {
      // Most automata soon reach the same states at every position.
      if (i > 0
          && indexings.get(i).equals(indexings.get(i - 1))
          && Arrays.equals(earlier, states)) {
        layers[i] = layers[i - 1];
        continue;
      }
      layers[i] = layer(word.automaton(), states, indexings.get(i));
      earlier = states;
      states = layers[i].reachedStates();
    }
    return layers;
  }

  private AutomatonLayer layer(Automaton automaton, int[] states, Indexing indexing) {
    Domain domain = indexing.domain();
    List<Transition> usable = new ArrayList<>();
    for (int state : states) {
      for (Transition transition : automaton.transitionsFrom(state)) {
        builder.meter().charge(50);
        if (domain.countBelow(transition.high() + 1) > domain.countBelow(transition.low())) {
          usable.add(transition);
        }
      }
    }
    return new AutomatonLayer(usable, indexing);
  }
}
