package org.ordino.generator;

import static org.ordino.generator.Draft.compared;
import static org.ordino.generator.Draft.each;

import java.util.ArrayList;
import java.util.List;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Ordered;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;

/** Cutting stock, as Kantorovich 1960 models it: meet the demands from the fewest rolls. */
final class CuttingStock {
  private static final int GREATEST_DEMAND = 6;

  private record Item(long width, long demand) {}

  private CuttingStock() {}

  static Problem draw(int itemCount, int width, Dice dice) {
    List<Item> items =
        each(
            itemCount,
            i ->
                new Item(
                    dice.between(width / 10, width * 6L / 10), dice.between(1, GREATEST_DEMAND)));
    // Enough to cut each item from rolls of its own.
    int rolls =
        (int)
            items.stream()
                .mapToLong(item -> 1 + (item.demand() - 1) / (width / item.width()))
                .sum();
    Draft draft = new Draft();
    List<Expression> used = draft.array("used", rolls, roll -> 1);
    List<List<Expression>> cut =
        each(
            rolls,
            roll ->
                draft.array(
                    "cut[" + roll + "]",
                    itemCount,
                    i -> Math.min(items.get(i).demand(), width / items.get(i).width())));
    draft.require(
        "each demand is met exactly",
        itemCount,
        i ->
            new Sum(
                each(rolls, roll -> cut.get(roll).get(i)),
                compared(Operator.EQ, items.get(i).demand())));
    draft.require(
        "the pieces of a roll fit its width, if it is used",
        rolls,
        roll -> fits(cut.get(roll), items, used.get(roll), width));
    draft.require(
        "the used rolls come first", rolls > 1 ? 1 : 0, only -> new Ordered(used, Operator.GE));
    return draft.optimising(true, used);
  }

  private static Constraint fits(
      List<Expression> pieces, List<Item> items, Expression used, long width) {
    List<Expression> terms = new ArrayList<>(pieces);
    List<Long> widths = new ArrayList<>(items.stream().map(Item::width).toList());
    terms.add(used);
    widths.add(-width);
    return new Sum(terms, widths, compared(Operator.LE, 0));
  }
}
