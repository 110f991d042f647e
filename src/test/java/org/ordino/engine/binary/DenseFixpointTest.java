package org.ordino.engine.binary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.Ordino;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Result;

class DenseFixpointTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 65, 100, 128})
  void visitsTheTreeOfPlainAc3(int variables) {
    Map<String, String> family =
        Map.of(
            "n", "" + variables, "d", "5", "constraints", "" + 4 * variables, "tightness", "0.32");
    long failures = 0;
    for (Problem problem : Ordino.generate("b", family, 4, variables)) {
      Limits limits = Limits.NONE.withNodes(1500);
      Result dense = Ordino.solve(problem, Ordino.strategy("dom"), limits, 0);
      Result plain = Ordino.solve(problem, Ordino.strategy("dom; consistency=ac3"), limits, 0);
      assertEquals(
          List.of(plain.nodes(), plain.failures(), plain.solution()),
          List.of(dense.nodes(), dense.failures(), dense.solution()));
      failures += dense.failures();
    }
    assertTrue(failures > 100, failures + " failures");
  }
}
