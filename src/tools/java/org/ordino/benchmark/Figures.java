package org.ordino.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The statistics that the suites print. NaN stands for a figure that could not be taken. */
final class Figures {
  private Figures() {}

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.filter(Double::isFinite).map(Math::log).average().orElse(Double.NaN));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double greatest(DoubleStream values) {
    return values.filter(Double::isFinite).max().orElse(Double.NaN);
  }

  /** Spearman's coefficient; equal values share the mean of their ranks. */
  static double rankCorrelation(double[] first, double[] second) {
    double[] a = centredRanks(first);
    double[] b = centredRanks(second);
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  private static double[] centredRanks(double[] values) {
    return Arrays.stream(values)
        .map(value -> Arrays.stream(values).map(other -> Math.signum(value - other)).sum() / 2)
        .toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }
}
