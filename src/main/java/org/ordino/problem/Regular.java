package org.ordino.problem;

import java.math.BigInteger;
import java.util.List;

/** The terms spell a word that the automaton accepts. A decision diagram is one without cycles. */
public record Regular(List<Expression> terms, Automaton automaton) implements Constraint {
  public Regular {
    terms = List.copyOf(terms);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    return terms;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    long[] word = new long[terms.size()];
    for (int i = 0; i < word.length; i++) {
      BigInteger value = terms.get(i).evaluate(assignment);
      if (value == null || value.bitLength() >= Long.SIZE) {
        return false;
      }
      word[i] = value.longValue();
    }
    return automaton.accepts(word);
  }
}
