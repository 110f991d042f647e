package org.ordino.engine.propagator.table;

import java.util.List;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Tuples;

/**
 * A ternary table seen from one position, the source: for each of its indexes, the plane of allowed
 * pairs of the next two positions. A plane is a few words, cut into lanes. Each index of the second
 * position has a lane, with a bit for each index of the third and a spare bit to catch a carry.
 */
final class Planes {
  /** Two lanes must fit in a word. */
  static final int MOST_INDEXES = 31;

  /** By word of the plane, then by source index. */
  private final long[] words;

  private final int sources;
  private final int width;
  private final int lanes;
  private final long wordOfLanes;
  private final long laneStarts;
  private final long laneBodies;

  /**
   * A bit every width - 1 places. A product with it moves bit i to the start of lane i, and the
   * starts of the lanes back together; with fewer lanes than the width, nothing carries.
   */
  private final long comb;

  private final int gathered;
  private final int fourLanes;
  private final int twoLanes;
  final long harmless;

  /** The tuples have no stars. */
  Planes(Tuples tuples, boolean supports, List<Indexing> indexings, int source) {
    int second = (source + 1) % 3;
    int third = (source + 2) % 3;
    Indexing across = indexings.get(second);
    Indexing along = indexings.get(third);
    sources = indexings.get(source).capacity();
    width = Math.max(8, along.capacity() + 1);
    lanes = Math.min(Long.SIZE / width, width - 1);
    wordOfLanes = (1L << lanes) - 1;
    laneStarts = bitEvery(width, lanes);
    laneBodies = laneStarts * ((1L << (width - 1)) - 1);
    comb = bitEvery(width - 1, lanes);
    gathered = (lanes - 1) * (width - 1);
    fourLanes = lanes > 4 ? 4 * width : 0;
    twoLanes = lanes > 2 ? 2 * width : 0;
    words = new long[(across.capacity() + lanes - 1) / lanes * sources];
    for (int t = 0; t < tuples.count(); t++) {
      int lane = tuples.get(t, second);
      words[lane / lanes * sources + tuples.get(t, source)] |=
          1L << (lane % lanes * width + tuples.get(t, third));
    }
    long seconds = across.maskOf(across.domain())[0];
    long thirds = along.maskOf(along.domain())[0];
    long full = -1L;
    for (int at = 0; at < words.length; at++) {
      long box = box(seconds >>> (at / sources * lanes), thirds);
      words[at] ^= supports ? 0 : box;
      full &= words[at] == box ? -1L : ~(1L << (at % sources));
    }
    harmless = full;
  }

  private static long bitEvery(int step, int count) {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      bits |= 1L << (i * step);
    }
    return bits;
  }

  /** The word of all pairs of one of the lowest seconds and one of the thirds. */
  private long box(long seconds, long thirds) {
    return (((seconds & wordOfLanes) * comb) & laneStarts) * thirds;
  }

  /** The words in one plane. */
  int length() {
    return words.length / sources;
  }

  /** Leaves y and z the values that lie in an allowed tuple. False if there is no such tuple. */
  boolean revise(Domains domains, int x, int y, int z) {
    long firsts = domains.bits(x);
    long seconds = domains.bits(y);
    long thirds = domains.bits(z);
    int lowest = Long.numberOfTrailingZeros(firsts);
    long others = firsts & (firsts - 1);
    long keptSeconds = 0;
    long keptThirds = 0;
    for (int at = 0, lane = 0; at < words.length; at += sources, lane += lanes) {
      long pairs = words[at + lowest];
      for (long left = others; left != 0; left &= left - 1) {
        pairs |= words[at + Long.numberOfTrailingZeros(left)];
      }
      pairs &= box(seconds >>> lane, thirds);
      long occupied = ((pairs + laneBodies) >>> (width - 1)) & laneStarts;
      keptSeconds |= (((occupied * comb) >>> gathered) & wordOfLanes) << lane;
      keptThirds |= pairs;
    }
    keptThirds |= keptThirds >>> fourLanes;
    keptThirds |= keptThirds >>> twoLanes;
    keptThirds |= keptThirds >>> width;
    return ((seconds ^ keptSeconds) | (thirds & ~keptThirds)) == 0
        || (keptSeconds != 0
            && domains.keepBits(y, keptSeconds)
            && domains.keepBits(z, keptThirds));
  }

  /** How many allowed tuples lie within the three sets of indexes. */
  int count(long firsts, long seconds, long thirds) {
    int count = 0;
    for (int at = 0, lane = 0; at < words.length; at += sources, lane += lanes) {
      long box = box(seconds >>> lane, thirds);
      for (long left = firsts; left != 0; left &= left - 1) {
        count += Long.bitCount(words[at + Long.numberOfTrailingZeros(left)] & box);
      }
    }
    return count;
  }
}
