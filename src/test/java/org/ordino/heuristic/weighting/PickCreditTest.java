package org.ordino.heuristic.weighting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;

class PickCreditTest {
  /**
   * With a = 0, the tables fix b and c at 2. Their picks both wake the sum, which then fails. The
   * weights start at 1, and a has gained 1 either way.
   */
  @ParameterizedTest
  @CsvSource({"true, 4", "false, 3"})
  void aWaitingPropagatorPrunesForEachPickThatWokeIt(boolean each, double weightOfBAndC) {
    Problem problem =
        InstanceFiles.parse(
            """
        <instance format='XCSP3' type='CSP'><variables><var id='a'>0 1</var><var id='b'>0..2</var><var id='c'>0..2</var></variables>
        <constraints><extension><list>a b</list><conflicts>(0,0)(0,1)</conflicts></extension>
        <extension><list>a c</list><conflicts>(0,0)(0,1)</conflicts></extension>
        <sum><list>b c</list><condition>(le,3)</condition></sum></constraints></instance>
        """,
            "picks");
    List<PickOverDom> made = new ArrayList<>();
    Plan plan =
        Plan.of(LexOrder::new)
            .withExtension(search -> made.add(new PickOverDom(search, 1, each, 0)));
    assertEquals(1, Solver.solve(Network.compile(problem), plan, Limits.NONE, 0).failures());
    double[] weights = made.get(0).weights;
    assertEquals(List.of(2.0, weightOfBAndC), List.of(weights[0], weights[1] + weights[2]));
  }
}
