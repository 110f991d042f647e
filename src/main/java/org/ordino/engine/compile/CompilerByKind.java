package org.ordino.engine.compile;

import org.ordino.problem.AllDifferent;
import org.ordino.problem.AllDifferentLists;
import org.ordino.problem.AllEqual;
import org.ordino.problem.BinConditions;
import org.ordino.problem.BinPacking;
import org.ordino.problem.Cardinality;
import org.ordino.problem.Channel;
import org.ordino.problem.Circuit;
import org.ordino.problem.Clause;
import org.ordino.problem.Constraint;
import org.ordino.problem.Count;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Element;
import org.ordino.problem.Extremum;
import org.ordino.problem.ExtremumIndex;
import org.ordino.problem.Intension;
import org.ordino.problem.Lex;
import org.ordino.problem.MatrixElement;
import org.ordino.problem.Member;
import org.ordino.problem.NValues;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Ordered;
import org.ordino.problem.Precedence;
import org.ordino.problem.Regular;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.ValueChannel;

/** Sends each kind of constraint to its compiler. */
final class CompilerByKind implements Constraint.Visitor<RuntimeException> {
  private final NetworkBuilder builder;

  CompilerByKind(NetworkBuilder builder) {
    this.builder = builder;
  }

  @Override
  public void visit(AllDifferent allDifferent) {
    AllDifferentCompiler.compile(allDifferent, builder);
  }

  @Override
  public void visit(AllDifferentLists lists) {
    DistinctListsCompiler.compile(lists, builder);
  }

  @Override
  public void visit(AllEqual allEqual) {
    ComparisonCompiler.compile(allEqual, builder);
  }

  @Override
  public void visit(BinConditions binConditions) {
    BinPackingCompiler.compile(binConditions, builder);
  }

  @Override
  public void visit(BinPacking binPacking) {
    BinPackingCompiler.compile(binPacking, builder);
  }

  @Override
  public void visit(Cardinality cardinality) {
    CountCompiler.compile(cardinality, builder);
  }

  @Override
  public void visit(Channel channel) {
    ChannelCompiler.compile(channel, builder);
  }

  @Override
  public void visit(Circuit circuit) {
    CircuitCompiler.compile(circuit, builder);
  }

  @Override
  public void visit(Clause clause) {
    ClauseCompiler.compile(clause, builder);
  }

  @Override
  public void visit(Count count) {
    CountCompiler.compile(count, builder);
  }

  @Override
  public void visit(Cumulative cumulative) {
    SchedulingCompiler.compile(cumulative, builder);
  }

  @Override
  public void visit(Element element) {
    ElementCompiler.compile(element, builder);
  }

  @Override
  public void visit(Extremum extremum) {
    ExtremumCompiler.compile(extremum, builder);
  }

  @Override
  public void visit(ExtremumIndex extremum) {
    ExtremumCompiler.compile(extremum, builder);
  }

  @Override
  public void visit(Intension intension) {
    builder.intensions().compile(intension.predicate());
  }

  @Override
  public void visit(Lex lex) {
    ComparisonCompiler.compile(lex, builder);
  }

  @Override
  public void visit(MatrixElement element) {
    ElementCompiler.compile(element, builder);
  }

  @Override
  public void visit(Member member) {
    ElementCompiler.compile(member, builder);
  }

  @Override
  public void visit(NValues nValues) {
    CountCompiler.compile(nValues, builder);
  }

  @Override
  public void visit(NoOverlap noOverlap) {
    SchedulingCompiler.compile(noOverlap, builder);
  }

  @Override
  public void visit(Ordered ordered) {
    ComparisonCompiler.compile(ordered, builder);
  }

  @Override
  public void visit(Precedence precedence) {
    ComparisonCompiler.compile(precedence, builder);
  }

  @Override
  public void visit(Regular regular) {
    builder.regulars().compile(regular);
  }

  @Override
  public void visit(Sum sum) {
    SumCompiler.compile(sum, builder);
  }

  @Override
  public void visit(Table table) {
    builder.tables().compile(table);
  }

  @Override
  public void visit(ValueChannel channel) {
    ChannelCompiler.compile(channel, builder);
  }
}
