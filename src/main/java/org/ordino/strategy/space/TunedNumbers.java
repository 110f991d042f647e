package org.ordino.strategy.space;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ordino.strategy.catalogue.Call;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.catalogue.Tuning;
import org.ordino.strategy.syntax.Term;

/**
 * The numbers of a term that learners move, at any depth: its tuned parameters and its weights
 * other than 0. Each is seen as a position, on a scale where 1 is about the whole of its range.
 */
final class TunedNumbers {
  /** The usual deviation of a step. */
  static final double STEP = 0.2;

  private static final double WEIGHT_STEPS_PER_UNIT = 100;

  private TunedNumbers() {}

  static double[] positions(Catalogue<?> catalogue, Term term) {
    DoubleStream.Builder positions = DoubleStream.builder();
    moved(
        catalogue,
        term,
        position -> {
          positions.add(position);
          return position;
        });
    return positions.build().toArray();
  }

  /** Visits the numbers in a fixed order. */
  static Term moved(Catalogue<?> catalogue, Term term, DoubleUnaryOperator move) {
    Call call = Call.of(catalogue, term);
    for (Parameter parameter : call.entry().parameters()) {
      if (isMovable(call, parameter)) {
        call = moved(call, parameter, move);
      } else if (parameter.values() instanceof Parameter.Nested nested) {
        List<Term> inner =
            call.get(parameter).stream()
                .map(each -> moved(nested.catalogue().get(), each, move))
                .toList();
        call = call.with(parameter, inner);
      }
    }
    return call.term();
  }

  static boolean isMovable(Call call, Parameter parameter) {
    return parameter.tuning() instanceof Tuning.Interval
        || (parameter.tuning() instanceof Tuning.Weight && call.number(parameter) != 0);
  }

  static Call nudged(Call call, Parameter parameter, Random random) {
    return moved(call, parameter, position -> position + STEP * random.nextGaussian());
  }

  /** A number that does not move is not rounded either. A weight does not come to rest on 0. */
  private static Call moved(Call call, Parameter parameter, DoubleUnaryOperator move) {
    double number = call.number(parameter);
    if (parameter.tuning() instanceof Tuning.Interval interval) {
      double from = interval.position(number);
      double to = move.applyAsDouble(from);
      return to == from ? call : call.with(parameter, interval.at(to));
    }
    double to = move.applyAsDouble(number);
    double rounded = Math.round(to * WEIGHT_STEPS_PER_UNIT) / WEIGHT_STEPS_PER_UNIT;
    return to == number || rounded == 0 ? call : call.with(parameter, rounded);
  }
}
