package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Network;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.heuristic.order.DomOverTdeg;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Plan;
import org.ordino.testing.BruteForce;
import org.ordino.testing.SolverChecks;

class ComparisonFormsTest {
  private static final String VARIABLES =
      "<array id='x' size='[4]'> 0..2 </array><array id='m' size='[2][2]'> 0 1 </array>";

  /** The counts are over the variables named, and follow from the definitions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8  | <regular><list> m[][] </list><transitions> (a,0,a)(a,1,b)(b,0,a) </transitions><start> a </start><final> a b </final></regular>
          27 | <regular><list> x[] </list><transitions> (a,*,a)(a,1,b)(b,0..2,c) </transitions><start> a </start><final> c </final></regular>
          8  | <regular><list> x[] </list><transitions> (0,≠1,1) (1,{0,2},2) (2,≤1,3) (3,∁0..1,4) </transitions><start> 0 </start><final> 4 </final></regular>
          4  | <group><regular><list> %0 %1 </list><transitions> (a,0,b)(b,0,b)(b,1,c)(b,2,c) </transitions><start> a </start><final> %2 </final></regular><args> x[0] x[1] c </args><args> x[2] x[3] c </args></group>
          3  | <mdd><list> x[0..1] </list><transitions> (n,0,t)(n,1,t)(r,0,n)(r,2,k)(k,2,t) </transitions></mdd>
          3  | <allEqual> x[] </allEqual>
          2  | <allEqual> x[0] add(x[1],1) </allEqual>
          31 | <allEqual><list> x[] </list><except> 0 </except></allEqual>
          9  | <allEqual><list> x[0..1] </list><list> x[2..3] </list></allEqual>
          15 | <ordered><list> x[] </list><operator> ge </operator></ordered>
          1  | <ordered case='strictlyIncreasing'> x[0..2] </ordered>
          5  | <ordered><list> x[] </list><lengths> 0 1 0 </lengths><operator> le </operator></ordered>
          4  | <ordered><list> x[0..1] </list><lengths> x[2] </lengths><operator> lt </operator></ordered>
          36 | <lex><list> x[0..1] </list><list> x[2..3] </list><operator> gt </operator></lex>
          6  | <lex><list> x[0..1] </list><list> 1 2 </list><operator> le </operator></lex>
          7  | <lex><matrix> m[][] </matrix><operator> le </operator></lex>
          14 | <precedence> x[] </precedence>
          1  | <precedence> x[0] </precedence>
          6  | <precedence><list> x[] </list><values covered='true'> 2 0 1 </values></precedence>
          5  | <precedence><list> x[0..1] </list><values> 2 0 </values></precedence>
          15 | <clause> m[0][] not(m[1][0]) not(m[1][1]) </clause>
          0  | <clause><list/></clause>
          9  | <instantiation><list> x[] </list><values> 1 *x2 0 </values></instantiation>
          73 | <allDifferent><list> x[0..1] </list><list> x[2..3] </list><except> (0,1) </except></allDifferent>
          """)
  void countsAndSurvivesWriting(int count, String constraint) throws IOException {
    Problem problem = Instances.parse(VARIABLES, constraint);
    List<List<Long>> solutions = BruteForce.solutions(problem);
    assertEquals(count, solutions.size());
    SolverChecks.assertSolutions(solutions, Network.compile(problem), Plan.of(DomOverTdeg::new), 0);
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, "", text);
    assertEquals(solutions, BruteForce.solutions(InstanceFiles.parse(text.toString(), "copy.xml")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one root        | <mdd><list> x[0] </list><transitions> (r,0,t)(s,1,t) </transitions></mdd>
          2 transitions   | <mdd><list> x[0..1] </list><transitions> (r,0,t) </transitions></mdd>
          name of a state | <regular><list> x[] </list><transitions> (a,0,a) </transitions><start/><final> a </final></regular>
          not an order    | <ordered><list> x[] </list><operator> eq </operator></ordered>
          2 lengths       | <ordered><list> x[] </list><lengths> 1 1 </lengths><operator> le </operator></ordered>
          Make them equal | <lex><list> x[] </list><list> m[0][] </list><operator> le </operator></lex>
          twice           | <precedence><list> x[] </list><values> 1 1 </values></precedence>
          """)
  void namesTheMistake(String cause, String constraint) {
    String message =
        assertThrows(InputException.class, () -> Instances.parse(VARIABLES, constraint))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
