package org.ordino.format.xcsp3.writer;

import java.io.IOException;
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

/** Sends each kind of constraint to its writer. */
final class WriterByKind implements Constraint.Visitor<IOException> {
  private final ConstraintWriter general;
  private final ComparisonWriter comparison;
  private final CountingWriter counting;
  private final PackingWriter packing;

  WriterByKind(ConstraintWriter general) {
    this.general = general;
    comparison = new ComparisonWriter(general);
    counting = new CountingWriter(general);
    packing = new PackingWriter(general);
  }

  @Override
  public void visit(AllDifferent constraint) throws IOException {
    general.write(constraint);
  }

  @Override
  public void visit(AllDifferentLists constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(AllEqual constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(BinConditions constraint) throws IOException {
    packing.write(constraint);
  }

  @Override
  public void visit(BinPacking constraint) throws IOException {
    packing.write(constraint);
  }

  @Override
  public void visit(Cardinality constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Channel constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Circuit constraint) throws IOException {
    packing.write(constraint);
  }

  @Override
  public void visit(Clause constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(Count constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Cumulative constraint) throws IOException {
    packing.write(constraint);
  }

  @Override
  public void visit(Element constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Extremum constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(ExtremumIndex constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Intension constraint) throws IOException {
    general.write(constraint);
  }

  @Override
  public void visit(Lex constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(MatrixElement constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(Member constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(NValues constraint) throws IOException {
    counting.write(constraint);
  }

  @Override
  public void visit(NoOverlap constraint) throws IOException {
    packing.write(constraint);
  }

  @Override
  public void visit(Ordered constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(Precedence constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(Regular constraint) throws IOException {
    comparison.write(constraint);
  }

  @Override
  public void visit(Sum constraint) throws IOException {
    general.write(constraint);
  }

  @Override
  public void visit(Table constraint) throws IOException {
    general.write(constraint);
  }

  @Override
  public void visit(ValueChannel constraint) throws IOException {
    counting.write(constraint);
  }
}
