package org.ordino.strategy.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ordino.extension.CustomDescriptor;
import org.ordino.extension.CustomValueOrder;
import org.ordino.extension.CustomVariableOrder;
import org.ordino.extension.Extension;
import org.ordino.heuristic.custom.Descriptors;
import org.ordino.heuristic.custom.ExtensionOrder;
import org.ordino.heuristic.custom.ExtensionValues;
import org.ordino.heuristic.custom.Extensions;
import org.ordino.heuristic.custom.Loaded;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.formula.Operation;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.syntax.Keywords;

/** The names that extensions add to the catalogue. */
public final class CustomNames {
  private static final String SOURCE = "extension";

  private CustomNames() {}

  /** Loads every extension, and refuses one whose name is taken. */
  public static void check() {
    if (Extensions.of(Extension.class).isEmpty()) {
      return;
    }
    Set<String> orders = new HashSet<>(VariableOrders.CATALOGUE.ownNames());
    orders.addAll(BanditOrders.INFORMED_ARM.ownNames());
    orders.addAll(List.of(Keywords.DEFAULT, Keywords.IF));
    ShippedModels.ALL.forEach(model -> orders.add(model.name()));
    requireFree(CustomVariableOrder.class, orders);
    requireFree(CustomValueOrder.class, Set.copyOf(ValueOrders.CATALOGUE.ownNames()));
    Set<String> inFormulas = new HashSet<>();
    List.of(Descriptor.values()).forEach(descriptor -> inFormulas.add(descriptor.key()));
    List.of(Operation.values()).forEach(operation -> inFormulas.add(operation.key()));
    requireFree(CustomDescriptor.class, inFormulas);
  }

  private static void requireFree(Class<? extends Extension> kind, Set<String> taken) {
    Map<String, Loaded<?>> seen = new HashMap<>();
    for (Loaded<?> each : Extensions.of(kind)) {
      Loaded<?> other = seen.put(each.name(), each);
      if (other != null || taken.contains(each.name())) {
        throw each.error(
            "has the name of " + (other == null ? "one of Ordino's own" : other) + ". Rename it.");
      }
    }
  }

  public static List<String> of(Class<? extends Extension> kind) {
    return Extensions.of(kind).stream().map(Loaded::name).toList();
  }

  /** Adds the likely mend to an error about a name that an extension might have given. */
  public static String withMend(String error) {
    return error.matches("(?s)unknown (variable order|value order|descriptor) .*")
        ? error
            + " If it is an extension's, name its jar in "
            + Extensions.VARIABLE
            + " or put it on the class path."
        : error;
  }

  /**
   * Users' orders, and a {@code linear} that also weighs users' descriptors. Any of them may listen
   * to failures, so all count as learning.
   */
  static List<Entry<Function<Search, VariableOrder>>> variableOrders() {
    check();
    List<Entry<Function<Search, VariableOrder>>> entries = new ArrayList<>();
    entries.add(LearnedOrders.linear(Descriptors.all()));
    for (Loaded<CustomVariableOrder> order : Extensions.of(CustomVariableOrder.class)) {
      entries.add(
          Entry.<Function<Search, VariableOrder>>of(
                  order.name(),
                  search -> new ExtensionOrder(search, order),
                  SOURCE,
                  order.summary())
              .learning());
    }
    return entries;
  }

  static List<Entry<Function<Search, ValueOrder>>> valueOrders() {
    check();
    List<Entry<Function<Search, ValueOrder>>> entries = new ArrayList<>();
    for (Loaded<CustomValueOrder> order : Extensions.of(CustomValueOrder.class)) {
      entries.add(
          Entry.of(
              order.name(), search -> new ExtensionValues(search, order), SOURCE, order.summary()));
    }
    return entries;
  }
}
