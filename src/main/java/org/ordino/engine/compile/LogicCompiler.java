package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.arithmetic.ReifiedInequality;
import org.ordino.engine.propagator.arithmetic.ReifiedOffset;
import org.ordino.problem.Clause;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;

/**
 * Compiles logic over simple comparisons by giving each comparison a flag. What is left is a small
 * table over the flags, in place of a large one over all the values.
 */
final class LogicCompiler {
  private final NetworkBuilder builder;

  LogicCompiler(NetworkBuilder builder) {
    this.builder = builder;
  }

  /**
   * Returns false, having done nothing, for a predicate of another form.
   *
   * @param lossless whether to refuse comparisons that share a variable, whose flags prune less
   *     than a table would
   */
  boolean compile(Expression predicate, boolean lossless) {
    if (!(predicate instanceof Expression.Call call)) {
      return false;
    }
    if (call.operator() == Operator.EQ && call.operands().size() == 2) {
      for (int side = 0; side < 2; side++) {
        if (call.operands().get(side) instanceof Expression.Var flag
            && call.operands().get(1 - side) instanceof Expression.Call atom
            && atom.operator().isComparison()
            && !joinsTruths(atom)) {
          return reify(atom, flag.index());
        }
      }
    }
    List<Expression> atoms = new ArrayList<>();
    if (!joinsTruths(call) || !collectAtoms(call, atoms) || atoms.stream().allMatch(this::isFlag)) {
      return false;
    }
    int uses = atoms.stream().mapToInt(atom -> Expression.variablesOf(List.of(atom)).length).sum();
    if (lossless && uses > Expression.variablesOf(atoms).length) {
      return false;
    }
    Expression overFlags = withFlags(call);
    builder.add(
        overFlags instanceof Expression.Call top && top.operator() == Operator.OR
            ? new Clause(top.operands())
            : new Intension(overFlags));
    return true;
  }

  /** A logical operator, or a comparison of truth values. */
  private boolean joinsTruths(Expression.Call call) {
    return call.operator().isLogical()
        || (call.operator().isComparison()
            && call.operands().stream().anyMatch(LogicCompiler::isTruth)
            && call.operands().stream().allMatch(operand -> isTruth(operand) || isFlag(operand)));
  }

  private static boolean isTruth(Expression term) {
    return term instanceof Expression.Call call
        && (call.operator().isLogical() || call.operator().isComparison());
  }

  private boolean isFlag(Expression term) {
    return term instanceof Expression.Constant
        || (term instanceof Expression.Var x
            && builder.variables().min(x.index()) >= 0
            && builder.variables().max(x.index()) <= 1);
  }

  /** False if one of them has no cheap propagator. */
  private boolean collectAtoms(Expression term, List<Expression> atoms) {
    if (term instanceof Expression.Call call && joinsTruths(call)) {
      return call.operands().stream().allMatch(operand -> collectAtoms(operand, atoms));
    }
    atoms.add(term);
    return isFlag(term)
        || (isTruth(term)
            && (Expression.variablesOf(List.of(term)).length == 1
                || formOf((Expression.Call) term) != null));
  }

  private Expression withFlags(Expression term) {
    if (term instanceof Expression.Call call && joinsTruths(call)) {
      return new Expression.Call(
          call.operator(), call.operands().stream().map(this::withFlags).toList());
    }
    return isFlag(term) ? term : Expression.variable(builder.variableFor(term));
  }

  /**
   * Left side minus right, for a linear inequality or a test that two variables lie an offset
   * apart.
   */
  private @Nullable LinearForm formOf(Expression.Call atom) {
    if (!SumCompiler.isLinear(atom)) {
      return null;
    }
    LinearForm form = LinearForm.difference(atom, builder);
    return !form.bounds().isEmpty()
            && form.coefficients().length > 0
            && (form.isDifference() || !isEquality(atom))
        ? form
        : null;
  }

  private static boolean isEquality(Expression.Call atom) {
    return atom.operator() == Operator.EQ || atom.operator() == Operator.NE;
  }

  private boolean reify(Expression.Call atom, int flag) {
    LinearForm form = formOf(atom);
    if (form == null || IntStream.of(form.variables()).anyMatch(x -> x == flag)) {
      return false;
    }
    builder.variables().restrict(flag, Domain.range(0, 1));
    int[] terms = form.variables();
    if (isEquality(atom)) {
      long offset = -form.coefficients()[0] * form.constant();
      long whenEqual = atom.operator() == Operator.EQ ? 1 : 0;
      builder.post(store -> new ReifiedOffset(store, terms[1], offset, terms[0], flag, whenEqual));
    } else {
      int sign = atom.operator().holdsForSign(-1) ? 1 : -1;
      long[] coefficients = LongStream.of(form.coefficients()).map(each -> sign * each).toArray();
      long limit = -sign * form.constant() - (atom.operator().holdsForSign(0) ? 0 : 1);
      int[] scope = Outcomes.append(terms, flag);
      builder.post(store -> new ReifiedInequality(store, scope, coefficients, limit));
    }
    return true;
  }
}
