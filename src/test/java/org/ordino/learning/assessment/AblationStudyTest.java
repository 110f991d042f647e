package org.ordino.learning.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.learning.Scripted;
import org.ordino.learning.cost.CostMeter;
import org.ordino.report.explain.WorthTable;
import org.ordino.strategy.Strategy;

class AblationStudyTest {
  private static final Strategy WHOLE = Strategy.parse("dom; values=max");

  @Test
  void aPartIsWorthWhatTheCostRisesByWithoutIt() {
    CostMeter meter =
        CostMeter.of(
            Scripted.evaluator(
                run -> Scripted.improving(100, false, 0, run.strategy().equals(WHOLE) ? 80 : 100)),
            Objective.QUALITY,
            0,
            100);
    AblationStudy worth =
        new AblationStudy(
            meter, WHOLE, Map.of("the values", Strategy.parse("dom"), "no change", WHOLE));
    worth.measure(Scripted.instances(9), 3, 700);
    Json record = worth.record().orElseThrow();
    assertEquals(4, record.get("instances").asInt());
    WorthTable table = WorthTable.of(record, "quality").orElseThrow();
    assertEquals(List.of(Map.entry("the values", 200_000.0)), table.without());
    assertTrue(table.lines().stream().anyMatch(line -> line.matches(" +the values .*\\+0.2000")));
  }
}
