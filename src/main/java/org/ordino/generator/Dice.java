package org.ordino.generator;

/**
 * SplitMix64 (Steele, Lea and Flood 2014). It is written out because a recipe must give the same
 * instances for ever, and the JDK does not promise how its generators draw below a bound.
 */
final class Dice {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** A seed unrelated to the given one, and different for each key. */
  static long derive(long seed, long key) {
    return mix(mix(seed + GAMMA) + key * GAMMA);
  }

  private static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  long next() {
    state += GAMMA;
    return mix(state);
  }

  /** Uniform on [0, 1). */
  double fraction() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** Uniform, both ends included. */
  long between(long least, long greatest) {
    return least + below(greatest - least + 1);
  }

  /** Exactly uniform on 0..bound-1, nearly always without a division (Lemire 2019). */
  long below(long bound) {
    while (true) {
      long bits = next() >>> 1;
      long low = (bits * bound) & Long.MAX_VALUE;
      if (low >= bound || low >= Long.remainderUnsigned(Long.MIN_VALUE, bound)) {
        return (Math.multiplyHigh(bits, bound) << 1) | ((bits * bound) >>> 63);
      }
    }
  }
}
