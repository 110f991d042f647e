package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.testing.BruteForce;

class PackingConstraintsTest {
  private static final String VARIABLES =
      "<array id='x' size='[3]'> 0..2 </array><array id='y' size='[3]'> 1..3 </array><var id='b'> 0 1 </var>";
  private static final String TASKS =
      "<cumulative><origins>x[0] x[1]</origins><lengths>2 1</lengths>";
  private static final String ITEMS = "<binPacking><list>x[]</list><sizes>1 1 2</sizes>";
  private static final String SACK = "<knapsack><list>x[0] x[1]</list><weights>2 3</weights>";

  private static long count(Problem problem) {
    return BruteForce.solutions(problem).size();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // Of the 9 placements, 5 overlap: x[1] is x[0] or x[0] + 1.
        "4|" + TASKS + "<heights>1 2</heights><condition>(le,2)</condition></cumulative>",
        "5|" + TASKS + "<heights>1 2</heights><condition>(ne,2)</condition></cumulative>",
        "4|" + TASKS + "<heights>1 2</heights><condition>(notin,3..9)</condition></cumulative>",
        "5|" + TASKS + "<heights>1 -1</heights><condition>(ge,0)</condition></cumulative>",
        "0|" + TASKS + "<heights>1 2</heights><condition>(ge,1)</condition></cumulative>",
        "13|" + TASKS + "<heights>1 b</heights><condition>(lt,2)</condition></cumulative>",
        "2|"
            + TASKS
            + "<ends>y[0..1]</ends><heights>1 2</heights><condition>(le,2)</condition></cumulative>",
        "4|<noOverlap><origins>x[0] x[1]</origins><lengths>2 1</lengths></noOverlap>",
        "13|<noOverlap><origins>x[0] x[1]</origins><lengths>2 b</lengths></noOverlap>",
        // A point may not lie strictly inside the other task, which it can in 2 ways.
        "11|<noOverlap zeroIgnored='false'><origins>x[0] x[1]</origins><lengths>2 b</lengths></noOverlap>",
        "72|<noOverlap><origins>(x[0],y[0])(x[1],y[1])</origins><lengths>(1,1)(1,1)</lengths></noOverlap>",
        "153|<noOverlap><origins>(x[0],y[0])(x[1],y[1])</origins><lengths>(b,1)(1,1)</lengths></noOverlap>",
        // The large item is alone: 3 bins for it, and 2 for each of the others.
        "12|" + ITEMS + "<condition>(le,2)</condition></binPacking>",
        "6|" + ITEMS + "<condition>(eq,2)</condition></binPacking>",
        "2|" + ITEMS + "<limits>2 2 0</limits></binPacking>",
        "6|" + ITEMS + "<loads>y[]</loads></binPacking>",
        "4|" + ITEMS + "<conditions startIndex='1'>(eq,0) (in,2..3)</conditions></binPacking>",
        // Within the weight and of enough profit: (0,1), (2,0) and (1,1).
        "3|"
            + SACK
            + "<condition>(le,5)</condition><profits>1 2</profits><condition>(ge,2)</condition></knapsack>",
        "3|"
            + SACK
            + "<profits>1 2</profits><limit>5</limit><condition>(ge,2)</condition></knapsack>",
        // Three pairs, and two ways round all three nodes.
        "5|<circuit>x[]</circuit>",
        "5|<circuit><list startIndex='1'>y[]</list></circuit>",
        "1|<circuit>y[0] x[1] b</circuit><intension>eq(b,1)</intension>",
        "3|<circuit><list>x[]</list><size>2</size></circuit>",
        "5|<circuit><list>x[]</list><size>y[0]</size></circuit>",
        "2|<group><circuit><list>%...</list><size>%0</size></circuit><args>3 x[]</args></group>",
      })
  void eachFormHasItsCountAndIsWrittenBack(long expected, String constraints) throws IOException {
    Problem problem = Instances.parse(VARIABLES, constraints);
    assertEquals(expected, count(problem));
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, "", text);
    assertEquals(
        problem.constraints(), InstanceFiles.parse(text.toString(), "written").constraints());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<heights> has 1 items|"
            + TASKS
            + "<heights>1</heights><condition>(le,2)</condition></cumulative>",
        "dimensions|<noOverlap><origins>(b,b)(b,b)</origins><lengths>(1,1,1)(1,1,1)</lengths></noOverlap>",
        "needs one of|" + ITEMS + "</binPacking>",
        "needs two <condition>|"
            + SACK
            + "<profits>1 2</profits><condition>(ge,2)</condition></knapsack>",
      })
  void aMalformedFormIsNamed(String cause, String constraint) {
    String message =
        assertThrows(InputException.class, () -> Instances.parse(VARIABLES, constraint))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
