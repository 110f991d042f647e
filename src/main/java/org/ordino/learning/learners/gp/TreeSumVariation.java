package org.ordino.learning.learners.gp;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.ordino.heuristic.formula.Formula;

/** Breeds sums of trees: a blend of two parents, with its weights nudged and one term changed. */
record TreeSumVariation(Trees trees) implements Alterer<AnyGene<TreeSum>, Double> {
  private static final double BLEND_RATE = 0.8;
  private static final double NUDGE_RATE = 0.5;
  private static final double NUDGE_SIZE = 0.15;
  private static final double NEW_WEIGHT = 0.25;

  static Genotype<AnyGene<TreeSum>> genotype(TreeSum sum) {
    return Genotype.of(AnyChromosome.of(() -> sum));
  }

  @Override
  public AltererResult<AnyGene<TreeSum>, Double> alter(
      Seq<Phenotype<AnyGene<TreeSum>, Double>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    List<Phenotype<AnyGene<TreeSum>, Double>> children = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      TreeSum parent = parents.get(i).genotype().gene().allele();
      TreeSum mate = parents.get((i + 1) % parents.size()).genotype().gene().allele();
      TreeSum child = random.nextDouble() < BLEND_RATE ? parent.towards(mate, 0.5) : parent;
      children.add(Phenotype.of(genotype(mutated(child.trimmed(), mate, random)), generation));
    }
    return new AltererResult<>(ISeq.of(children));
  }

  TreeSum mutated(TreeSum sum, TreeSum mate, RandomGenerator random) {
    return reshaped(nudged(sum, random), mate, random).trimmed();
  }

  /** A larger tree tends to vary more, so its weight moves less. */
  private static TreeSum nudged(TreeSum sum, RandomGenerator random) {
    TreeSum nudged = sum;
    for (Formula tree : sum.weights().keySet()) {
      if (random.nextDouble() < NUDGE_RATE) {
        nudged = nudged.plus(tree, NUDGE_SIZE * random.nextGaussian() / Math.sqrt(tree.size()));
      }
    }
    return nudged;
  }

  private TreeSum reshaped(TreeSum sum, TreeSum mate, RandomGenerator random) {
    int kind = random.nextInt(sum.weights().isEmpty() ? 6 : 10);
    if (kind < 6) {
      Formula leaf = trees.descriptor(random);
      Formula tree = kind < 4 ? leaf : trees.grown(leaf, random).simplified();
      return sum.plus(tree, NEW_WEIGHT * random.nextGaussian());
    }
    Map.Entry<Formula, Double> term = Trees.anyOf(List.copyOf(sum.weights().entrySet()), random);
    TreeSum rest = sum.without(term.getKey());
    if (kind < 8) {
      return rest;
    }
    List<Formula> donors = new ArrayList<>(mate.weights().keySet());
    donors.add(mate.unit());
    return rest.plus(
        trees.changed(term.getKey(), Trees.anyOf(donors, random), random), term.getValue());
  }
}
