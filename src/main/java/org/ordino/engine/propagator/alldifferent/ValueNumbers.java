package org.ordino.engine.propagator.alldifferent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Domain;

/** One numbering of the values of several variables, none of them wide. */
public final class ValueNumbers {
  private final int words;

  /** By position, then by index. */
  private final int[][] numbers;

  /** The union is that of {@link #union}. */
  public ValueNumbers(List<Indexing> indexings, Domain union) {
    words = (int) ((union.size() + Long.SIZE - 1) / Long.SIZE);
    numbers = new int[indexings.size()][];
    Map<Indexing, int[]> shared = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = shared.computeIfAbsent(indexings.get(i), indexing -> number(indexing, union));
    }
  }

  /** Every value that has an index, holes included. */
  public static Domain union(List<Indexing> indexings) {
    LongStream.Builder lows = LongStream.builder();
    LongStream.Builder highs = LongStream.builder();
    for (Indexing indexing : new LinkedHashSet<>(indexings)) {
      Domain domain = indexing.domain();
      Domain indexed = indexing.isByOffset() ? Domain.range(domain.min(), domain.max()) : domain;
      for (int r = 0; r < indexed.rangeCount(); r++) {
        lows.add(indexed.rangeLow(r));
        highs.add(indexed.rangeHigh(r));
      }
    }
    return Domain.union(lows.build().toArray(), highs.build().toArray());
  }

  private static int[] number(Indexing indexing, Domain union) {
    int[] numbers = new int[indexing.capacity()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = (int) union.countBelow(indexing.value(index));
    }
    return numbers;
  }

  /** The length of a set of numbers. */
  int words() {
    return words;
  }

  /** Writes the domain of x, at this position of the scope, as a set of numbers. */
  void read(Domains domains, int x, int position, long[] set) {
    int[] byIndex = numbers[position];
    int first = byIndex[0];
    Arrays.fill(set, 0);
    if (byIndex[byIndex.length - 1] - first >= byIndex.length) {
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        set[byIndex[a] >> 6] |= 1L << byIndex[a];
      }
      return;
    }
    for (int w = (byIndex.length - 1) >> 6; w >= 0; w--) {
      long word = domains.word(x, w);
      set[w + (first >> 6)] |= word << first;
      long carry = word >>> 1 >>> (63 - (first & 63));
      if (carry != 0) {
        set[w + (first >> 6) + 1] |= carry;
      }
    }
  }

  /** The index, at this position, of a number that it has. */
  int index(int position, int number) {
    int[] byIndex = numbers[position];
    int guess = number - byIndex[0];
    return guess < byIndex.length && byIndex[guess] == number
        ? guess
        : Arrays.binarySearch(byIndex, number);
  }
}
