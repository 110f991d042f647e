package org.ordino.problem;

import java.util.List;

/** The definition of a constraint: what it means, not how it is propagated. */
public sealed interface Constraint
    permits AllDifferent,
        AllDifferentLists,
        AllEqual,
        BinConditions,
        BinPacking,
        Cardinality,
        Channel,
        Circuit,
        Clause,
        Count,
        Cumulative,
        Element,
        Extremum,
        ExtremumIndex,
        Intension,
        Lex,
        MatrixElement,
        Member,
        NValues,
        NoOverlap,
        Ordered,
        Precedence,
        Regular,
        Sum,
        Table,
        ValueChannel {
  /**
   * One method for each kind, as Java 17 has no checked switch over types. Whatever must handle
   * every kind implements this, so that a forgotten one does not compile.
   *
   * @param <E> what handling a constraint may throw
   */
  interface Visitor<E extends Exception> {
    void visit(AllDifferent constraint) throws E;

    void visit(AllDifferentLists constraint) throws E;

    void visit(AllEqual constraint) throws E;

    void visit(BinConditions constraint) throws E;

    void visit(BinPacking constraint) throws E;

    void visit(Cardinality constraint) throws E;

    void visit(Channel constraint) throws E;

    void visit(Circuit constraint) throws E;

    void visit(Clause constraint) throws E;

    void visit(Count constraint) throws E;

    void visit(Cumulative constraint) throws E;

    void visit(Element constraint) throws E;

    void visit(Extremum constraint) throws E;

    void visit(ExtremumIndex constraint) throws E;

    void visit(Intension constraint) throws E;

    void visit(Lex constraint) throws E;

    void visit(MatrixElement constraint) throws E;

    void visit(Member constraint) throws E;

    void visit(NValues constraint) throws E;

    void visit(NoOverlap constraint) throws E;

    void visit(Ordered constraint) throws E;

    void visit(Precedence constraint) throws E;

    void visit(Regular constraint) throws E;

    void visit(Sum constraint) throws E;

    void visit(Table constraint) throws E;

    void visit(ValueChannel constraint) throws E;
  }

  <E extends Exception> void accept(Visitor<E> visitor) throws E;

  /** Every expression that the constraint reads. */
  List<Expression> operands();

  /** Tests an assignment, indexed by variable. An undefined operand makes the constraint false. */
  boolean isSatisfiedBy(long[] assignment);

  /** The distinct variables of the operands, in order of first appearance. */
  default int[] scope() {
    return Expression.variablesOf(operands());
  }
}
