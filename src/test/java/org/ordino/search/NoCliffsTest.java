package org.ordino.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.Ordino;
import org.ordino.format.InstanceFiles;

/**
 * Easy problems stay easy however large their numbers or their lists are. Effort is counted as
 * work.
 */
class NoCliffsTest {
  private static final Limits LITTLE_WORK = Limits.NONE.withWork(100_000_000);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "common factor|UNSATISFIABLE|<sum><list>x[]</list><coeffs>6 9 -15 21 30 3</coeffs><condition>(eq,1000001)</condition></sum>",
        "equal and different|UNSATISFIABLE|<allEqual>x[0] x[1]</allEqual><intension>eq(x[2],x[1])</intension><intension>ne(x[0],x[2])</intension>",
        "equal in allDifferent|UNSATISFIABLE|<intension>eq(x[4],x[5])</intension><allDifferent>x[]</allDifferent>",
        "cycle|UNSATISFIABLE|<ordered><list>x[]</list><operator>le</operator></ordered><intension>lt(x[5],x[0])</intension>",
        "cycle through a maximum|UNSATISFIABLE|<maximum><list>add(x[0],2) x[1]</list><condition>(eq,x[2])</condition></maximum><intension>le(x[2],x[0])</intension>",
        "cycle through a duration|UNSATISFIABLE|<intension>le(add(x[0],x[1]),x[2])</intension><intension>lt(x[2],x[0])</intension>",
        "cycle by a choice|UNSATISFIABLE|<intension>or(le(add(x[0],5),x[1]),le(add(x[1],5),x[0]))</intension><intension>le(x[0],add(x[1],3))</intension><intension>le(x[1],add(x[0],3))</intension>",
        "counted values|SATISFIABLE|<cardinality><list>x[]</list><values>12345 7000000 90000000</values><occurs>1 2 2</occurs></cardinality>",
      })
  void aBillionValuesAreNotWalked(String kind, Status expected, String constraints) {
    assertEquals(
        expected,
        solve("<array id='x' size='[6]'>0..1000000000</array>", constraints, "").status(),
        kind);
  }

  /** On one machine, the sum of the starts is least with the shortest task first. */
  @ParameterizedTest
  @CsvSource({"1", "60", "3600000"})
  void theUnitOfTimeDoesNotMatter(long unit) {
    String lengths =
        LongStream.of(7, 3, 11, 5, 2)
            .mapToObj(length -> Long.toString(length * unit))
            .collect(Collectors.joining(" "));
    Result result =
        solve(
            "<array id='s' size='[5]'>0..%d</array>".formatted(40 * unit),
            "<noOverlap><origins>s[]</origins><lengths>%s</lengths></noOverlap>".formatted(lengths),
            "<minimize type='sum'>s[]</minimize>");
    assertEquals(Status.OPTIMUM, result.status());
    assertEquals((2 + 5 + 10 + 17) * unit, result.objective().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<sum><list>x[]</list><condition>(eq,#)</condition></sum>",
        "<count><list>x[]</list><values>1 2</values><condition>(ge,100)</condition></count>",
        "<cardinality><list>x[]</list><values>0 1 2</values><occurs>100..# 100..# 100..#</occurs></cardinality>",
        "<regular><list>x[]</list><transitions>(a,0,b)(a,1,a)(b,2,a)(b,3,b)</transitions><start>a</start><final>a</final></regular>",
        "<slide><list collect='2'>x[]</list><intension>ne(%0,%1)</intension></slide>",
        "<element><list>x[]</list><index>i</index><value>v</value></element>",
      })
  void eightTimesTheVariablesTakeAboutEightTimesTheWork(String constraint) {
    long[] work =
        IntStream.of(2000, 16000)
            .mapToLong(
                n -> {
                  Result result =
                      solve(
                          "<array id='x' size='[%d]'>0..3</array><var id='i'>0..1999</var><var id='v'>0..3</var>"
                              .formatted(n),
                          constraint.replace("#", Integer.toString(n)),
                          "");
                  assertEquals(Status.SATISFIABLE, result.status());
                  return result.work();
                })
            .toArray();
    assertTrue(work[1] < 14 * work[0], Arrays.toString(work));
  }

  @Test
  void aMaximumCostsTheSameOnEitherSideOfTheWideLimit() {
    long[] work =
        IntStream.of(4000, 5000)
            .mapToLong(
                horizon ->
                    solve(
                            "<array id='s' size='[4]'>0..%d</array><var id='m'>0..%d</var>"
                                .formatted(horizon, horizon),
                            "<maximum><list>add(s[0],4) add(s[1],9) add(s[2],2) add(s[3],7)</list><condition>(eq,m)</condition></maximum>",
                            "")
                        .work())
            .toArray();
    assertTrue(work[0] < 2 * work[1] && work[1] < 2 * work[0], Arrays.toString(work));
  }

  @Test
  void theFirstSolutionOfAKnapsackIsTheGreedyOne() {
    Result result =
        solve(
            "<array id='x' size='[4]'>0 1</array>",
            "<sum><list>x[]</list><coeffs>9 5 4 1</coeffs><condition>(le,9)</condition></sum>",
            "<maximize type='sum'><list>x[]</list><coeffs>10 8 9 3</coeffs></maximize>");
    assertEquals(3 + 9, result.trace().steps().get(0).cost());
    assertEquals(8 + 9, result.objective().orElseThrow());
  }

  private static Result solve(String variables, String constraints, String objective) {
    String text =
        "<instance format='XCSP3' type='%s'><variables>%s</variables><constraints>%s</constraints>%s</instance>"
            .formatted(
                objective.isEmpty() ? "CSP" : "COP",
                variables,
                constraints,
                objective.isEmpty() ? "" : "<objectives>" + objective + "</objectives>");
    return Ordino.solve(
        InstanceFiles.parse(text, "test"), Ordino.strategy("default"), LITTLE_WORK, 0);
  }
}
