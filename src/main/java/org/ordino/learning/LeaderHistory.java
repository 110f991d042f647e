package org.ordino.learning;

import java.util.SortedMap;
import java.util.TreeMap;
import org.ordino.strategy.Strategy;

/** A learner's leader at its first generation, its latest, and a few evenly spaced between. */
final class LeaderHistory {
  static final int MOST = 16;

  private final TreeMap<Integer, Strategy> kept = new TreeMap<>();
  private int stride = 1;

  /** To be told of each generation in turn. */
  void add(int generation, Strategy leader) {
    kept.keySet().removeIf(this::isOffStride);
    if (kept.size() == MOST) {
      stride *= 2;
      kept.keySet().removeIf(this::isOffStride);
    }
    kept.put(generation, leader);
  }

  private boolean isOffStride(int generation) {
    return generation != 1 && generation % stride != 0;
  }

  SortedMap<Integer, Strategy> byGeneration() {
    return new TreeMap<>(kept);
  }
}
