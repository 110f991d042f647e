package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.Ordino;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.strategy.parts.ShippedModels;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.testing.BruteForce;
import org.ordino.testing.RandomProblems;

class ShippedModelsTest {
  @Test
  void eachNameIsItsFileAndCountsWhatBruteForceCounts() {
    Problem problem = RandomProblems.ternary(2, 8, 4, 16, 0.3);
    for (ShippedModels.Shipped model : ShippedModels.ALL) {
      Strategy named = Strategy.parse(model.name());
      assertEquals(Strategy.parse("models/" + model.name() + ".json"), named);
      assertEquals(
          BruteForce.solutions(problem).size(),
          Ordino.count(problem, named, Limits.NONE, 0).solutions());
      assertNull(VariableOrders.CATALOGUE.find(model.name()));
    }
  }

  @Test
  void aNameTakesPartsAndNestsAsAPathDoes() {
    assertEquals(
        Strategy.parse("switch(models/rb-binary.json,dom); values=max"),
        Strategy.parse("switch(rb-binary,dom); values=max"));
    assertEquals(Strategy.parse("models/frb.json; values=max"), Strategy.parse("frb; values=max"));
  }

  @Test
  void theModelsForNodesChangeTheVariableOrderAlone() {
    for (String name : List.of("rb-binary", "rb-ternary")) {
      assertFalse(Strategy.parse(name).toString().contains(";"), name);
    }
  }
}
