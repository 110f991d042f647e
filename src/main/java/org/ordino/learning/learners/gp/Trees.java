package org.ordino.learning.learners.gp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Formula.Call;
import org.ordino.heuristic.formula.Formula.Constant;
import org.ordino.heuristic.formula.Formula.Input;
import org.ordino.heuristic.formula.Operation;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Formulas;
import org.ordino.strategy.space.StrategySpace;

/**
 * Draws and changes the terms of a sum.
 *
 * @param paidFor the descriptors whose statistics the starting sum already keeps
 */
record Trees(List<Formula> paidFor) {
  private static final Formula DEPTH = new Input(Descriptor.DEPTH);
  private static final List<Formula> DESCRIPTORS =
      StrategySpace.GENERAL.descriptors(Strategy.ORDER).stream().map(Formulas::parse).toList();
  private static final double STRANGER_RATE = 0.15;
  private static final int LARGEST = 9;

  Formula descriptor(RandomGenerator random) {
    return random.nextDouble() < STRANGER_RATE
        ? anyOf(DESCRIPTORS, random)
        : anyOf(paidFor, random);
  }

  /** An operation on the tree. Most descriptors are logarithms, so ratios lie within exp. */
  Formula grown(Formula tree, RandomGenerator random) {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> Formula.call(Operation.MUL, DEPTH, tree);
      case 3 -> Formula.call(Operation.MUL, tree, descriptor(random));
      case 4 -> Formula.call(Operation.DIV, tree, descriptor(random));
      case 5 -> Formula.call(extreme(random), tree, descriptor(random));
      case 6 -> Formula.call(extreme(random), tree, TreeSum.rounded(1 + random.nextGaussian()));
      default -> Formula.call(Operation.EXP, Formula.call(Operation.SUB, tree, descriptor(random)));
    };
  }

  /** The tree with one subtree grown, cut back, redrawn, or taken from the donor. */
  Formula changed(Formula tree, Formula donor, RandomGenerator random) {
    UnaryOperator<Formula> change =
        switch (random.nextInt(4)) {
          case 0 -> part -> grown(part, random);
          case 1 -> part -> anyOf(subtrees(donor), random);
          case 2 -> part -> anyOf(subtrees(part), random);
          default ->
              part ->
                  part instanceof Constant constant
                      ? TreeSum.rounded(constant.value() + 0.3 * random.nextGaussian())
                      : descriptor(random);
        };
    Formula changed = replaced(tree, random.nextInt(tree.size()), change).simplified();
    return isReadable(changed) ? changed : tree;
  }

  /** Folding can leave long numbers. */
  private static boolean isReadable(Formula tree) {
    return tree.size() <= LARGEST
        && subtrees(tree).stream()
            .allMatch(
                part ->
                    !(part instanceof Constant constant)
                        || (Math.abs(constant.value()) < 100
                            && constant.equals(TreeSum.rounded(constant.value()))));
  }

  /** Positions count from the root, each subtree before the next. */
  private static Formula replaced(Formula tree, int position, UnaryOperator<Formula> change) {
    if (position == 0) {
      return change.apply(tree);
    }
    List<Formula> arguments = new ArrayList<>(tree.arguments());
    int index = 0;
    int inner = position - 1;
    while (inner >= arguments.get(index).size()) {
      inner -= arguments.get(index++).size();
    }
    arguments.set(index, replaced(arguments.get(index), inner, change));
    return new Call(((Call) tree).operation(), arguments);
  }

  private static List<Formula> subtrees(Formula tree) {
    List<Formula> all = new ArrayList<>(List.of(tree));
    tree.arguments().forEach(argument -> all.addAll(subtrees(argument)));
    return all;
  }

  private static Operation extreme(RandomGenerator random) {
    return random.nextBoolean() ? Operation.MIN : Operation.MAX;
  }

  static <T> T anyOf(List<T> choices, RandomGenerator random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
