package org.ordino.generator;

import java.math.BigDecimal;
import java.util.Map;
import org.ordino.problem.Problem;

/** A model with its parameters. All that is random in an instance comes from the dice. */
interface Family {
  /** The model's name on the command line. */
  String label();

  /** Each parameter's one spelling, in a fixed order. A switch that is on has an empty text. */
  Map<String, String> spellings();

  Problem instance(Dice dice);

  /** The sizes that the instance from the same dice has, whether drawn or worked out. */
  Map<String, BigDecimal> sizes(Dice dice);
}
