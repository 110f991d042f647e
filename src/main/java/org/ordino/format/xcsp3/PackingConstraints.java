package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ordino.problem.BinConditions;
import org.ordino.problem.BinPacking;
import org.ordino.problem.Circuit;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;

/** Reads the constraints on tasks, boxes, bins and circuits. */
final class PackingConstraints {
  private PackingConstraints() {}

  static List<Constraint> cumulative(FilledElement constraint) {
    if (constraint.has("machines")) {
      throw constraint.element().unsupported("<cumulative> with <machines> is not supported.");
    }
    List<Expression> origins = constraint.child("origins").terms();
    List<Expression> lengths = constraint.child("lengths").terms(origins.size(), "<origins>");
    List<Expression> heights = constraint.child("heights").terms(origins.size(), "<origins>");
    List<Constraint> read = new ArrayList<>();
    read.add(new Cumulative(origins, lengths, heights, constraint.child("condition").condition()));
    if (constraint.has("ends")) {
      List<Expression> ends = constraint.child("ends").terms(origins.size(), "<origins>");
      for (int i = 0; i < ends.size(); i++) {
        Expression end = Expression.call(Operator.ADD, origins.get(i), lengths.get(i));
        read.add(new Intension(Expression.call(Operator.EQ, ends.get(i), end)));
      }
    }
    return read;
  }

  static List<Constraint> noOverlap(FilledElement constraint) {
    boolean zeroIgnored = constraint.element().booleanAttribute("zeroIgnored", true);
    FilledElement origins = constraint.child("origins");
    FilledElement lengths = constraint.child("lengths");
    boolean inRows = origins.opensWith('(') || lengths.opensWith('(');
    List<List<Expression>> originRows = rows(origins, inRows);
    List<List<Expression>> lengthRows = rows(lengths, inRows);
    lengths.checkLength(lengthRows.size(), originRows.size(), "<origins>");
    return List.of(new NoOverlap(originRows, lengthRows, zeroIgnored));
  }

  private static List<List<Expression>> rows(FilledElement part, boolean inRows) {
    return inRows ? part.matrix() : part.terms().stream().map(List::of).toList();
  }

  static List<Constraint> binPacking(FilledElement constraint) {
    List<Expression> items = constraint.child("list").terms();
    FilledElement sizesPart = constraint.child("sizes");
    List<Long> sizes = Arrays.stream(sizesPart.integers()).boxed().toList();
    sizesPart.checkLength(sizes.size(), items.size(), "<list>");
    List<String> forms =
        Stream.of("condition", "conditions", "limits", "loads").filter(constraint::has).toList();
    if (forms.size() != 1) {
      throw constraint
          .element()
          .malformed(
              "<binPacking> needs one of <condition>, <conditions>, <limits> and <loads>, but has "
                  + forms.size()
                  + ".");
    }
    String form = forms.get(0);
    FilledElement bins = constraint.child(form);
    if (form.equals("condition")) {
      return List.of(new BinPacking(items, sizes, bins.condition()));
    }
    Operator operator = form.equals("loads") ? Operator.EQ : Operator.LE;
    List<Condition> conditions =
        form.equals("conditions")
            ? bins.conditions()
            : bins.terms().stream()
                .<Condition>map(term -> new Condition.Comparison(operator, term))
                .toList();
    return List.of(
        new BinConditions(items, sizes, conditions, bins.element().intAttribute("startIndex", 0)));
  }

  /** The weights' condition comes first. Older files give it as a {@code <limit>}. */
  static List<Constraint> knapsack(FilledElement constraint) {
    List<Expression> terms = constraint.child("list").terms();
    List<Condition> conditions = new ArrayList<>();
    for (FilledElement limit : constraint.children("limit")) {
      conditions.add(
          limit.opensWith('(')
              ? limit.condition()
              : new Condition.Comparison(Operator.LE, limit.term()));
    }
    for (FilledElement condition : constraint.children("condition")) {
      conditions.add(condition.condition());
    }
    if (conditions.size() != 2) {
      throw constraint
          .element()
          .malformed(
              "<knapsack> needs two <condition>, for the weights and then the profits, but has "
                  + conditions.size()
                  + ".");
    }
    List<Expression> weights = constraint.child("weights").terms(terms.size(), "<list>");
    List<Expression> profits = constraint.child("profits").terms(terms.size(), "<list>");
    return List.of(
        CountingConstraints.weightedSum(terms, weights, conditions.get(0)),
        CountingConstraints.weightedSum(terms, profits, conditions.get(1)));
  }

  static List<Constraint> circuit(FilledElement constraint) {
    FilledElement list = constraint.childOrSelf("list");
    Expression size = constraint.has("size") ? constraint.child("size").term() : null;
    return List.of(new Circuit(list.terms(), list.element().intAttribute("startIndex", 0), size));
  }
}
