package org.ordino.format.solution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.Symbols;
import org.ordino.format.xcsp3.CompactNames;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;

/**
 * An earlier solution, laid over an instance that may have changed since.
 *
 * @param values one for each declared variable; empty where it has none within its domain
 * @param flaw why the values are no solution; empty if they are one
 * @param unknown the names in the solution that the instance lacks
 */
public record StartSolution(
    List<OptionalLong> values, Optional<String> flaw, List<String> unknown) {
  /**
   * Reads any form that {@code check} reads; the source is what errors call it.
   *
   * @throws InputException if the text holds no solution, or one of another instance
   */
  public static StartSolution read(String text, String source, Problem problem) {
    try {
      return over(problem, byName(SolverOutput.parse(text, problem, source), problem));
    } catch (ReadFault fault) {
      throw fault.in(source);
    }
  }

  private static Map<String, String> byName(SolverOutput output, Problem problem) {
    List<String> values =
        output
            .values()
            .orElseThrow(
                () ->
                    refusal(
                        "holds no solution to start from. Give the output of a run that found one."));
    List<String> names =
        output
            .names()
            .map(words -> cells(words, values.size(), problem))
            .orElseGet(() -> problem.variables().stream().map(Variable::name).toList());
    if (names.size() != values.size()) {
      throw ofAnotherInstance(
          "it gives " + values.size() + " values for " + names.size() + " variables");
    }
    Map<String, String> given = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String value = values.get(i);
      String earlier = value.equals(SolverOutput.ANY) ? null : given.put(names.get(i), value);
      if (earlier != null && !earlier.equals(value)) {
        throw refusal(names.get(i) + " is given both " + earlier + " and " + value + ". Keep one.");
      }
    }
    return given;
  }

  /** A compact list such as x[] is spelt out by this instance's arrays, the only ones at hand. */
  private static List<String> cells(List<String> words, int valueCount, Problem problem) {
    Set<String> declared = names(problem);
    CompactNames compact = new CompactNames(problem.arrays(), declared);
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      List<String> named =
          word.contains("[]") || word.contains("..") ? compact.expand(word) : List.of(word);
      if (named.isEmpty() && !compact.isEmptyArray(word)) {
        throw ofAnotherInstance("this one has no " + word);
      }
      if (named.size() > ReadLimits.VARIABLES - cells.size()) {
        throw ReadLimits.exceeded(ReadFault.NO_LINE, ReadLimits.VARIABLES, "variables");
      }
      cells.addAll(named);
    }
    return cells.size() == valueCount ? cells : cells.stream().filter(declared::contains).toList();
  }

  private static StartSolution over(Problem problem, Map<String, String> given) {
    Set<String> declared = names(problem);
    List<String> unknown =
        given.keySet().stream().filter(name -> !declared.contains(name)).toList();
    int shared = given.size() - unknown.size();
    // A part of the instance, or the instance as a part of the solution, is still the same model.
    if (2 * shared < Math.min(given.size(), declared.size())) {
      throw ofAnotherInstance(
          "%s of its %s variables are not in this one, such as %s"
              .formatted(unknown.size(), given.size(), unknown.get(0)));
    }
    OutputCheck check = new OutputCheck(problem);
    BitSet used = check.usedVariables();
    Symbols symbols = Symbols.of(problem.variables());
    List<OptionalLong> values = new ArrayList<>();
    for (Variable variable : problem.variables()) {
      String spelling = given.get(variable.name());
      boolean free = spelling == null && !used.get(values.size()) && !variable.domain().isEmpty();
      Long value = spelling == null ? null : OutputCheck.valueOf(spelling, variable, symbols);
      values.add(
          free
              ? OptionalLong.of(variable.domain().min())
              : value == null ? OptionalLong.empty() : OptionalLong.of(value));
    }
    return new StartSolution(values, check.flawOf(given), unknown);
  }

  private static Set<String> names(Problem problem) {
    return problem.variables().stream().map(Variable::name).collect(Collectors.toSet());
  }

  private static ReadFault ofAnotherInstance(String sign) {
    return refusal("is a solution of another instance: " + sign + ". Check both files.");
  }

  private static ReadFault refusal(String reason) {
    return ReadFault.malformed(ReadFault.NO_LINE, reason);
  }
}
