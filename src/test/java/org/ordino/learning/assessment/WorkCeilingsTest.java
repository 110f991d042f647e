package org.ordino.learning.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.Race;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;
import org.ordino.testing.RandomProblems;

class WorkCeilingsTest {
  private static final long MILLION = 1_000_000;
  private final List<String> notes = new ArrayList<>();

  /** Each instance is named by its work in millions. */
  private WorkCeilings pace(int... millions) {
    List<Instance> instances =
        Arrays.stream(millions)
            .mapToObj(work -> new Instance("" + work, () -> new Problem(List.of(), List.of())))
            .toList();
    Progress progress =
        new Progress() {
          @Override
          public void note(String message) {
            notes.add(message);
          }

          @Override
          public void generation(int finished, int planned, String standing) {}
        };
    return WorkCeilings.of(
        instances, instance -> MILLION * Long.parseLong(instance.name()), Objective.WORK, progress);
  }

  @Test
  void aFewInstancesThatDwarfTheRestAreLeftOutWithANote() {
    WorkCeilings pace = pace(2, 900, 1, 15, 800, 4, 3);
    assertEquals("[2, 1, 15, 4, 3]", pace.instances().toString());
    assertEquals(6 * (15 + 3) * MILLION, pace.ceilings().applyAsLong(pace.instances().get(2)));
    assertEquals(2, notes.size());
    assertTrue(notes.get(0).startsWith("left out 900: it takes 900,000,000 work"), notes.get(0));
  }

  @Test
  void anIncumbentThatThrashesDoesNotLiftTheCaps() {
    List<Long> works = new ArrayList<>();
    Evaluator recording =
        (runs, onFinished) -> {
          List<Outcome> outcomes = new ThreadEvaluator(1).evaluate(runs);
          outcomes.forEach(outcome -> works.add(outcome.result().work()));
          return outcomes;
        };
    Instance hard = new Instance("hard", () -> RandomProblems.binary(0, 60, 20, 700, 0.25));
    CostMeter meter =
        new CostMeter(recording, Objective.NODES, 0, 100 * MILLION)
            .withCeilings(instance -> MILLION);
    Race.run(meter, Strategy.parse("lex"), List.of(Strategy.parse("dom")), List.of(hard), 1);
    assertEquals(2, works.size());
    assertTrue(
        works.stream().allMatch(work -> work >= MILLION && work < 1.1 * MILLION), works.toString());
  }

  @Test
  void cheapInstancesAndAHardMajorityStay() {
    assertEquals(4, pace(0, 0, 1, 9).instances().size());
    assertEquals(1, pace(900).instances().size());
    assertEquals(5, pace(1, 1, 700, 800, 900).instances().size());
    assertEquals(List.of(), notes);
  }
}
