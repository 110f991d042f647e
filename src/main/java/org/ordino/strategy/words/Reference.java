package org.ordino.strategy.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.BanditOrders;
import org.ordino.strategy.parts.BanditPolicies;
import org.ordino.strategy.parts.Branchings;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.ShippedModels;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.parts.WeightingOrders;

/** The whole catalogue in words, for {@code ordino list} and for docs/strategies.md. */
public final class Reference {
  private static final int NAME_WIDTH = 26;

  private record Section(String title, Catalogue<?> catalogue) {}

  private Reference() {}

  public static String text() {
    StringBuilder out = new StringBuilder();
    out.append("A strategy is a variable order, 'default' or a model, then any '; part=value'.\n");
    out.append("'default' is ").append(DefaultStrategy.LINE).append("\n");
    out.append("\nShipped models\n");
    ShippedModels.ALL.forEach(model -> out.append(row("  " + model.name(), model.summary())));
    for (Section section : sections()) {
      out.append('\n').append(section.title()).append('\n');
      for (Entry<?> entry : section.catalogue().entries()) {
        String source = entry.source().isEmpty() ? "" : " [" + entry.source() + "]";
        out.append(row("  " + entry.usage(), entry.summary() + source));
        for (Parameter parameter : entry.parameters()) {
          out.append(row("      " + parameter.name(), describe(entry, parameter)));
        }
        sharedLimits(entry).ifPresent(limits -> out.append(row("", limits)));
      }
    }
    return out.toString();
  }

  public static String markdown() {
    StringBuilder out = new StringBuilder("`default` is `" + DefaultStrategy.LINE + "`.\n");
    out.append("\n### Shipped models\n\n| Name | What it is |\n|---|---|\n");
    ShippedModels.ALL.forEach(
        model -> out.append("| `" + model.name() + "` | " + model.summary() + " |\n"));
    for (Section section : sections()) {
      out.append("\n### ")
          .append(section.title())
          .append("\n\n| Name | What it does | Paper |\n|---|---|---|\n");
      for (Entry<?> entry : section.catalogue().entries()) {
        out.append(tableRow(entry.usage(), entry.summary(), entry.source()));
      }
      for (Entry<?> entry : section.catalogue().entries()) {
        if (!entry.parameters().isEmpty()) {
          out.append(
              "\n| `" + entry.name() + "` " + entry.parameterNoun() + " | Meaning |\n|---|---|\n");
          entry
              .parameters()
              .forEach(
                  parameter -> out.append(tableRow(parameter.name(), describe(entry, parameter))));
          sharedLimits(entry).ifPresent(limits -> out.append('\n').append(limits).append('\n'));
        }
      }
    }
    return out.toString();
  }

  private static List<Section> sections() {
    List<Section> sections =
        new ArrayList<>(List.of(new Section("Variable orders", VariableOrders.CATALOGUE)));
    for (Part<?> part : Part.ALL) {
      sections.add(
          new Section(part.key() + " (" + part.plain() + " unless given)", part.catalogue()));
    }
    sections.add(new Section("Neighbourhoods, in lns", NeighbourhoodSearches.MOVES));
    sections.add(new Section("keep, in a neighbourhood", NeighbourhoodSearches.KEEPING));
    sections.add(new Section("per, in rotate and bandit", BanditOrders.MOMENTS));
    sections.add(new Section("policy, in bandit", BanditPolicies.CATALOGUE));
    sections.add(new Section("Informed arms, in bandit", BanditOrders.INFORMED_ARM));
    sections.add(new Section("credit, in pick/dom", WeightingOrders.CREDITS));
    sections.add(new Section("style, in ties and clusters", Branchings.STYLES));
    return sections;
  }

  private static String describe(Entry<?> entry, Parameter parameter) {
    return sharedLimits(entry).isPresent()
        ? parameter.summary()
        : parameter.summary() + " It takes " + limits(parameter);
  }

  /** A long list of weights has one range and one default, which are said once. */
  private static Optional<String> sharedLimits(Entry<?> entry) {
    List<String> limits = entry.parameters().stream().map(Reference::limits).distinct().toList();
    return entry.parameters().size() > 1 && limits.size() == 1
        ? Optional.of("Each takes " + limits.get(0))
        : Optional.empty();
  }

  private static String limits(Parameter parameter) {
    return parameter.values()
        + (parameter.fallback() == null ? "." : ", by default " + parameter.fallback() + ".");
  }

  private static String row(String name, String words) {
    return name + " ".repeat(Math.max(1, NAME_WIDTH + 2 - name.length())) + words + "\n";
  }

  private static String tableRow(String name, String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| `" + name + "` | ", " |\n"));
  }
}
