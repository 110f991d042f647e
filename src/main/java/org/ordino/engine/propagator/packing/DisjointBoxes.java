package org.ordino.engine.propagator.packing;

import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Two boxes with one way left to lie apart are made to take it. Only the pairs with a box whose
 * bounds have moved are looked at. Side {@code box * dimensions + d} is a box's extent in dimension
 * d.
 */
public final class DisjointBoxes extends Propagator {
  private final int[] origins;
  private final int[] lengths;
  private final int dimensions;
  private final boolean zeroIgnored;
  private final long[] earliestEnds;
  private final long[] latestStarts;
  private final boolean[] present;
  private final boolean[] moved;

  /** For each box, the summed widths of its domains when last looked at. Any move lowers that. */
  private final int seenWidths;

  public DisjointBoxes(
      Store store, int[] scope, int[] origins, int[] lengths, int dimensions, boolean zeroIgnored) {
    super(store, scope);
    this.origins = origins;
    this.lengths = lengths;
    this.dimensions = dimensions;
    this.zeroIgnored = zeroIgnored;
    earliestEnds = new long[origins.length];
    latestStarts = new long[origins.length];
    present = new boolean[origins.length / dimensions];
    moved = new boolean[present.length];
    seenWidths = cells.allocate(present.length, -1);
  }

  @Override
  public boolean propagate() {
    meter.charge(8L * origins.length);
    for (int box = 0; box < present.length; box++) {
      read(box);
    }
    for (int box = 0; box < present.length; box++) {
      if (moved[box] && present[box]) {
        meter.charge(3L * origins.length);
        for (int other = 0; other < present.length; other++) {
          if (present[other] && (other > box || !moved[other]) && !separate(box, other)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void read(int box) {
    long width = 0;
    boolean mayVanish = false;
    for (int side = box * dimensions; side < (box + 1) * dimensions; side++) {
      long earliest = domains.min(origins[side]);
      long shortest = domains.min(lengths[side]);
      long longest = domains.max(lengths[side]);
      latestStarts[side] = domains.max(origins[side]);
      earliestEnds[side] = earliest + shortest;
      width += latestStarts[side] - earliest + longest - shortest;
      mayVanish |= shortest <= 0 && 0 <= longest;
    }
    present[box] = !(zeroIgnored && mayVanish);
    moved[box] = width != cells.get(seenWidths + box);
    if (moved[box]) {
      cells.set(seenWidths + box, width);
    }
  }

  private boolean separate(int box, int other) {
    int before = -1;
    int after = -1;
    for (int d = 0; d < dimensions; d++) {
      int mine = box * dimensions + d;
      int theirs = other * dimensions + d;
      boolean mayLead = earliestEnds[mine] <= latestStarts[theirs];
      boolean mayFollow = earliestEnds[theirs] <= latestStarts[mine];
      if (mayLead || mayFollow) {
        if (before >= 0 || (mayLead && mayFollow)) {
          return true;
        }
        before = mayLead ? mine : theirs;
        after = mayLead ? theirs : mine;
      }
    }
    return before >= 0 && order(before, after);
  }

  private boolean order(int before, int after) {
    meter.charge(15);
    long latest = latestStarts[after];
    return domains.setMin(origins[after], earliestEnds[before])
        && domains.setMax(origins[before], latest - domains.min(lengths[before]))
        && domains.setMax(lengths[before], latest - domains.min(origins[before]));
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    for (int a = 0; dimensions == 1 && a < origins.length; a++) {
      long end = domains.min(origins[a]) + domains.min(lengths[a]);
      for (int b = 0; b < origins.length && domains.min(lengths[a]) > 0; b++) {
        if (b != a && domains.min(lengths[b]) > 0 && end > domains.max(origins[b])) {
          listener.precedes(origins[b], domains.min(lengths[b]), origins[a]);
        }
      }
    }
  }
}
