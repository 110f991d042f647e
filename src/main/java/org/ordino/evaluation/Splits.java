package org.ordino.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The instances to learn from, and others to choose on.
 *
 * @param origin says where they came from, in words that hold on any machine
 */
public record Splits(String origin, List<Instance> training, List<Instance> validation) {
  private static final int VALIDATION_STRIDE = 3;

  public Splits {
    training = List.copyOf(training);
    validation = List.copyOf(validation);
  }

  /** In a fixed random order, since files come sorted by name, and so by family or by size. */
  public List<Instance> mixedValidation() {
    List<Instance> mixed = new ArrayList<>(validation);
    Collections.shuffle(mixed, new Random(0));
    return mixed;
  }

  /** Holds out every third instance, from the second. */
  public static Splits holdingOut(String origin, List<Instance> instances) {
    List<Instance> training = new ArrayList<>();
    List<Instance> validation = new ArrayList<>();
    for (int i = 0; i < instances.size(); i++) {
      (i % VALIDATION_STRIDE == 1 ? validation : training).add(instances.get(i));
    }
    return new Splits(origin, training, validation);
  }
}
