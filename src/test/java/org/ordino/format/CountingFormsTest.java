package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.engine.Network;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;

class CountingFormsTest {
  private static final String VARIABLES =
      "<array id='x' size='[3]'>0..2</array><array id='y' size='[3]'>0..2</array>"
          + "<array id='m' size='[2][2]'>0 1</array><var id='i'>0..3</var><var id='v'>0..2</var>";

  private static long count(Problem problem) {
    return Solver.enumerate(
            Network.compile(problem), Plan.of(LexOrder::new), Limits.NONE, 0, all -> {})
        .solutions();
  }

  /** Each count is over the variables that the text names, and comes from the formula before it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3*2*2 | 12 | <count><list>x[]</list><values>0</values><condition>(eq,1)</condition></count>
          2^3 + 1 | 9 | <count><list>x[]</list><values>0 2</values><condition>(notin,1..2)</condition></count>
          3 * (3*2 + 1) | 21 | <count><list>x[]</list><values>v</values><condition>(ge,2)</condition></count>
          3^2 | 9 | <count><list>add(x[0],1) x[1]</list><values>1</values><condition>(eq,i)</condition></count>
          3^3 - 3 - 3! | 18 | <nValues><list>x[]</list><condition>(eq,2)</condition></nValues>
          2 * (2^3 - 1) | 14 | <nValues><list>x[]</list><except>0</except><condition>(eq,1)</condition></nValues>
          3 | 3 | <cardinality><list>x[]</list><values>0 1</values><occurs>2 1</occurs></cardinality>
          3! | 6 | <cardinality><list>x[]</list><values>0..2</values><occurs>1x3</occurs></cardinality>
          1 + 3 | 4 | <cardinality><list>x[]</list><values closed='true'>0 1</values><occurs>0..1 i</occurs></cardinality>
          3 * 3*2 | 18 | <cardinality><list>x[]</list><values closed='false'>v</values><occurs>2</occurs></cardinality>
          3^3 - 2^3 | 19 | <maximum><list>x[]</list><condition>(eq,2)</condition></maximum>
          2^3 + 1 | 9 | <minimum><list>x[]</list><condition>(gt,v)</condition></minimum>
          3 * (1 + 4 + 9) | 42 | <maximum><list>x[]</list><index>i</index></maximum>
          3^3 | 27 | <minimum><list startIndex='1'>x[]</list><index rank='last'>i</index></minimum>
          2^3 - 1 | 7 | <maximum><list>x[]</list><index rank='first'>i</index><condition>(eq,1)</condition></maximum>
          3^3 - (1 + 4 + 9) | 13 | <maximumArg rank='first'><list>x[]</list><condition>(ne,0)</condition></maximumArg>
          3^3 - (0 + 1 + 4) | 22 | <minimumArg><list>x[]</list><condition>(ne,0)</condition></minimumArg>
          3 * (3^3 - 2^3) | 57 | <element><list>x[]</list><value>v</value></element>
          3^3 - 1 | 26 | <element><list>x[]</list><condition>(lt,2)</condition></element>
          3 * 3^3 | 81 | <element><list startIndex='1'>x[]</list><index>i</index><value>v</value></element>
          3^3 - 2^3 | 19 | <element><list>x[]</list><index rank='first'>i</index><value>0</value></element>
          2 + 1 | 3 | <element><list>1 7 2 9</list><index>i</index><condition>(le,v)</condition></element>
          4 * 2^3 | 32 | <element><matrix startRowIndex='2' startColIndex='1'>m[][]</matrix><index>i v</index><value>1</value></element>
          4 - 1 | 3 | <element><matrix>(1,2)(5,0)</matrix><index>x[0] x[1]</index><value>v</value></element>
          1 + 3 | 4 | <channel>x[]</channel>
          1 + 1 | 2 | <channel><list startIndex='1'>x[0..1]</list></channel>
          3! | 6 | <channel><list>x[]</list><list>y[]</list></channel>
          3*2 * 3 | 18 | <channel><list startIndex='1'>x[0..1]</list><list>y[]</list></channel>
          4 - 1 | 3 | <channel><list startIndex='1'>m[][]</list><value>i</value></channel>
          12^2 | 144 | <group><count><list>%...</list><values>%0</values><condition>(eq,1)</condition></count><args>0 x[]</args><args>2 y[]</args></group>
          3 * 2*2 | 12 | <slide><list>x[]</list><nValues><list>%0 %1</list><condition>(eq,2)</condition></nValues></slide>
          """)
  void eachFormHasItsCountAlsoOnceWritten(String formula, long solutions, String constraint)
      throws IOException {
    Problem problem = Instances.parse(VARIABLES, constraint);
    assertEquals(solutions, count(problem), formula);
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, "", text);
    assertEquals(
        problem.constraints(), InstanceFiles.parse(text.toString(), "written.xml").constraints());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          needs one <values> | <count><list>x[]</list><condition>(eq,1)</condition></count>
          <occurs> has 1 items where <values> has 2 | <cardinality><list>x[]</list><values>0 1</values><occurs>0..2</occurs></cardinality>
          needs one <condition> | <maximum><list>x[]</list></maximum>
          any, first or last | <maximum><list>x[]</list><index rank='second'>i</index></maximum>
          either a <value> or a <condition> | <element><list>x[]</list><index>i</index></element>
          a row and a column | <element><matrix>m[][]</matrix><index>i</index><value>v</value></element>
          the shorter one first | <channel><list>x[]</list><list>y[0..1]</list></channel>
          one <list> or two | <channel><list>x[]</list><list>y[]</list><list>x[]</list></channel>
          """)
  void aMalformedFormIsNamed(String words, String constraint) {
    String message =
        assertThrows(InputException.class, () -> Instances.parse(VARIABLES, constraint))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nValues><list>x[]</list><list>y[]</list><condition>(eq,1)</condition></nValues>",
        "<cardinality><matrix>m[][]</matrix><values>0</values></cardinality>"
      })
  void aFormOutsideTheCoreIsUnsupported(String constraint) {
    assertThrows(UnsupportedException.class, () -> Instances.parse(VARIABLES, constraint));
  }
}
