package org.ordino.strategy.catalogue;

import java.util.function.Predicate;

/**
 * What an order offers to the parts that build on it.
 *
 * @param whyNoScores for the refusal of an order without scores
 * @param learns whether, with the given arguments, it learns from what a search finds. One that
 *     does not may still hold orders that do
 */
public record Abilities(Scores scores, String whyNoScores, Predicate<Arguments> learns) {
  /** Most orders have positive scores, and learn nothing. */
  static final Abilities PLAIN = new Abilities(Scores.POSITIVE, "", given -> false);

  /** What kind of number an order gives each variable. */
  public enum Scores {
    /** Never negative, so that they can be multiplied. */
    POSITIVE,
    SIGNED,
    /** The logarithms of positive scores. */
    LOGARITHMIC,
    /** Those of its first argument, whose ties it breaks. */
    OF_FIRST_ARGUMENT,
    NONE
  }
}
