package org.ordino.learning.learners.cmaes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The search distribution of CMA-ES (Hansen 2016), with the Cholesky factor of the covariance in
 * the place of its square root (Krause, Arbonès and Igel 2016). Library versions evaluate one point
 * at a time by value; a race needs the whole generation at once, and gives only ranks.
 */
final class Distribution {
  private final int size;
  private final double[] rankWeights;
  private final double effectiveParents;
  private final double[] mean;
  private final double[][] covariance;
  private final double[] stepPath;
  private final double[] shapePath;
  private final double[][] normals;
  private double[][] factor;
  private double step;

  Distribution(double[] start, double step, int population) {
    size = start.length;
    mean = start.clone();
    this.step = step;
    double[] raw =
        IntStream.rangeClosed(1, population / 2)
            .mapToDouble(rank -> StrictMath.log((population + 1) / 2.0 / rank))
            .toArray();
    double total = Matrices.sum(raw);
    rankWeights = Arrays.stream(raw).map(weight -> weight / total).toArray();
    effectiveParents = 1 / Matrices.dot(rankWeights, rankWeights);
    covariance = Matrices.identity(size);
    factor = Matrices.identity(size);
    stepPath = new double[size];
    shapePath = new double[size];
    normals = new double[population][size];
  }

  double[] mean() {
    return mean.clone();
  }

  /** The root mean square of the standard deviations. */
  double spread() {
    double trace = 0;
    for (int i = 0; i < size; i++) {
      trace += covariance[i][i];
    }
    return step * Math.sqrt(trace / size);
  }

  /** Under noise the step drifts, and a distribution that has collapsed learns nothing. */
  void keepSpreadWithin(double least, double greatest) {
    step *= Math.max(least, Math.min(greatest, spread())) / spread();
  }

  List<double[]> draw(Random random) {
    List<double[]> points = new ArrayList<>();
    for (double[] normal : normals) {
      Arrays.setAll(normal, i -> random.nextGaussian());
      double[] point = Matrices.times(factor, normal);
      Arrays.setAll(point, i -> mean[i] + step * point[i]);
      points.add(point);
    }
    return points;
  }

  /** Takes the positions of the points last drawn, best first. */
  void update(List<Integer> ranking) {
    double[] normalShift = new double[size];
    for (int rank = 0; rank < rankWeights.length; rank++) {
      Matrices.blend(normalShift, 1, normals[ranking.get(rank)], rankWeights[rank]);
    }
    double[] shift = Matrices.times(factor, normalShift);
    Matrices.blend(mean, 1, shift, step);
    adaptShape(shift, ranking);
    adaptStep(normalShift);
  }

  private void adaptShape(double[] shift, List<Integer> ranking) {
    double pathRate = (4 + effectiveParents / size) / (size + 4 + 2 * effectiveParents / size);
    accumulate(shapePath, shift, pathRate);
    double rankOne = 2 / ((size + 1.3) * (size + 1.3) + effectiveParents);
    double rankMany =
        Math.min(
            1 - rankOne,
            2
                * (effectiveParents - 2 + 1 / effectiveParents)
                / ((size + 2.0) * (size + 2.0) + effectiveParents));
    Matrices.blendOuter(covariance, 1 - rankOne - rankMany, shapePath, rankOne);
    for (int rank = 0; rank < rankWeights.length; rank++) {
      double[] offset = Matrices.times(factor, normals[ranking.get(rank)]);
      Matrices.blendOuter(covariance, 1, offset, rankMany * rankWeights[rank]);
    }
    factor = Matrices.cholesky(covariance);
  }

  private void adaptStep(double[] normalShift) {
    double rate = (effectiveParents + 2) / (size + effectiveParents + 5);
    accumulate(stepPath, normalShift, rate);
    double damping = 1 + rate + 2 * Math.max(0, Math.sqrt((effectiveParents - 1) / (size + 1)) - 1);
    double blindLength = Math.sqrt(size) * (1 - 1 / (4.0 * size) + 1 / (21.0 * size * size));
    double length = Math.sqrt(Matrices.dot(stepPath, stepPath));
    step *= StrictMath.exp(rate / damping * (length / blindLength - 1));
  }

  private void accumulate(double[] path, double[] shift, double rate) {
    Matrices.blend(path, 1 - rate, shift, Math.sqrt(rate * (2 - rate) * effectiveParents));
  }
}
