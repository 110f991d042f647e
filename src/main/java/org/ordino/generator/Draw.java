package org.ordino.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;

/** One instance in the making. A tuple is held as its rank: its values as digits in base d. */
final class Draw {
  private final Shape shape;
  private final Dice dice;
  private final long[] hiddenSolution;

  Draw(Shape shape, Dice dice) {
    this.shape = shape;
    this.dice = dice;
    hiddenSolution = new long[shape.forced ? shape.variables : 0];
    for (int x = 0; x < hiddenSolution.length; x++) {
      hiddenSolution[x] = dice.below(shape.values);
    }
  }

  /** Empty unless forced. */
  long[] hiddenSolution() {
    return hiddenSolution.clone();
  }

  Problem problem() {
    int[][] scopes =
        shape.model.growsWithVariables()
            ? Scopes.withRepetition(shape.constraints, shape.variables, shape.arity, dice)
            : Scopes.distinct(shape.constraints, shape.variables, shape.arity, dice);
    int[] hits = shape.model.scattersConflicts() ? hitsPerEdge() : new int[0];
    double chance = shape.tightness.doubleValue();
    long room = shape.tuples - shape.protectedTuples();
    List<Constraint> constraints = new ArrayList<>(scopes.length);
    for (int c = 0; c < scopes.length; c++) {
      long[] kept = protectedRanks(scopes[c]);
      long[] conflicts =
          switch (shape.model) {
            case B, RB -> stepOver(kept, Subsets.ofSize((int) shape.conflicts, room, dice));
            case D, RD -> stepOver(kept, Subsets.byChance(chance, room, dice));
            case E, F -> drop(kept, Subsets.ofDraws(hits[c], shape.tuples, dice));
          };
      constraints.add(new Table(Expression.variables(scopes[c]), tuples(conflicts), false));
    }
    Domain domain = Domain.range(0, shape.values - 1L);
    List<Variable> variables = new ArrayList<>(shape.variables);
    for (int x = 0; x < shape.variables; x++) {
      variables.add(new Variable("x[" + x + "]", domain));
    }
    return new Problem(variables, constraints)
        .withArrays(List.of(VariableArray.full("x", List.of(shape.variables), 0)));
  }

  /** How many draws fall on each edge. All pairs are alike, so the edges are numbered first. */
  private int[] hitsPerEdge() {
    long pairs = Scopes.possible(shape.variables, 2).longValueExact();
    int[] hits = new int[shape.constraints];
    for (long i = 0; i < shape.conflicts; i++) {
      long pair = dice.below(pairs);
      if (pair < hits.length) {
        hits[(int) pair]++;
      }
    }
    return hits;
  }

  /** The tuples that must stay allowed, in increasing order. */
  private long[] protectedRanks(int[] scope) {
    if (shape.flawless) {
      return matching(scope[0], scope[1]);
    }
    if (!shape.forced) {
      return new long[0];
    }
    long rank = 0;
    for (int x : scope) {
      rank = rank * shape.values + hiddenSolution[x];
    }
    return new long[] {rank};
  }

  /** A uniform perfect matching; when forced, uniform among those with the hidden pair. */
  private long[] matching(int x, int y) {
    long[] partners = new long[shape.values];
    for (int a = 0; a < partners.length; a++) {
      int other = (int) dice.below(a + 1L);
      partners[a] = partners[other];
      partners[other] = a;
    }
    if (shape.forced) {
      int holder = 0;
      while (partners[holder] != hiddenSolution[y]) {
        holder++;
      }
      partners[holder] = partners[(int) hiddenSolution[x]];
      partners[(int) hiddenSolution[x]] = hiddenSolution[y];
    }
    for (int a = 0; a < partners.length; a++) {
      partners[a] += (long) a * shape.values;
    }
    return partners;
  }

  /** Turns ranks among the unprotected tuples into ranks among all. */
  private static long[] stepOver(long[] kept, long[] ranks) {
    int passed = 0;
    for (int t = 0; t < ranks.length && kept.length > 0; t++) {
      while (passed < kept.length && kept[passed] <= ranks[t] + passed) {
        passed++;
      }
      ranks[t] += passed;
    }
    return ranks;
  }

  private static long[] drop(long[] kept, long[] ranks) {
    return kept.length == 0
        ? ranks
        : Arrays.stream(ranks).filter(rank -> Arrays.binarySearch(kept, rank) < 0).toArray();
  }

  /** Adds each gap between ranks to the last tuple, so that only a carry costs a division. */
  private Tuples tuples(long[] ranks) {
    int arity = shape.arity;
    int[] cells = new int[ranks.length * arity];
    for (int t = 0; t < ranks.length; t++) {
      long carry = t == 0 ? ranks[0] : ranks[t] - ranks[t - 1];
      for (int cell = (t + 1) * arity - 1; cell >= t * arity; cell--) {
        long digit = carry + (t == 0 ? 0 : cells[cell - arity]);
        carry = digit < shape.values ? 0 : digit / shape.values;
        cells[cell] = (int) (digit - carry * shape.values);
      }
    }
    return Tuples.of(arity, cells);
  }
}
