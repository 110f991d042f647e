package org.ordino.generator;

import java.math.BigDecimal;
import java.util.Map;
import org.ordino.problem.Problem;

/** Random tables. It refuses ranges from which some draw would be impossible or too large. */
record RandomFamily(Parameters parameters) implements Family {
  RandomFamily {
    for (Map<String, BigDecimal> extreme : parameters.extremes()) {
      Shape unused = new Shape(parameters, extreme);
    }
  }

  @Override
  public String label() {
    return parameters.model().label();
  }

  @Override
  public Map<String, String> spellings() {
    return parameters.spellings();
  }

  @Override
  public Problem instance(Dice dice) {
    return draw(dice).problem();
  }

  Draw draw(Dice dice) {
    return new Draw(new Shape(parameters, parameters.draw(dice)), dice);
  }

  @Override
  public Map<String, BigDecimal> sizes(Dice dice) {
    Map<String, BigDecimal> drawn = parameters.draw(dice);
    Shape shape = new Shape(parameters, drawn);
    drawn.put("d", BigDecimal.valueOf(shape.values));
    drawn.put("constraints", BigDecimal.valueOf(shape.constraints));
    drawn.put("tightness", shape.tightness);
    return drawn;
  }
}
