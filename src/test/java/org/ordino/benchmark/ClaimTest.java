package org.ordino.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.benchmark.Claim.Verdict;

class ClaimTest {
  @Test
  void readsTheLastCostThroughColoursAndComments() {
    Claim claim =
        Claim.ofCompetition(
            "c s UNSATISFIABLE\r\no 7 0.1\r\n\033[92mo -3\033[0m\n\033[92ms OPTIMUM FOUND\033[0m\n");
    assertEquals("OPTIMUM -3", claim.summary());
    assertTrue(Double.isNaN(claim.failures()));
  }

  @Test
  void readsOrdinosCounts() {
    assertEquals(
        new Claim(Verdict.UNSATISFIABLE, OptionalLong.empty(), 198, 0.25, Double.NaN),
        Claim.ofCompetition(
            "s UNSATISFIABLE\nd FAILURES 198\nd READ_SECONDS 9\nd SEARCH_SECONDS 0.25\n"));
  }

  @Test
  void aRefusalOrACrashIsNoAnswer() {
    assertEquals(Verdict.ERROR, Claim.ofCompetition("s UNSUPPORTED\n").verdict());
    assertEquals(Verdict.ERROR, Claim.ofCompetition("Exception in thread main").verdict());
    assertEquals(Verdict.ERROR, Claim.ofChocoStatistics("Exception in thread main", 10).verdict());
  }

  @Test
  void readsChocosStatistics() {
    String none =
        "Model[a], 0 Solutions, Resolution time 2.001s, 511 Nodes (4,255.4 n/s), 1,504 Fails, 0 Restarts";
    assertEquals(
        new Claim(Verdict.UNKNOWN, OptionalLong.empty(), 1504, 2.001, Double.NaN),
        Claim.ofChocoStatistics(none, 2));
    assertEquals(Verdict.UNSATISFIABLE, Claim.ofChocoStatistics(none, 10).verdict());
    assertEquals(
        Verdict.SATISFIABLE, Claim.ofChocoStatistics(none.replace("0 Sol", "1 Sol"), 2).verdict());
  }

  @Test
  void onlyASolutionThatWasRuledOutRefutes() {
    Claim unsatisfiable = Claim.ofCompetition("s UNSATISFIABLE");
    Claim best = Claim.ofCompetition("o 5\ns OPTIMUM FOUND");
    Claim four = Claim.ofCompetition("o 4\ns SATISFIABLE");
    assertTrue(four.refutes(unsatisfiable, false));
    assertTrue(four.refutes(best, false));
    assertFalse(four.refutes(best, true));
    assertFalse(best.refutes(four, true));
    assertFalse(best.refutes(best, false));
    assertFalse(Claim.ofCompetition("s UNKNOWN").refutes(unsatisfiable, false));
  }

  @Test
  void aSolutionDoesNotSettleAnOptimisation() {
    Claim solution = Claim.ofCompetition("s SATISFIABLE");
    assertTrue(solution.settles(new Sample("f", "a", Path.of("a"), false, false)));
    assertFalse(solution.settles(new Sample("f", "a", Path.of("a"), true, false)));
  }

  @Test
  void qualityGoesByAnswerThenCostThenProof() {
    List<Claim> worstFirst =
        Stream.of("s UNKNOWN", "o 9\ns SATISFIABLE", "o 7\ns SATISFIABLE", "o 7\ns OPTIMUM FOUND")
            .map(Claim::ofCompetition)
            .toList();
    for (int i = 0; i < worstFirst.size(); i++) {
      for (int j = 0; j < worstFirst.size(); j++) {
        assertEquals(
            Integer.compare(i, j), worstFirst.get(i).compareQuality(worstFirst.get(j), false));
      }
    }
    assertEquals(1, worstFirst.get(1).compareQuality(worstFirst.get(2), true));
  }
}
