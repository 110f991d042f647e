package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.Ordino;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;

/** Corners of XCSP3's syntax. Each count was worked out from the specification, not by Ordino. */
class SyntaxTest {
  private static final String INTEGERS = "<array id='x' size='[3]'> 0..2 </array>";
  private static final String SYMBOLS =
      "<var id='s' type='symbolic'> a b c </var><var id='t' type='symbolic'> d c b </var>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      3  | <intension><function> eq(x[0],x[1],x[2]) </function></intension>
      6  | <intension> ne(x[0],x[1],x[2]) </intension>
      24 | <intension> not(eq(x[])) </intension>
      14 | <intension> xor(x[0],x[1],x[2]) </intension>
      9  | <intension> iff(x[0],x[1],x[2]) </intension>
      0  | <intension> in(add(x[]),set()) </intension>
      27 | <intension> notin(add(x[]),set( )) </intension>
      10 | <intension> in(add(x[]),set(0..1,+2)) </intension>
      4  | <intension> in(in(add(x[]),0..1),1..5) </intension>
      23 | <intension> notin(in(add(x[]),0..1),1..5) </intension>
      1  | <intension> eq ( add ( x[0] , x[1] , x[2] ) , -0 ) </intension>
      3  | <intension> eq(add(x[]),<!-- one -->+1<![CDATA[)]]> </intension>
      3  | <group><intension> eq(add(%...),%0) </intension><args> 1 x[] </args></group>
      4  | <group><intension> le(add(%0,%...),1) </intension><args> add(x[0], x[1]) x[2] </args><args> 0 </args></group>
      4  | <group><intension> le(add(%...,%0),1) </intension><args> add(x[]) </args></group>
      1  | <group><intension> eq(%...) </intension><args> x[] 2x2 </args></group>
      9  | <group><sum><list> %... </list><condition> (%0,%1) </condition></sum><args> in 1..2 x[] </args></group>
      12 | <slide><list> x[] </list><intension> ne(%0,%1) </intension></slide>
      6  | <slide circular='true'><list> x[] </list><intension> ne(%0,%1) </intension></slide>
      12 | <slide circular='true'><list offset='2'> x[] </list><intension> ne(%0,%1) </intension></slide>
      12 | <slide><list collect='2'> x[] </list><allDifferent> %... </allDifferent></slide>
      1  | <slide><list> x[0..1] </list><list> x[1..2] </list><intension> lt(%0,%1) </intension></slide>
      6  | <block><block class='clues'><block/><allDifferent> x[] </allDifferent></block></block>
      4  | <extension><list> add(x[]) </list><supports> 5..9 -3..-1 </supports></extension>
      1  | <extension><list> add(x[]) </list><conflicts> 1..2000000 </conflicts></extension>
      1  | <extension><list> x[0..1] </list><supports id='t'> (0,1)(1,2) </supports></extension><extension><list> x[1..2] </list><supports as='t'/></extension>
      1  | <allDifferent><list id='l'> x[] </list></allDifferent><instantiation><list as='l'/><values> 0..2 </values></instantiation>
      6  | <instantiation><list> x[] </list><values> *x2 1 </values></instantiation><intension> ne(x[0],x[1]) </intension>
      """)
  void countsOverIntegers(int count, String constraints) throws IOException {
    assertCount(count, Instances.parse(INTEGERS, constraints));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2 | <intension> eq(s,t) </intension>
      7 | <allDifferent> s t </allDifferent>
      8 | <allDifferent><list> s t </list><except> b </except></allDifferent>
      2 | <intension> and(in(s,set(a,d)),ne(t,d)) </intension>
      3 | <intension> eq(t,if(eq(s,a),d,s),t) </intension><intension> notin(s,set()) </intension>
      4 | <extension><list> s t </list><supports> (a,*)(b,d)(d,a) </supports></extension>
      2 | <extension><list> s </list><conflicts> a c </conflicts></extension><intension> ne(t,b) </intension>
      0 | <extension><list> s t </list><supports/></extension>
      4 | <group><intension> ne(%0,%1) </intension><args> s a </args><args> t b </args></group>
      1 | <instantiation><list> s t </list><values> c d </values></instantiation>
      4 | <sum><list> eq(s,a) eq(t,b) </list><condition> (eq,1) </condition></sum>
      """)
  void countsOverSymbols(int count, String constraints) throws IOException {
    assertCount(count, Instances.parse(SYMBOLS, constraints));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 | <var id='x'/><var id='y'> 0 1 </var> | <intension> eq(y,1) </intension>
      0 | <array id='x' size='[2]'><domain for='x[0]'/><domain for='others'> 1 </domain></array> | <intension> eq(x[]) </intension>
      0 | <var id='x' type='symbolic'/><var id='y' type='symbolic'> a </var> | <intension> ne(x,y) </intension>
      1 | <array id='x' size='[0]'/><var id='y'> 0 1 </var> | <intension> eq(y,1) </intension>
      2 | <array id='x' size='[2]'><domain for='others'> 1..3 </domain><domain for='x[0]'> 1 </domain></array> | <allDifferent> x[] </allDifferent>
      2 | <var id='v'> +1 -1 </var><array id='x' size='[2]' as='v'/> | <intension> eq(v,x[]) </intension>
      3 | <var id='add'> 0..2 </var><var id='set'> 0..2 </var> | <intension> in(add(add,set),set(2)) </intension>
      2 | <array id='m' size='[1][2]'> 0 1 </array> | <allDifferent><matrix> m[0][] </matrix></allDifferent>
      2 | <array id='m' size='[2][1]'> 0 1 </array> | <allDifferent><matrix> m[][0] </matrix></allDifferent>
      1 | <array id='a' size='[2]' type='symbolic'><domain for='a[0]'> a true </domain><domain for='a[1]'> eq true </domain></array> | <intension> and(eq(a[0],a),eq(a[1],eq)) </intension>
      1 | <var id='s' type='symbolic'> a b </var><var id='t' as='s'/><var id='n'> 0 1 </var> | <extension><list> s t n </list><supports> (a,b,1)(a,b,7) </supports></extension>
      """)
  void countsOverOtherDeclarations(int count, String variables, String constraints)
      throws IOException {
    assertCount(count, Instances.parse(variables, constraints));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'ghost' is not declared | <intension> eq(s,ghost) </intension>
      'ghost' is in no | <extension><list> s t </list><supports> (a,ghost) </supports></extension>
      's' is symbolic | <intension> lt(s,t) </intension>
      's' is symbolic | <intension> eq(s,0) </intension>
      's' is symbolic | <intension> s </intension>
      's' is symbolic | <intension> in(s,0..3) </intension>
      'a' is symbolic | <intension> eq(add(a,1),2) </intension>
      's' is symbolic | <sum><list> s t </list><condition> (eq,1) </condition></sum>
      range | <extension><list> s </list><supports> a..3 </supports></extension>
      names no part | <extension><list> s </list><supports as='u'/></extension>
      """)
  void namesMistakesWithSymbols(String words, String constraints) {
    String message =
        assertThrows(InputException.class, () -> Instances.parse(SYMBOLS, constraints))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void nestedRangeTestsDoNotDouble() {
    String nested = "in(".repeat(60) + "x[0]" + ",1..2)".repeat(60);
    assertEquals(
        18,
        Instances.solutions(Instances.parse(INTEGERS, "<intension>" + nested + "</intension>"))
            .size());
  }

  /** By brute force, by the solver, and by brute force again once written and read back. */
  private static void assertCount(int count, Problem problem) throws IOException {
    assertEquals(count, Instances.solutions(problem).size());
    assertEquals(
        count, Ordino.count(problem, Ordino.strategy("dom/wdeg"), Limits.NONE, 0).solutions());
    StringBuilder written = new StringBuilder();
    Xcsp3Writer.write(problem, "", written);
    assertEquals(
        count, Instances.solutions(InstanceFiles.parse(written.toString(), "written")).size());
  }
}
