package org.ordino.learning.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.learning.Scripted;
import org.ordino.learning.cost.QualityJudge;
import org.ordino.strategy.Strategy;

class FinalRaceTest {
  private static final long WORK = 1000;
  private static final Strategy INCUMBENT = Strategy.parse("dom/wdeg");
  private static final List<Strategy> FINALISTS =
      Stream.of("dom", "lex", "chs", "frba").map(Strategy::parse).toList();

  private final List<Run> made = new ArrayList<>();

  @Test
  void theBestFinalistWinsAndThePoorOnesAreDroppedEarly() {
    Verdict verdict = race(run -> ending(cost(run, 100, 130, 120, 90, 95))).verdict(false);
    assertEquals(FINALISTS.get(2), verdict.model().strategy());
    assertEquals(100_000, verdict.baseline().total());
    assertEquals(8, verdict.evidence().orElseThrow().learnedFrom());
    assertTrue(runsOf(FINALISTS.get(0)) < runsOf(FINALISTS.get(3)));
    assertTrue(runsOf(FINALISTS.get(3)) < runsOf(FINALISTS.get(2)));
    assertEquals(runsOf(INCUMBENT), runsOf(FINALISTS.get(2)));
    assertTrue(made.size() < 60, String.valueOf(made.size()));
    assertTrue(made.stream().allMatch(run -> run.limits().work() == WORK));
  }

  @Test
  void instancesThatAllFinishAtOnceDropNobodyAndGetFreshSeeds() {
    race(run -> Scripted.finished(1));
    assertEquals(runsOf(INCUMBENT), runsOf(FINALISTS.get(3)));
    assertEquals(4, made.stream().map(Run::seed).distinct().count());
  }

  @Test
  void aWinOnOneInstanceKeepsTheIncumbentUnlessWhatWasLearnedIsToBeKept() {
    FinalRace race =
        race(run -> ending(run.instance().name().equals("0") ? cost(run, 9, 9, 5, 9, 9) : 9));
    assertEquals(INCUMBENT, race.verdict(false).model().strategy());
    assertEquals(FINALISTS.get(1), race.verdict(false).learned().orElseThrow());
    assertEquals(FINALISTS.get(1), race.verdict(true).model().strategy());
  }

  private FinalRace race(Function<Run, Outcome> script) {
    QualityJudge judge =
        new QualityJudge(
            Scripted.evaluator(
                run -> {
                  made.add(run);
                  return script.apply(run);
                }),
            WORK);
    FinalRace race =
        new FinalRace(judge, WORK, List.of(INCUMBENT), FINALISTS, Scripted.instances(12), 4);
    race.run(36 * WORK, new Random(0));
    return race;
  }

  /** The incumbent's comes first. */
  private static long cost(Run run, long... costs) {
    return costs[1 + FINALISTS.indexOf(run.strategy())];
  }

  private static Outcome ending(long cost) {
    return Scripted.improving(WORK, false, 0, cost);
  }

  private long runsOf(Strategy strategy) {
    return made.stream().filter(run -> run.strategy().equals(strategy)).count();
  }
}
