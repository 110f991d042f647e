package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.heuristic.order.DomOverTdeg;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;

/** Brute force shows that nothing is pruned wrongly; this shows that each rule prunes at all. */
class PackingStrengthTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time-table|0..1;0..4;3..4|<cumulative><origins>a b c</origins><lengths>4 3 3</lengths><heights>2 1 2</heights><condition>(le,2)</condition></cumulative>",
        "tall tasks|0..5;0..5;0..5|<cumulative><origins>a b c</origins><lengths>3 3 3</lengths><heights>2 2 2</heights><condition>(le,3)</condition></cumulative>",
        "overload|0..5;0..5;0..5|<noOverlap><origins>a b c</origins><lengths>3 3 3</lengths></noOverlap>",
        "edge finding|0..99;1..7;1..7;0..8|<noOverlap><origins>a b c</origins><lengths>4 4 4</lengths></noOverlap><intension>le(a,d)</intension>",
        "projection|0..1;0..1;0..1;0..3;0..3;0..3|<noOverlap><origins>(a,d)(b,e)(c,f)</origins><lengths>(2,2)(2,2)(2,2)</lengths></noOverlap>",
        "total size|0..1;0..1;0..1|<binPacking><list>a b c</list><sizes>3 3 3</sizes><condition>(le,4)</condition></binPacking>",
        "no room|0;0..1;0..1;0..3|<binPacking><list>a b c d</list><sizes>3 3 3 1</sizes><condition>(le,5)</condition></binPacking>",
        "connectivity|1..3;0 2;0..1;4..5;3 5;3..4|<circuit>a b c d e f</circuit>",
      })
  void isRefutedWithoutSearch(String rule, String domains, String constraints) {
    StringBuilder text = new StringBuilder("<instance format='XCSP3' type='CSP'><variables>");
    char name = 'a';
    for (String domain : domains.split(";", -1)) {
      text.append("<var id='").append(name++).append("'>").append(domain).append("</var>");
    }
    text.append("</variables><constraints>")
        .append(constraints)
        .append("</constraints></instance>");
    Network network = Network.compile(InstanceFiles.parse(text.toString(), rule));
    Result result = Solver.solve(network, Plan.of(DomOverTdeg::new), Limits.NONE, 0);
    assertEquals(List.of(0L, 0L), List.of(result.solutions(), result.nodes()), rule);
  }
}
