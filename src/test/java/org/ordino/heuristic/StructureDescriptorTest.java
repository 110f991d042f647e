package org.ordino.heuristic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.Expr;
import org.ordino.Ordino;
import org.ordino.ProblemBuilder;
import org.ordino.engine.Network;
import org.ordino.heuristic.custom.Descriptors;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.heuristic.statistic.UnfixedVariables;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/** The descriptors of structure, against values worked out by hand. */
class StructureDescriptorTest {
  private static final String MODEL =
      """
      <instance format="XCSP3" type="COP">
        <variables>
          <array id="s" size="[3]"> 0..20 </array>
          <array id="x" size="[2][2]"> 0 3 4 </array>
          <var id="end"> 0..20 </var>
        </variables>
        <constraints>
          <cumulative>
            <origins> s[] </origins><lengths> 2 3 5 </lengths><heights> 1 2 4 </heights>
            <condition> (le,4) </condition>
          </cumulative>
          <intension> le(add(s[0],4),s[1]) </intension>
          <intension> le(add(s[1],3),end) </intension>
          <sum><list> x[][] </list><condition> (le,8) </condition></sum>
        </constraints>
        <objectives>
          <maximize type="sum"><list> x[0][] end </list><coeffs> 5 -2 -3 </coeffs></maximize>
        </objectives>
      </instance>
      """;

  @TempDir Path folder;

  private Problem read(String text) throws Exception {
    return Ordino.read(Files.writeString(folder.resolve("model.xml"), text));
  }

  /** At the root s[0] is 0..13, s[1] is 4..17, s[2] is 0..20 and end is 7..20. */
  private double[] atRoot(String key) throws Exception {
    double[] values = new double[8];
    Plan plan =
        Plan.of(
            search -> {
              Measure measure = Descriptors.named(key).orElseThrow().measure(search);
              UnfixedVariables unfixed = new UnfixedVariables(search);
              return () -> {
                unfixed.refresh();
                measure.compute(unfixed, values);
                return unfixed.get(0);
              };
            });
    Solver.solve(Network.compile(read(MODEL)), plan, Limits.NONE.withNodes(0), 0);
    return key.startsWith("log-") ? Arrays.stream(values).map(Math::exp).toArray() : values;
  }

  private void assertAtRoot(String key, double... expected) throws Exception {
    assertArrayEquals(expected, atRoot(key), 1e-5, key);
  }

  @Test
  void boundsAndPlaces() throws Exception {
    assertAtRoot("lower-bound", 0, 4 / 7.0, 0, 0, 0, 0, 0, 1);
    assertAtRoot("upper-bound", 9 / 16.0, 13 / 16.0, 1, 0, 0, 0, 0, 1);
    assertAtRoot("position", 0, 1 / 3.0, 2 / 3.0, 0, 0.25, 0.5, 0.75, 0);
    assertAtRoot("row", 0, 1 / 3.0, 2 / 3.0, 0, 0, 0.5, 0.5, 0);
    assertAtRoot("column", 0, 1 / 3.0, 2 / 3.0, 0, 0.5, 0, 0.5, 0);
  }

  /**
   * The starts that bound the end take its slope, and x[1][] that of x[0][0], whose room it takes.
   */
  @Test
  void theObjective() throws Exception {
    assertAtRoot("log-coefficient", 4, 4, 1, 6, 3, 6, 6, 4);
    assertAtRoot("direction", -1, -1, 0, 1, -1, -1, -1, -1);
    assertAtRoot("log-regret", 3, 3, 1, 5, 6, 15, 15, 3);
  }

  @Test
  void tasksAndCapacities() throws Exception {
    assertAtRoot("log-length", 3, 4, 6, 1, 1, 1, 1, 1);
    assertAtRoot("log-load", 1.5, 2.5, 6, 1, 1, 1, 1, 1);
    double idle = 1 - 7 / 25.0;
    assertAtRoot("slack", idle, idle, idle, 0.5, 0.5, 0.5, 0.5, 1);
  }

  private static List<Long> first(Problem problem, String line) {
    List<List<Long>> found = new ArrayList<>();
    Solver.solve(
        Network.compile(problem),
        Strategy.parse(line).plan(),
        Limits.NONE.withNodes(500),
        0,
        solution -> found.add(Arrays.stream(solution).boxed().toList()));
    return found.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "objective, 100",
    "best-bound, 100",
    "linear(objective=1), 100",
    "objective, 1000000",
    "best-bound, 1000000",
    "linear(objective=1), 1000000"
  })
  void valuesFollowTheObjectiveOnListedAndWideDomains(String values, int most) {
    ProblemBuilder builder = Ordino.problem();
    List<Expr> x = builder.variables("x", 2, 0, most);
    builder.require(builder.sum(x).le(2L * most - 1)).maximise(x.get(0).minus(x.get(1)));
    assertEquals(List.of((long) most, 0L), first(builder.build(), "lex; values=" + values));
  }

  @Test
  void aStartGuidesWideDomainsAndOneThatFitsIsTheFirstSolution() {
    ProblemBuilder builder = Ordino.problem();
    List<Expr> x = builder.variables("x", 3, 0, 1_000_000);
    Network network = Network.compile(builder.allDifferent(x).build());
    Plan plan = Plan.of(LexOrder::new);
    Result guided =
        Solver.solve(
            network, plan.withStart(new long[] {777_777, Plan.NO_VALUE, 5}), Limits.NONE, 0);
    assertEquals(List.of(777_777L, 0L, 5L), guided.solution().orElseThrow());
    Result kept = Solver.solve(network, plan.withStart(new long[] {9, 8, 7}), Limits.NONE, 0);
    assertEquals(
        List.of(List.of(9L, 8L, 7L), 0L), List.of(kept.solution().orElseThrow(), kept.nodes()));
  }

  /** The best solution pins y at 600,000, which the search then tries first whatever x is. */
  @ParameterizedTest
  @ValueSource(strings = {"saved", "best(min)", "linear(best=1)", "linear(saved=1)"})
  void theBestSolutionIsFollowedOnAWideDomain(String values) {
    ProblemBuilder builder = Ordino.problem();
    Expr y = builder.variable("y", 0, 1_000_000);
    Expr x = builder.variable("x", 0, 3);
    Network network = Network.compile(builder.require(y.ge(x)).minimise(x).build());
    Plan plan = Strategy.parse("lex; values=" + values).plan().withStart(new long[] {600_000, 3});
    assertEquals(
        List.of(600_000L, 0L),
        Solver.solve(network, plan, Limits.NONE, 0).solution().orElseThrow());
  }

  /** Class 1 needs option 0, which is wanted twice in four places that can give it twice. */
  @Test
  void scarcityPrefersTheValueThatMeetsTheMostPressingDemand() {
    ProblemBuilder builder = Ordino.problem();
    List<Expr> classes = builder.variables("c", 4, 0, 2);
    List<List<Expr>> options =
        List.of(builder.variables("p", 4, 0, 1), builder.variables("q", 4, 0, 1));
    for (int k = 0; k < 2; k++) {
      List<Expr> option = options.get(k);
      for (int i = 0; i < 4; i++) {
        builder.require(option.get(i).eq(classes.get(i).eq(k + 1)));
        builder.require(option.get(i).plus(option.get((i + 1) % 4)).le(1));
      }
      builder.require(builder.sum(option).ge(2 - k));
    }
    assertEquals(1L, first(builder.build(), "lex; values=linear(scarcity=1)").get(0));
  }
}
