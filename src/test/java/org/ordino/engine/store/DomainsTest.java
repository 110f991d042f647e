package org.ordino.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.ordino.problem.Domain;
import org.ordino.testing.Draw;

class DomainsTest {
  private static final List<Domain> KINDS =
      List.of(
          Domain.range(-3, 60),
          Domain.of(-500, -1, 0, 7, 900),
          Domain.range(-70, 130),
          Domain.of(LongStream.range(-50, 50).map(v -> 7 * v).toArray()),
          Domain.union(new long[] {-3000, 10}, new long[] {-20, 3000}));

  @Test
  void followsAPlainSetThroughReductionsAndBacktracks() {
    for (int seed = 0; seed < 200; seed++) {
      Draw draw = new Draw(seed);
      Domain domain = KINDS.get(seed % KINDS.size());
      // Enough spare variables to have the levels trailed, or few enough to have them copied.
      int count = seed % 2 == 0 ? 1 : 200;
      Indexing indexing =
          Indexing.isTooWide(domain) ? Indexing.wide(domain) : Indexing.enumerated(domain);
      BitSet decided = new BitSet();
      decided.set(0);
      Store store =
          new Store(
              new Layout(
                  Collections.nCopies(count, indexing),
                  Collections.nCopies(count, domain),
                  decided),
              Meter.stoppingWhen(() -> false),
              false);
      descend(store, new TreeSet<>(Arrays.stream(domain.values()).boxed().toList()), draw, 5);
    }
  }

  private static void descend(Store store, NavigableSet<Long> before, Draw draw, int depth) {
    Domains domains = store.domains();
    for (int child = 0; child < 2 && depth > 0; child++) {
      store.pushLevel();
      long value =
          draw.oneOf(
              List.of(
                  before.first(),
                  before.last(),
                  before.first() + 1,
                  (long)
                      draw.between(before.first().intValue() - 1, before.last().intValue() + 1)));
      TreeSet<Long> after = new TreeSet<>(before);
      boolean consistent = reduce(domains, after, value, draw.between(0, 4));
      assertEquals(!after.isEmpty(), consistent);
      assertHolds(consistent ? after : before, domains);
      if (consistent && after.size() < before.size()) {
        assertEquals(0, domains.changes().poll());
        assertEquals(
            !after.contains(before.first()) || !after.contains(before.last()),
            domains.changes().movedBound(0));
        descend(store, after, draw, depth - 1);
      }
      assertTrue(domains.changes().isEmpty());
      store.popLevel();
      assertHolds(before, domains);
    }
  }

  private static boolean reduce(Domains domains, NavigableSet<Long> set, long value, int kind) {
    if (kind > 2) {
      set.remove(value);
      return domains.remove(0, value);
    }
    set.removeIf(v -> (kind != 0 && v > value) || (kind != 1 && v < value));
    return kind == 0
        ? domains.setMin(0, value)
        : kind == 1 ? domains.setMax(0, value) : domains.assign(0, value);
  }

  private static void assertHolds(NavigableSet<Long> set, Domains domains) {
    assertEquals(
        List.of((long) set.size(), set.first(), set.last()),
        List.of((long) domains.size(0), domains.min(0), domains.max(0)));
    assertEquals(set.size() > 1 ? 0 : -1, domains.nextUnfixed(0));
    assertEquals(set.size() > 1 ? 1 : 0, domains.unfixedCount());
    for (long value = -80; value <= 140; value += 3) {
      assertEquals(set.contains(value), domains.contains(0, value));
    }
  }
}
