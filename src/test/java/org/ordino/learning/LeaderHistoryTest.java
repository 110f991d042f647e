package org.ordino.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.strategy.Strategy;

class LeaderHistoryTest {
  @Test
  void keepsTheFirstTheLatestAndAFewEvenlySpaced() {
    LeaderHistory leaders = new LeaderHistory();
    Strategy leader = Strategy.parse("dom");
    for (int generation = 1; generation <= 5000; generation++) {
      leaders.add(generation, leader);
      List<Integer> kept = List.copyOf(leaders.byGeneration().keySet());
      assertEquals(1, kept.get(0));
      assertEquals(generation, kept.get(kept.size() - 1));
      assertTrue(kept.size() <= LeaderHistory.MOST, kept::toString);
      for (int i = 1; i < kept.size(); i++) {
        assertTrue(kept.get(i) - kept.get(i - 1) <= Math.max(1, generation / 7), kept::toString);
      }
    }
  }
}
