package org.ordino.engine.propagator.table;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Revision;
import org.ordino.engine.propagator.TupleCounter;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/** Arc consistency on a table over three small domains, by {@link Planes}. It keeps no state. */
public final class TernaryTable extends Propagator implements TupleCounter {
  /** The table seen from x, with y and z the variables after it. */
  private record View(Planes planes, int length, Domains domains, Meter meter, int x, int y, int z)
      implements Revision {
    @Override
    public boolean revise() {
      meter.charge(6 + length * (3 + Long.bitCount(domains.bits(x))));
      return planes.revise(domains, x, y, z);
    }

    @Override
    public long harmlessIndexes() {
      return planes.harmless;
    }

    int count(long firsts) {
      return planes.count(firsts, domains.bits(y), domains.bits(z));
    }
  }

  private final View first;
  private final View second;
  private final View third;

  TernaryTable(Store store, int[] scope, Planes[] planes) {
    super(store, scope);
    first = view(planes[0], scope[0], scope[1], scope[2]);
    second = view(planes[1], scope[1], scope[2], scope[0]);
    third = view(planes[2], scope[2], scope[0], scope[1]);
  }

  private View view(Planes planes, int x, int y, int z) {
    return new View(planes, planes.length(), domains, meter, x, y, z);
  }

  @Override
  public boolean propagate() {
    return first.revise() && second.revise();
  }

  @Override
  public Revision revisionFrom(int position) {
    return position == 0 ? first : position == 1 ? second : third;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public double allowedShare() {
    int xs = Long.bitCount(domains.bits(first.x));
    int ys = Long.bitCount(domains.bits(first.y));
    int zs = Long.bitCount(domains.bits(first.z));
    int fewest = Math.min(xs, Math.min(ys, zs));
    View view = xs == fewest ? first : ys == fewest ? second : third;
    meter.charge(8 + view.length * (2 + fewest));
    return view.count(domains.bits(view.x)) / (double) (xs * ys * zs);
  }

  @Override
  public void supportShares(int x, double[] shares) {
    View view = x == first.x ? first : x == second.x ? second : third;
    double space = domains.size(view.y) * domains.size(view.z);
    for (long left = domains.bits(x); left != 0; left &= left - 1) {
      shares[Long.numberOfTrailingZeros(left)] = view.count(left & -left) / space;
    }
    meter.charge(8 + 3L * view.length * domains.size(x));
  }
}
