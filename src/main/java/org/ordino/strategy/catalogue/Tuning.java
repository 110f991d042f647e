package org.ordino.strategy.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.ordino.heuristic.descriptor.Trait;

/** What learners may do with a parameter. */
public sealed interface Tuning {
  /** They leave it as it is. */
  public record Fixed() implements Tuning {}

  /** They choose among its entries, or among the family's arrays. */
  public record Choice() implements Tuning {}

  /** It weighs a descriptor, which has these traits. Most weights of a sum stay 0. */
  public record Weight(Set<Trait> traits) implements Tuning {}

  /** They move it between two bounds. A position runs from 0 at the least to 1 at the greatest. */
  public record Interval(double least, double greatest, Scale scale, boolean whole)
      implements Tuning {
    private static final MathContext DIGITS = new MathContext(2);

    public double position(double number) {
      double held = Math.max(least, Math.min(greatest, number));
      return (scaled(held) - scaled(least)) / (scaled(greatest) - scaled(least));
    }

    /** Rounded, so that a model is readable and near twins are one strategy. */
    public double at(double position) {
      double held = Math.max(0, Math.min(1, position));
      double scaled = scaled(least) + held * (scaled(greatest) - scaled(least));
      BigDecimal size =
          new BigDecimal(scale == Scale.EVEN ? scaled : StrictMath.exp(scaled), DIGITS);
      if (scale == Scale.FROM_ONE) {
        size = least > 1 ? BigDecimal.ONE.add(size) : BigDecimal.ONE.subtract(size);
      }
      double number = whole ? Math.rint(size.doubleValue()) : size.doubleValue();
      return Math.max(least, Math.min(greatest, number));
    }

    private double scaled(double number) {
      return switch (scale) {
        case EVEN -> number;
        case LOGARITHMIC -> StrictMath.log(number);
        case FROM_ONE -> StrictMath.log(Math.abs(number - 1));
      };
    }
  }

  /** The scale on which equal steps of a number matter equally. */
  enum Scale {
    EVEN,
    LOGARITHMIC,
    /** The logarithm of the distance from 1, as for a decay or a growth factor. */
    FROM_ONE
  }
}
