package org.ordino.learning.learners.cmaes;

import java.util.Arrays;

/** Small dense algebra in plain loops, whose rounding is the same on every machine. */
final class Matrices {
  private static final double LEAST_PIVOT = 1e-14;

  private Matrices() {}

  static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  static double sum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  /** Sets the target to {@code kept * target + added * vector}. */
  static void blend(double[] target, double kept, double[] vector, double added) {
    Arrays.setAll(target, i -> kept * target[i] + added * vector[i]);
  }

  /** The same for a matrix, with the vector's outer product. */
  static void blendOuter(double[][] target, double kept, double[] vector, double added) {
    for (int i = 0; i < target.length; i++) {
      blend(target[i], kept, vector, added * vector[i]);
    }
  }

  /** The lower triangle whose product with its own transpose is the given matrix. */
  static double[][] cholesky(double[][] matrix) {
    double[][] lower = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j] - dot(lower[i], lower[j]);
        lower[i][j] =
            i == j ? Math.sqrt(Math.max(LEAST_PIVOT * matrix[i][i], rest)) : rest / lower[j][j];
      }
    }
    return lower;
  }
}
