package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.expression.Box;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Layout;
import org.ordino.problem.Domain;

/**
 * The declared and auxiliary variables, with their domains at the root as compiling narrows them.
 */
final class Variables implements Box {
  private static final long VALUES_PER_HOLE = 8;
  private static final long MOST_BITS_FOR_HOLES = 1 << 28;

  private final List<Domain> declared = new ArrayList<>();
  private final List<Domain> current = new ArrayList<>();
  private final List<@Nullable Indexing> indexings = new ArrayList<>();
  private final BitSet listed = new BitSet();
  private final Map<Domain, Indexing> enumerations = new HashMap<>();
  private boolean contradictory;

  int count() {
    return current.size();
  }

  int add(Domain domain) {
    contradictory |= domain.isEmpty();
    declared.add(domain.isEmpty() ? Domain.of(0) : domain);
    current.add(declared.get(count()));
    indexings.add(null);
    return count() - 1;
  }

  /** Never empty: the last values stay, and the network is marked contradictory. */
  Domain domain(int x) {
    return current.get(x);
  }

  void restrict(int x, Domain allowed) {
    Domain left = domain(x).intersect(allowed);
    if (left.isEmpty()) {
      contradict();
    } else {
      current.set(x, left);
    }
  }

  /** Also asks that the variable not be wide, as its values have been written out one by one. */
  void restrictToListed(int x, Domain values) {
    listed.set(x, !domain(x).intersect(values).isEmpty());
    restrict(x, values);
  }

  /**
   * Keeps a bit for each value if about so many of them may go, one at a time. A wide variable
   * would forget most of those.
   */
  void expectHoles(int x, int holes) {
    if (domain(x).size() <= VALUES_PER_HOLE * holes
        && domain(x).size() * holes <= MOST_BITS_FOR_HOLES) {
      listed.set(x);
    }
  }

  /** For a variable whose holes would never be used, so that moving a bound costs the least. */
  void keepBoundsOnly(int x) {
    if (domain(x).size() > Long.SIZE) {
      indexings.set(x, Indexing.wide(domain(x)));
    }
  }

  void contradict() {
    contradictory = true;
  }

  boolean isContradictory() {
    return contradictory;
  }

  /** Settled when first asked for. The declared domain is preferred, as more variables share it. */
  Indexing indexing(int x) {
    Indexing indexing = indexings.get(x);
    if (indexing == null) {
      Domain domain = Indexing.isTooWide(declared.get(x)) ? domain(x) : declared.get(x);
      indexing =
          Indexing.isTooWide(domain) && !listed.get(x)
              ? Indexing.wide(domain)
              : enumerations.computeIfAbsent(domain, Indexing::enumerated);
      indexings.set(x, indexing);
    }
    return indexing;
  }

  List<Indexing> indexings(int[] variables) {
    List<Indexing> found = new ArrayList<>(variables.length);
    for (int x : variables) {
      found.add(indexing(x));
    }
    return found;
  }

  Layout layout(BitSet decided) {
    int[] all = new int[count()];
    for (int x = 0; x < all.length; x++) {
      all[x] = x;
      // A wide variable knows its holes only through its indexing, and may have gained some since.
      if (indexing(x).isWide()) {
        indexings.set(x, Indexing.wide(domain(x)));
      }
    }
    return new Layout(indexings(all), current, decided);
  }

  @Override
  public long min(int x) {
    return domain(x).min();
  }

  @Override
  public long max(int x) {
    return domain(x).max();
  }

  @Override
  public boolean contains(int x, long value) {
    return domain(x).contains(value);
  }
}
