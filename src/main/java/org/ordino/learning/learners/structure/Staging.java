package org.ordino.learning.learners.structure;

import java.util.List;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.syntax.Term;

/** A list of stages, and when a search follows it. */
record Staging(List<Term> stages, Use use) {
  enum Use {
    ALWAYS,
    /** Until there is a solution, half of the work goes to a search without them. */
    GUARDED,
    /** Guarded, and left behind at the first solution. */
    OPENING
  }

  private static final Term NONE = Term.of(Stagings.DECISION);

  /** Of a term that this type did not write, it keeps the stages. */
  static Staging of(Term term) {
    Use use =
        switch (term.name()) {
          case Stagings.ROTATE -> Use.GUARDED;
          case Stagings.OPENING -> Use.OPENING;
          default -> Use.ALWAYS;
        };
    return new Staging(Stagings.within(term), use);
  }

  List<Term> arrays() {
    return stages.stream().map(stage -> stage.positional().get(0)).toList();
  }

  Term term() {
    if (stages.isEmpty()) {
      return NONE;
    }
    Term own = stages.size() == 1 ? stages.get(0) : Term.call(Stagings.SEQUENCE, stages);
    Term guarded = Term.call(Stagings.ROTATE, List.of(own, NONE));
    return switch (use) {
      case ALWAYS -> own;
      case GUARDED -> guarded;
      case OPENING -> Term.call(Stagings.OPENING, List.of(guarded, NONE));
    };
  }
}
