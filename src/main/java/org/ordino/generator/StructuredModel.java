package org.ordino.generator;

import java.util.List;
import java.util.Optional;
import org.ordino.problem.Problem;

/** An optimisation model with two sizes. docs/generating.md defines each. */
record StructuredModel(String label, List<Size> sizes, Maker maker) {
  static final List<StructuredModel> ALL =
      List.of(
          new StructuredModel(
              "jobshop",
              List.of(new Size("jobs", 15, 1, 1000), new Size("machines", 15, 1, 100)),
              JobShop::draw),
          new StructuredModel(
              "cutting-stock",
              List.of(new Size("items", 20, 1, 500), new Size("width", 100, 10, 1_000_000)),
              CuttingStock::draw),
          new StructuredModel(
              "knapsack",
              List.of(new Size("items", 60, 1, 10_000), new Size("resources", 5, 1, 100)),
              Knapsack::draw));

  /** A whole parameter, with its default and its bounds. */
  record Size(String name, int usual, int least, int greatest) {}

  /** Makes an instance from the two sizes, in their order. */
  interface Maker {
    Problem draw(int first, int second, Dice dice);
  }

  static Optional<StructuredModel> named(String name) {
    return ALL.stream().filter(model -> model.label.equalsIgnoreCase(name.strip())).findFirst();
  }

  List<String> parameters() {
    return sizes.stream().map(Size::name).toList();
  }
}
