package org.ordino.strategy.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Formula.Call;
import org.ordino.heuristic.formula.Formula.Constant;
import org.ordino.heuristic.formula.Formula.Input;
import org.ordino.io.Numbers;

/** Weighted sums of descriptors, for people to read. */
final class WeightedSums {
  private static final String LOG = "log-";
  private static final MathContext DIGITS = new MathContext(12);

  private WeightedSums() {}

  /** As in {@code log-dom - 0.7 * log-wdeg}. */
  static String asSum(Map<String, Double> weights) {
    StringBuilder text = new StringBuilder();
    weights.forEach(
        (descriptor, weight) -> {
          String sign = weight < 0 ? " - " : " + ";
          text.append(text.isEmpty() ? (weight < 0 ? "-" : "") : sign)
              .append(Math.abs(weight) == 1 ? "" : size(weight) + " * ")
              .append(descriptor);
        });
    return text.isEmpty() ? "0" : text.toString();
  }

  /** The exponential of a sum that holds logarithms, as in {@code dom / wdeg^0.7}. */
  static Optional<String> asPowers(Map<String, Double> weights) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    Map<String, Double> rest = new LinkedHashMap<>(weights);
    for (Map.Entry<String, Double> term : weights.entrySet()) {
      if (term.getKey().startsWith(LOG)) {
        String base = term.getKey().substring(LOG.length());
        if (weights.containsKey(base)) {
          // kappa is not the number of which log-kappa is the logarithm.
          return Optional.empty();
        }
        double power = term.getValue();
        (power > 0 ? above : below).add(Math.abs(power) == 1 ? base : base + "^" + size(power));
        rest.remove(term.getKey());
      }
    }
    if (rest.size() == weights.size()) {
      return Optional.empty();
    }
    if (!rest.isEmpty()) {
      above.add("exp(" + asSum(rest) + ")");
    }
    String divisor = below.size() == 1 ? below.get(0) : "(" + String.join(" * ", below) + ")";
    return Optional.of(
        (above.isEmpty() ? "1" : String.join(" * ", above))
            + (below.isEmpty() ? "" : " / " + divisor));
  }

  private static String size(double weight) {
    return Numbers.text(BigDecimal.valueOf(Math.abs(weight)).round(DIGITS).doubleValue());
  }

  /** Empty unless the formula is such a sum. An added constant changes no choice, and is lost. */
  static Map<String, Double> weightsOf(Formula formula) {
    Map<String, Double> weights = new LinkedHashMap<>();
    if (!add(formula, 1, weights)) {
      return Map.of();
    }
    weights.values().removeIf(weight -> weight == 0);
    return weights.values().stream().allMatch(Double::isFinite) ? weights : Map.of();
  }

  private static boolean add(Formula formula, double factor, Map<String, Double> weights) {
    if (formula instanceof Input input) {
      weights.merge(input.descriptor().key(), factor, Double::sum);
    }
    if (!(formula instanceof Call call)) {
      return true;
    }
    List<Formula> parts = call.arguments();
    return switch (call.operation()) {
      case ADD -> parts.stream().allMatch(part -> add(part, factor, weights));
      case SUB -> add(parts.get(0), factor, weights) && add(parts.get(1), -factor, weights);
      case MUL -> addProduct(parts, factor, weights);
      default -> false;
    };
  }

  private static boolean addProduct(
      List<Formula> parts, double factor, Map<String, Double> weights) {
    double product = factor;
    List<Formula> varying = new ArrayList<>();
    for (Formula part : parts) {
      if (part instanceof Constant constant) {
        product *= constant.value();
      } else {
        varying.add(part);
      }
    }
    return varying.size() == 1 && add(varying.get(0), product, weights);
  }
}
