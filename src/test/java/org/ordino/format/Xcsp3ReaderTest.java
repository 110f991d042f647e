package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.ordino.problem.Constraint;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;

/** Each reading is compared, solution by solution, with the same rule written in Java. */
class Xcsp3ReaderTest {
  private static final String FOUR = "<array id='x' size='[4]'> -1..2 </array>";
  private static final String GRID = "<array id='m' size='[2][3]'> 0..2 </array>";

  private static void assertMeans(String variables, String constraints, Predicate<long[]> rule) {
    Problem problem = Instances.parse(variables, constraints);
    assertEquals(Instances.assignments(problem, rule), Instances.solutions(problem), constraints);
  }

  private static void assertMeans(String constraints, Predicate<long[]> rule) {
    assertMeans(FOUR, constraints, rule);
  }

  private static String intension(String predicate) {
    return "<intension> " + predicate + " </intension>";
  }

  @Test
  void keepsEveryDeclaredVariableInOrder() {
    Problem problem =
        Instances.parse(
            """
        <var id='z' note='unused'> 3 1 2 7..9 </var> <var id='a' as='z'/>
        <array id='m' size='[2][2]'>
          <domain for='m[1][]' id='low'> 0 1 </domain> <domain for='m[0][1]' as='z'/>
        </array>
        <array id='n' size='[2][2]' as='m'/>
        <array id='r' size='[3]'> <domain for='r[1]' as='low'/> <domain for='others'> -5 </domain> </array>
        """,
            "");
    assertEquals(
        List.of(
            "z=1..3 7..9",
            "a=1..3 7..9",
            "m[0][1]=1..3 7..9",
            "m[1][0]=0..1",
            "m[1][1]=0..1",
            "n[0][1]=1..3 7..9",
            "n[1][0]=0..1",
            "n[1][1]=0..1",
            "r[0]=-5",
            "r[1]=0..1",
            "r[2]=-5"),
        problem.variables().stream().map(v -> v.name() + "=" + v.domain()).toList());
  }

  @Test
  void compactListsRunRowByRowAndSkipUndefinedCells() {
    Problem problem =
        Instances.parse(
            GRID + "<array id='h' size='[3]'><domain for='h[0] h[2]'> 0 </domain></array>",
            "<allDifferent> m[][1..2] m[1][0] h[] </allDifferent>");
    assertArrayEquals(new int[] {1, 2, 4, 5, 3, 6, 7}, problem.constraints().get(0).scope());
  }

  @Test
  void expressionsAreNotCanonised() {
    assertMeans(intension("not(eq(x[0],x[1],x[2]))"), x -> !(x[0] == x[1] && x[1] == x[2]));
    assertMeans(
        intension("imp(eq(x[0],x[1],x[2]),x[3])"), x -> x[0] != x[1] || x[1] != x[2] || x[3] != 0);
    assertMeans(intension("eq(not(x[0]),add(x[1],x[2]))"), x -> (x[0] == 0 ? 1 : 0) == x[1] + x[2]);
    assertMeans(intension("eq(mul(x[0],0),0)"), x -> true);
  }

  @Test
  void expressionsInAllSpellings() {
    assertMeans(
        "<intension><function> lt ( x[ 0 ] ,\n +1 ) </function></intension>", x -> x[0] < 1);
    assertMeans(intension("in(x[0],set(-1,x[1]))"), x -> x[0] == -1 || x[0] == x[1]);
    assertMeans(intension("notin(x[0],set())"), x -> true);
    assertMeans(
        intension("and(in(x[0],0..1),notin(x[1],0..1))"),
        x -> x[0] >= 0 && x[0] <= 1 && (x[1] < 0 || x[1] > 1));
    assertMeans(
        intension("<![CDATA[eq(add(x[]),]]><!-- two --> 2)"), x -> x[0] + x[1] + x[2] + x[3] == 2);
    assertMeans("<var id='min'> 0..3 </var>", intension("eq(min(min,2),min)"), x -> x[0] <= 2);
  }

  @Test
  void tables() {
    String table = "<extension><list> %s </list><%2$s> %3$s </%2$s></extension>";
    assertMeans(table.formatted("x[0]", "supports", "2 -1..0"), x -> x[0] != 1);
    assertMeans(table.formatted("x[0]", "conflicts", "(2)(0)"), x -> x[0] % 2 != 0);
    assertMeans(table.formatted("x[0]", "conflicts", "1..9000000000"), x -> x[0] < 1);
    assertMeans(table.formatted("x[0]", "supports", ""), x -> false);
    assertMeans(table.formatted("x[0..1]", "conflicts", ""), x -> true);
    assertMeans(
        table.formatted("x[1] x[0]", "supports", "( 2 , * ) (-1,0)"),
        x -> x[1] == 2 || (x[1] == -1 && x[0] == 0));
    // Cut to 32 bits, these would be (0,0) and a star.
    assertMeans(
        table.formatted("x[0..1]", "supports", "(4294967296,0)(-2147483648,1)"), x -> false);
  }

  @Test
  void tablesOfAGroupShareTheirTuples() {
    for (String template : List.of("%... </list><supports> (0,1)", "%0 </list><supports> 0 1")) {
      String second = template.contains("(") ? " x[3]" : "";
      List<Constraint> tables =
          Instances.parse(
                  FOUR,
                  "<group><extension><list>"
                      + template
                      + "</supports></extension><args> x[0]"
                      + second
                      + "</args><args> x[1]"
                      + second
                      + "</args></group>")
              .constraints();
      assertSame(((Table) tables.get(0)).tuples(), ((Table) tables.get(1)).tuples());
    }
  }

  @Test
  void groupsAndBlocks() {
    assertMeans(
        "<block class='a'><block><group note='n'>"
            + intension("lt(%1,%0)")
            + "<args> x[0..1] </args><args> add(x[2], 1) -1 </args></group></block></block>",
        x -> x[1] < x[0] && x[2] + 1 > -1);
    assertMeans(
        "<group><sum><list> %... </list><condition> (eq,%0) </condition></sum><args> x[0..2] </args><args> 1 x[1..3] </args></group>",
        x -> x[0] == x[1] + x[2] && x[1] + x[2] + x[3] == 1);
    assertMeans(
        "<group>" + intension("eq(%0,max(%...))") + "<args> x[0..1] 1x2 </args></group>",
        x -> x[0] == Math.max(x[1], 1));
    assertMeans(
        "<group><extension><list> %0 </list><supports> %1 </supports></extension><args> x[0] 1..2 </args><args> x[1] 0 </args></group>",
        x -> x[0] >= 1 && x[1] == 0);
  }

  @Test
  void slides() {
    String slide = "<slide %s>%s<intension> %s </intension></slide>";
    assertMeans(
        slide.formatted("", "<list> x[] </list>", "le(%0,%1)"),
        x -> x[0] <= x[1] && x[1] <= x[2] && x[2] <= x[3]);
    assertMeans(
        slide.formatted("", "<list offset='2'> x[] </list>", "lt(%0,%1)"),
        x -> x[0] < x[1] && x[2] < x[3]);
    assertMeans(slide.formatted("", "<list> x[0] </list>", "lt(%0,%1)"), x -> true);
    assertMeans(
        slide.formatted(
            "circular='true'", "<list collect='3' offset='2'> x[] </list>", "eq(add(%0,%1),%2)"),
        x -> x[0] + x[1] == x[2] && x[2] + x[3] == x[0]);
    assertMeans(
        slide.formatted(
            "", "<list collect='2'> x[0..2] </list><list> x[3] x[0] </list>", "eq(add(%0,%1),%2)"),
        x -> x[0] + x[1] == x[3] && x[1] + x[2] == x[0]);
  }

  @Test
  void allDifferent() {
    assertMeans("<allDifferent> x[0] add(x[1],1) </allDifferent>", x -> x[0] != x[1] + 1);
    assertMeans(
        "<allDifferent><list> x[0..1] </list><except> 0 2 </except></allDifferent>",
        x -> x[0] != x[1] || x[0] % 2 == 0);
    assertMeans(
        "<allDifferent><list> x[0..1] </list><list> x[2..3] </list><except> (0,1) </except></allDifferent>",
        x -> x[0] != x[2] || x[1] != x[3] || (x[0] == 0 && x[1] == 1));
    Predicate<long[]> square = m -> m[1] != m[2] && m[4] != m[5] && m[1] != m[4] && m[2] != m[5];
    assertMeans(GRID, "<allDifferent><matrix> m[][1..2] </matrix></allDifferent>", square);
    assertMeans(
        GRID,
        "<allDifferent><matrix> (m[0][1],m[0][2]) (m[1][1..2]) </matrix></allDifferent>",
        square);
  }

  @Test
  void sums() {
    String sum =
        "<sum><list> x[0..2] </list><coeffs> %s </coeffs><condition> %s </condition></sum>";
    assertMeans(sum.formatted("2x2 -1", "(ge, x[3])"), x -> 2 * x[0] + 2 * x[1] - x[2] >= x[3]);
    assertMeans(sum.formatted("x[3] 0 x[2]", "(ne,2)"), x -> x[0] * x[3] + x[2] * x[2] != 2);
    assertMeans(sum.formatted("1 0 0", "(in,-1..1)"), x -> x[0] != 2);
    assertMeans(sum.formatted("1 0 0", "(notin,{0,2})"), x -> x[0] % 2 != 0);
    assertMeans(
        "<sum><condition>(lt,1)</condition><list> eq(x[0],1) </list></sum>", x -> x[0] != 1);
  }

  @Test
  void instantiation() {
    assertMeans(
        "<instantiation><list> x[1..3] </list><values> 2 0x2 </values></instantiation>",
        x -> x[1] == 2 && x[2] == 0 && x[3] == 0);
  }

  @Test
  void otherAnnotationsChangeNothing() {
    String plain = Instances.xml(FOUR, intension("lt(x[0],1)"));
    String annotated =
        plain.replace(
            "</instance>", "<annotations><output> x[] </output></annotations></instance>");
    assertEquals(InstanceFiles.parse(plain, "a"), InstanceFiles.parse(annotated, "b"));
  }
}
