package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.features.Features;
import org.ordino.testing.RandomProblems;

class FeaturesTest {
  private static Features of(Problem problem) {
    return Features.of(Network.compile(problem));
  }

  @Test
  void aWorkedExample() {
    String text =
        """
        <instance format="XCSP3" type="COP">
        <variables><var id="a">0 1</var><var id="b">0..3</var><var id="c">0..7</var>
          <var id="d">5</var></variables>
        <constraints><intension>lt(a,b)</intension><intension>ne(b,a)</intension>
          <allDifferent>a b c</allDifferent>
          <extension><list>c d</list><supports>(1,5)(2,5)</supports></extension></constraints>
        <objectives><minimize>c</minimize></objectives>
        </instance>
        """;
    Features features = of(InstanceFiles.parse(text, "example"));
    String expected =
        "variables=4 constraints=4 log-variables=2 log-constraints=2 constraints-per-variable=1"
            + " mean-domain=3.75 max-domain=8 log-space=6 fixed-share=0.25 boolean-share=0.25"
            + " mean-degree=1.75 max-degree=2 degree-spread=0.2474 mean-arity=2.3333 max-arity=3"
            + " binary-share=0.6667 density=0.8333 table-share=0.25 intension-share=0.5"
            + " all-different-share=0.25 sum-share=0 clause-share=0 other-share=0 optimises=1"
            + " table-variety=0.25";
    for (String pair : expected.split(" ", -1)) {
      String[] sides = pair.split("=", -1);
      assertEquals(Double.parseDouble(sides[1]), features.get(Feature.named(sides[0])), 1e-4, pair);
    }
  }

  @Test
  void tightnessIsNearThatOfTheGenerator() {
    assertEquals(0.3, of(RandomProblems.binary(1, 40, 8, 400, 0.3)).get(Feature.TIGHTNESS), 0.03);
  }

  @Test
  void tablesThatAreSpelledOutTwiceCountOnce() {
    String text =
        """
        <instance format="XCSP3" type="CSP">
        <variables><array id="x" size="[4]">0..2</array></variables>
        <constraints>
          <extension><list>x[0] x[1]</list><supports>(0,1)(1,2)</supports></extension>
          <extension><list>x[1] x[2]</list><supports>(0,1)(1,2)</supports></extension>
          <extension><list>x[2] x[3]</list><supports>(0,1)(1,2)</supports></extension>
          <extension><list>x[3] x[0]</list><supports>(0,1)(2,0)</supports></extension>
        </constraints>
        </instance>
        """;
    assertEquals(0.5, of(InstanceFiles.parse(text, "example")).get(Feature.TABLE_VARIETY));
  }

  @Test
  void theDefaultTellsRandomTablesFromRepeatedRules() {
    String rules =
        """
        <instance format="XCSP3" type="CSP">
        <variables><array id="x" size="[3]">0..1</array></variables>
        <constraints><group>
          <extension><list>%0 %1</list><conflicts>(0,0)(1,1)</conflicts></extension>
          <args>x[0] x[1]</args><args>x[1] x[2]</args>
        </group></constraints>
        </instance>
        """;
    Strategy tree = Strategy.parse("default");
    assertEquals(
        Strategy.parse(DefaultStrategy.FOR_STRUCTURE),
        tree.on(Network.compile(InstanceFiles.parse(rules, "example"))));
    assertEquals(
        Strategy.parse(DefaultStrategy.FOR_RANDOM_TABLES),
        tree.on(Network.compile(RandomProblems.binary(1, 40, 8, 400, 0.3))));
  }

  @Test
  void everyInstanceHasThemAll() {
    List<Problem> problems = new ArrayList<>(List.of(new Problem(List.of(), List.of())));
    problems.add(
        new Problem(
            List.of(new Variable("x", Domain.EMPTY), new Variable("y", Domain.of(1))),
            List.of(new AllDifferent(List.of(new Expression.Var(0), new Expression.Var(1))))));
    for (int seed = 0; seed < 100; seed++) {
      problems.add(RandomProblems.any(seed));
    }
    for (Problem problem : problems) {
      Features features = of(problem);
      for (Feature feature : Feature.values()) {
        double value = features.get(feature);
        assertTrue(Double.isFinite(value) && value >= 0, () -> feature + " of " + problem);
      }
    }
  }

  @Test
  void theManualDefinesEach() throws IOException {
    String manual = Files.readString(Path.of("docs/models.md"));
    for (Feature feature : Feature.values()) {
      assertTrue(manual.contains("`" + feature + "`"), feature.toString());
    }
  }
}
