package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.Ordino;
import org.ordino.ProblemBuilder;
import org.ordino.format.xcsp3.writer.LegalNames;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.ConstraintGroup;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;

/** A problem keeps its arrays, its groups of constraints and its decision variables. */
class StructureTest {
  private static final String MODEL =
      """
      <instance format="XCSP3" type="CSP">
        <variables>
          <var id="y"> 0..3 </var>
          <array id="m" size="[2][3]"><domain for="m[0][1] m[1][0..1]"> 0..3 </domain></array>
          <array id="x" size="[3]"> 0..3 </array>
        </variables>
        <constraints>
          <intension> ne(y,0) </intension>
          <block class="symmetryBreaking" note="not this">
            <group note="apart"><intension> ne(%0,%1) </intension>
              <args> y x[0] </args><args> y x[1] </args></group>
            <intension> ne(y,1) </intension>
          </block>
          <slide id="rising" class="not this"><list> x[] </list><intension> le(%0,%1) </intension></slide>
        </constraints>
        <annotations><decision> x[1..2] m[][] x[1] </decision><output> y </output></annotations>
      </instance>
      """;

  private static String names(Problem problem) {
    return problem.arrays().toString();
  }

  @Test
  void xcsp3KeepsAllThree() {
    Problem problem = InstanceFiles.parse(MODEL, "f");
    assertEquals("[y, m[2][3], x[3]]", names(problem));
    assertArrayEquals(new int[] {0}, problem.arrays().get(0).cells());
    assertArrayEquals(new int[] {-1, 1, -1, 2, 3, -1}, problem.arrays().get(1).cells());
    assertArrayEquals(new int[] {4, 5, 6}, problem.arrays().get(2).cells());
    assertEquals(
        List.of(
            new ConstraintGroup("symmetryBreaking", 1, 4),
            new ConstraintGroup("apart", 1, 3),
            new ConstraintGroup("rising", 4, 6)),
        problem.groups());
    assertEquals(List.of(5, 6, 1, 2, 3), problem.decision());
  }

  @Test
  void writingKeepsTheShapesAndTheDecision() throws IOException {
    Problem problem = InstanceFiles.parse(MODEL, "f");
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(LegalNames.of(problem).problem(), "", text);
    Problem reread = InstanceFiles.parse(text.toString(), "g");
    assertEquals(problem.arrays(), reread.arrays());
    assertEquals(problem.decision(), reread.decision());
  }

  @Test
  void anUnknownDecisionVariableIsNamed() {
    String wrong = MODEL.replace("m[][] x[1]", "mm[][]");
    String error =
        assertThrows(InputException.class, () -> InstanceFiles.parse(wrong, "f")).getMessage();
    assertTrue(error.contains("16") && error.contains("'mm' is not declared"), error);
  }

  @Test
  void variablesDeclaredOneByOneMakeArraysByTheirNames() {
    ProblemBuilder builder = Ordino.problem();
    builder.variables("m[1]", 2, 0, 1);
    builder.variable("V0", 0, 1);
    builder.variable("m[0][1]", 0, 1);
    builder.variable("z[0]", 0, 1);
    builder.variable("z[0][0]", 0, 1);
    Problem problem = builder.build();
    assertEquals("[m[2][2], V0, z[0], z[0][0]]", names(problem));
    assertArrayEquals(new int[] {-1, 3, 0, 1}, problem.arrays().get(0).cells());
    assertTrue(problem.arrays().get(2).isLone());
  }

  @Test
  void frbHasOneArrayAndPlainConstructionHasNone() {
    Problem problem = InstanceFiles.parse("0 2: (0 1)\n", "f");
    assertEquals("[x[3]]", names(problem));
    assertEquals("[x[0], x[1], x[2]]", names(new Problem(problem.variables(), List.of())));
  }
}
