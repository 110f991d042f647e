package org.ordino.format.solution;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordino.format.InstanceFiles;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.Symbols;
import org.ordino.format.xcsp3.CompactNames;
import org.ordino.format.xcsp3.writer.ConstraintWriter;
import org.ordino.format.xcsp3.writer.VariableWriter;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.Variable;

/** Tests a solver's output against an instance, by the constraints' definitions alone. */
public final class OutputCheck {
  /** How a check ends. */
  public enum Verdict {
    VALID,
    INVALID,
    NO_SOLUTION
  }

  /** A verdict, and a sentence that says why. */
  public record Finding(Verdict verdict, String reason) {}

  /** The first thing found wrong with a solution. */
  private static final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1;

    Flaw(String reason) {
      super(reason);
    }
  }

  private static final int LONGEST_QUOTE = 300;

  private final Problem problem;
  private final Map<String, Integer> indexes = new LinkedHashMap<>();

  /** Reads an instance from its text; the source is what errors call it. */
  public OutputCheck(String instance, String source) {
    this(InstanceFiles.parse(instance, source));
  }

  OutputCheck(Problem problem) {
    this.problem = problem;
    for (Variable variable : problem.variables()) {
      indexes.put(variable.name(), indexes.size());
    }
  }

  /** Checks the last solution in a solver's output. */
  public Finding check(String output, String source) {
    try {
      SolverOutput claim = SolverOutput.parse(output, problem, source);
      if (claim.values().isEmpty()) {
        String status =
            claim.status().isEmpty() ? "" : " The status " + claim.status() + " is not checked.";
        return new Finding(Verdict.NO_SOLUTION, "the output holds no values." + status);
      }
      long[] assignment = assignment(byName(claim));
      checkConstraints(assignment);
      String cost = checkCost(claim.costs(), assignment);
      if (claim.status().startsWith("UNSAT")) {
        throw new Flaw("the values are a solution, but the status is " + claim.status() + ".");
      }
      return new Finding(Verdict.VALID, "every constraint holds." + cost);
    } catch (Flaw flaw) {
      return new Finding(Verdict.INVALID, String.valueOf(flaw.getMessage()));
    } catch (ReadFault fault) {
      throw fault.in(source);
    }
  }

  /** The first thing that keeps these values, by variable name, from being a solution. */
  Optional<String> flawOf(Map<String, String> given) {
    try {
      long[] assignment = assignment(given);
      checkConstraints(assignment);
      checkCost(List.of(), assignment);
      return Optional.empty();
    } catch (Flaw flaw) {
      return Optional.of(String.valueOf(flaw.getMessage()));
    }
  }

  private Map<String, String> byName(SolverOutput claim) {
    List<String> values = claim.values().orElseThrow();
    List<String> names =
        claim
            .names()
            .map(words -> cells(words, values.size()))
            .orElseGet(() -> List.copyOf(indexes.keySet()));
    if (names.size() != values.size()) {
      throw new Flaw(
          values.size()
              + " values are given for "
              + names.size()
              + " variables"
              + (values.size() < names.size()
                  ? ", so " + names.get(values.size()) + " has no value."
                  : "."));
    }
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String value = values.get(i);
      if (value.equals(SolverOutput.ANY)) {
        continue;
      }
      if (!indexes.containsKey(name)) {
        throw new Flaw(name + " is an undefined cell, but is given " + value + ".");
      }
      String earlier = given.put(name, value);
      if (earlier != null && !earlier.equals(value)) {
        throw new Flaw(name + " is given both " + earlier + " and " + value + ".");
      }
    }
    return given;
  }

  /** Some solvers print a star for each undefined cell of a compact list, and some pass over it. */
  private List<String> cells(List<String> words, int valueCount) {
    CompactNames compact = new CompactNames(problem.arrays(), indexes.keySet());
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      List<String> named = compact.expand(word);
      if (named.isEmpty() && !compact.isEmptyArray(word)) {
        throw new Flaw("the instance has no variable " + shortened(word) + ".");
      }
      if (named.size() > ReadLimits.VARIABLES - cells.size()) {
        throw ReadLimits.exceeded(ReadFault.NO_LINE, ReadLimits.VARIABLES, "variables");
      }
      cells.addAll(named);
    }
    return cells.size() == valueCount
        ? cells
        : cells.stream().filter(indexes::containsKey).toList();
  }

  /** Those in a constraint or in the objective. */
  BitSet usedVariables() {
    BitSet used = new BitSet();
    problem
        .constraints()
        .forEach(constraint -> Arrays.stream(constraint.scope()).forEach(used::set));
    problem
        .objective()
        .ifPresent(goal -> Arrays.stream(Expression.variablesOf(goal.terms())).forEach(used::set));
    return used;
  }

  private long[] assignment(Map<String, String> given) {
    BitSet used = usedVariables();
    Symbols symbols = Symbols.of(problem.variables());
    long[] assignment = new long[indexes.size()];
    for (int x = 0; x < assignment.length; x++) {
      Variable variable = problem.variables().get(x);
      String value = given.get(variable.name());
      if (value == null && (used.get(x) || variable.domain().isEmpty())) {
        throw new Flaw(variable.name() + " has no value.");
      }
      if (value != null) {
        Long number = valueOf(value, variable, symbols);
        if (number == null) {
          String domain =
              variable.domain().isEmpty() ? "which is empty" : VariableWriter.spelling(variable);
          throw new Flaw(
              variable.name()
                  + " = "
                  + shortened(value)
                  + " is outside its domain, "
                  + shortened(domain)
                  + ".");
        }
        assignment[x] = number;
      }
    }
    return assignment;
  }

  /** Null unless it spells a value of the variable's domain. */
  static @Nullable Long valueOf(String spelling, Variable variable, Symbols symbols) {
    Long number = variable.isSymbolic() ? symbols.find(spelling) : integer(spelling);
    return number != null && variable.domain().contains(number) ? number : null;
  }

  private static @Nullable Long integer(String value) {
    try {
      return Long.valueOf(value);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private void checkConstraints(long[] assignment) {
    List<Constraint> constraints = problem.constraints();
    for (int c = 0; c < constraints.size(); c++) {
      Constraint constraint = constraints.get(c);
      if (!constraint.isSatisfiedBy(assignment)) {
        String values =
            Arrays.stream(constraint.scope())
                .mapToObj(
                    x ->
                        problem.variables().get(x).name()
                            + " = "
                            + problem.variables().get(x).spell(assignment[x]))
                .collect(Collectors.joining(", "));
        throw new Flaw(
            "constraint "
                + (c + 1)
                + " of "
                + constraints.size()
                + " is violated"
                + (values.isEmpty() ? "" : " by " + shortened(values))
                + ": "
                + quote(constraint));
      }
    }
  }

  private String quote(Constraint constraint) {
    StringBuilder text = new StringBuilder();
    try {
      new ConstraintWriter(problem.variables(), text).write(List.of(constraint));
    } catch (IOException | UnsupportedException e) {
      // The verdict stands without the quotation.
      return constraint.getClass().getSimpleName();
    }
    return shortened(text.toString().strip().replaceAll("\\s+", " "));
  }

  private String checkCost(List<String> costs, long[] assignment) {
    if (problem.objective().isEmpty()) {
      return "";
    }
    BigInteger cost = problem.objective().get().evaluate(assignment);
    if (cost == null) {
      throw new Flaw("the objective is undefined for these values.");
    }
    for (String stated : costs) {
      if (!stated.matches("[-+]?\\d+(\\.0*)?")
          || !new BigInteger(stated.replaceFirst("\\..*", "")).equals(cost)) {
        throw new Flaw(
            "the stated cost is " + shortened(stated) + ", but the solution costs " + cost + ".");
      }
    }
    return " The cost is "
        + cost
        + (costs.isEmpty() ? "" : ", as stated")
        + "; whether it is the best is not checked.";
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + " ...";
  }
}
