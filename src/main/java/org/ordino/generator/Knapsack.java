package org.ordino.generator;

import static org.ordino.generator.Draft.compared;
import static org.ordino.generator.Draft.each;

import java.util.List;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;

/** Multi-dimensional knapsacks after Chu and Beasley 1998: a heavy item tends to be worth more. */
final class Knapsack {
  private static final int HEAVIEST = 1000;
  private static final int GREATEST_BONUS = 500;

  private Knapsack() {}

  static Problem draw(int items, int resources, Dice dice) {
    List<List<Long>> weights =
        each(resources, resource -> each(items, item -> dice.between(1, HEAVIEST)));
    List<Long> profits =
        each(
            items,
            item ->
                total(each(resources, resource -> weights.get(resource).get(item))) / resources
                    + dice.between(0, GREATEST_BONUS));
    Draft draft = new Draft();
    List<Expression> take = draft.array("take", items, item -> 1);
    draft.require(
        "the items taken fit each resource",
        resources,
        resource ->
            new Sum(
                take,
                weights.get(resource),
                compared(Operator.LE, total(weights.get(resource)) / 2)));
    return draft.optimising(
        false,
        each(
            items,
            item ->
                Expression.call(
                    Operator.MUL, take.get(item), Expression.constant(profits.get(item)))));
  }

  private static long total(List<Long> numbers) {
    return numbers.stream().mapToLong(Long::longValue).sum();
  }
}
