package org.ordino.learning.cost;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DampedCostTest {
  @Test
  void oneHardInstanceCannotOutweighTheRest() {
    long[] steady = {80, 80, 80, 80, 80, 80, 1_000_000};
    long[] specialist = {120, 120, 120, 120, 120, 120, 500_000};
    long[] plain = {100, 100, 100, 100, 100, 100, 1_000_000};
    double[] costs = costs(100, steady, specialist, plain);
    assertTrue(costs[0] < costs[2]);
    assertTrue(costs[2] < costs[1]);
  }

  @Test
  void aLuckyFindOnOneInstanceEarnsLittle() {
    long[] lucky = {1, 130, 130, 130, 130, 130};
    long[] plain = {100, 100, 100, 100, 100, 100};
    double[] costs = costs(100, lucky, plain);
    assertTrue(costs[1] < costs[0]);
  }

  @Test
  void instancesThatNeedNoSearchGiveEqualFiniteCosts() {
    assertArrayEquals(new double[] {2, 2}, costs(0, new long[2][2]));
    assertArrayEquals(new long[] {3, 3}, DampedCost.caps(new long[2]));
  }

  private static double[] costs(long usual, long[]... counts) {
    return Arrays.stream(DampedCost.shares(counts, usual))
        .mapToDouble(row -> Arrays.stream(row).sum())
        .toArray();
  }
}
