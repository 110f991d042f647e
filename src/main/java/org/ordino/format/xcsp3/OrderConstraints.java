package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Lex;
import org.ordino.problem.Operator;
import org.ordino.problem.Ordered;
import org.ordino.problem.Precedence;

/** Reads ordered, lex and precedence. */
final class OrderConstraints {
  private OrderConstraints() {}

  static List<Constraint> ordered(FilledElement constraint) {
    if (constraint.has("matrix") || constraint.children("list").size() > 1) {
      return lex(constraint);
    }
    ComparisonConstraints.refuseSets(constraint);
    Operator operator = operator(constraint);
    List<Expression> terms = constraint.childOrSelf("list").terms();
    return List.of(
        constraint.has("lengths")
            ? new Ordered(terms, constraint.child("lengths").terms(), operator)
            : new Ordered(terms, operator));
  }

  static List<Constraint> lex(FilledElement constraint) {
    Operator operator = operator(constraint);
    if (constraint.has("matrix")) {
      List<List<Expression>> rows = constraint.child("matrix").matrix();
      return List.of(
          new Lex(rows, operator), new Lex(ComparisonConstraints.columns(rows), operator));
    }
    if (!constraint.has("list")) {
      throw constraint.element().malformed("<lex> needs a <matrix>, or a <list> for each row.");
    }
    return List.of(new Lex(ComparisonConstraints.lists(constraint), operator));
  }

  private static Operator operator(FilledElement constraint) {
    String shorthand = constraint.has("operator") ? null : constraint.element().attribute("case");
    String word = shorthand != null ? shorthand : constraint.child("operator").text().strip();
    return switch (word) {
      case "lt", "strictlyIncreasing" -> Operator.LT;
      case "le", "increasing" -> Operator.LE;
      case "ge", "decreasing" -> Operator.GE;
      case "gt", "strictlyDecreasing" -> Operator.GT;
      default ->
          throw constraint
              .element()
              .malformed("'" + word + "' is not an order. Use lt, le, ge or gt in <operator>.");
    };
  }

  static List<Constraint> precedence(FilledElement constraint) {
    List<Expression> terms = constraint.childOrSelf("list").terms();
    boolean covered = constraint.element().booleanAttribute("covered", false);
    if (constraint.has("values")) {
      FilledElement values = constraint.child("values");
      covered |= values.element().booleanAttribute("covered", false);
      return List.of(
          new Precedence(terms, Arrays.stream(values.integers()).boxed().toList(), covered));
    }
    // The chain is every value of the domains, but n terms can get no further than its first n.
    Domain all = allValues(terms, constraint);
    List<Long> chain =
        LongStream.range(0, Math.min(all.size(), terms.size() + 1L))
            .mapToObj(all::valueAt)
            .toList();
    List<Constraint> constraints = new ArrayList<>();
    constraints.add(new Precedence(terms, chain, covered));
    if (chain.size() < all.size()) {
      Expression limit = Expression.constant(chain.get(terms.size()));
      for (Expression term : terms) {
        constraints.add(new Intension(Expression.call(Operator.LT, term, limit)));
      }
    }
    return constraints;
  }

  private static Domain allValues(List<Expression> terms, FilledElement constraint) {
    Set<Domain> domains = new LinkedHashSet<>();
    for (Expression term : terms) {
      if (term instanceof Expression.Var variable) {
        domains.add(constraint.declaredDomain(variable));
      } else if (term instanceof Expression.Constant constant) {
        domains.add(Domain.of(constant.value()));
      } else {
        throw constraint
            .element()
            .unsupported("<precedence> over expressions is not supported without <values>.");
      }
    }
    LongStream.Builder lows = LongStream.builder();
    LongStream.Builder highs = LongStream.builder();
    for (Domain domain : domains) {
      for (int r = 0; r < domain.rangeCount(); r++) {
        lows.add(domain.rangeLow(r));
        highs.add(domain.rangeHigh(r));
      }
    }
    return Domain.union(lows.build().toArray(), highs.build().toArray());
  }
}
