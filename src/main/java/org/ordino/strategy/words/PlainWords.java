package org.ordino.strategy.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordino.heuristic.custom.Descriptors;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.value.ValueDescriptor;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.LearnedOrders;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Overrides;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.parts.ValueOrders;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.tree.Fork;
import org.ordino.strategy.tree.Leaf;
import org.ordino.strategy.tree.StrategyTree;

/** A strategy in words, as indented lines. Internal: not part of the Java API. */
public final class PlainWords {
  private static final String STEP = "  ";

  private static final Set<String> HAVE_SECTIONS =
      Set.of("values", Stagings.PART, NeighbourhoodSearches.PART);

  private final List<String> lines = new ArrayList<>();
  private final Map<String, String> meanings = new LinkedHashMap<>();

  private PlainWords() {}

  public static PlainWords of(Strategy strategy) {
    PlainWords words = new PlainWords();
    if (strategy.isTree()) {
      List<Strategy> leaves = strategy.leaves();
      words.lines.add("A tree chooses a strategy by the features of the instance:");
      words.addTree(strategy.tree(), leaves, STEP);
      for (Strategy leaf : leaves) {
        words.lines.add("");
        words.lines.add(leafName(leaves, leaf));
        words.addLeaf(leaf, STEP);
      }
    } else {
      words.addLeaf(strategy, "");
    }
    return words;
  }

  public static String leafName(List<Strategy> leaves, Strategy leaf) {
    return "Strategy " + (leaves.indexOf(leaf) + 1);
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** What each descriptor in the lines means, and any other word that needs it. */
  public Map<String, String> meanings() {
    return new LinkedHashMap<>(meanings);
  }

  private void addTree(StrategyTree node, List<Strategy> leaves, String indent) {
    if (!(node instanceof Fork fork)) {
      lines.add(indent + leafName(leaves, Strategy.of(((Leaf) node).terms())));
      return;
    }
    lines.add(indent + "if " + fork.feature() + " is at most " + Term.of(fork.threshold()) + ":");
    addTree(fork.then(), leaves, indent + STEP);
    lines.add(indent + "otherwise:");
    addTree(fork.otherwise(), leaves, indent + STEP);
  }

  private void addLeaf(Strategy leaf, String indent) {
    Term staging = leaf.term(Stagings.PART);
    if (!staging.name().equals(Stagings.DECISION)) {
      addSection("Stages", StructureWords.stages(staging), indent);
      Stagings.within(staging).forEach(this::addMeanings);
    }
    Term search = leaf.term(NeighbourhoodSearches.PART);
    if (!search.isLeaf()) {
      addSection(
          "Neighbourhoods, from the first solution on",
          StructureWords.neighbourhoods(search),
          indent);
    }
    lines.add(indent + "Variable order");
    add(leaf.term(Strategy.ORDER), VariableOrders.CATALOGUE, indent + STEP);
    lines.add(indent + "Value order");
    add(leaf.term("values"), ValueOrders.CATALOGUE, indent + STEP);
    lines.add(indent + "Search");
    int before = lines.size();
    for (Part<?> part : Part.ALL) {
      Term value = leaf.term(part.key());
      if (!HAVE_SECTIONS.contains(part.key()) && !value.equals(part.plain())) {
        addEntry(part.key() + "=", value, part.catalogue(), indent + STEP);
      }
    }
    if (lines.size() == before) {
      lines.add(indent + STEP + "Plain: 2-way branching, arc consistency and no restarts.");
    }
  }

  private void addSection(String title, List<String> sentences, String indent) {
    lines.add(indent + title);
    sentences.forEach(sentence -> lines.add(indent + STEP + sentence));
  }

  /** Those of the descriptors in a stage's two orders. */
  private void addMeanings(Term stage) {
    PlainWords words = new PlainWords();
    for (int side = 1; side <= 2; side++) {
      Term order = stage.positional().get(side);
      if (!order.name().equals(Overrides.SAME)) {
        words.add(order, side == 1 ? VariableOrders.CATALOGUE : ValueOrders.CATALOGUE, "");
      }
    }
    meanings.putAll(words.meanings);
  }

  private void add(Term term, Catalogue<?> catalogue, String indent) {
    List<SwitchSide> stages = SwitchSide.of(term);
    if (stages.size() == 1) {
      addStage(stages.get(0), catalogue, indent);
      return;
    }
    meanings.put(
        "space",
        "The log of the product of the domain sizes, over the root's: 1 at the root, 0 at a solution");
    for (SwitchSide stage : stages) {
      lines.add(indent + "With " + stage.when() + ":");
      addStage(stage, catalogue, indent + STEP);
    }
  }

  private void addStage(SwitchSide stage, Catalogue<?> catalogue, String indent) {
    Optional<Formula> formula = stage.formula();
    if (formula.isEmpty() && !stage.name().equals(LearnedOrders.LINEAR)) {
      addEntry("", stage.order(), catalogue, indent);
      return;
    }
    boolean ofValues = catalogue.equals(ValueOrders.CATALOGUE);
    Map<String, Double> weights = stage.weights();
    String best = ofValues ? "greatest" : "least";
    lines.add(indent + "The " + (ofValues ? "value" : "variable") + " with the " + best);
    lines.add(indent + STEP + formula.map(Infix::of).orElseGet(() -> WeightedSums.asSum(weights)));
    Optional<String> powers = WeightedSums.asPowers(weights);
    if (powers.isPresent()) {
      lines.add(indent + "or, without the logarithms, the " + best);
      lines.add(indent + STEP + powers.get());
    }
    formula.ifPresent(each -> each.descriptors().forEach(d -> meanings.put(d.key(), d.summary())));
    for (VariableDescriptor descriptor : Descriptors.all()) {
      if (!ofValues && weights.containsKey(descriptor.key())) {
        meanings.put(descriptor.key(), descriptor.summary());
      }
    }
    for (ValueDescriptor descriptor : ValueDescriptor.values()) {
      if (ofValues && weights.containsKey(descriptor.key())) {
        meanings.put(descriptor.key() + " (of a value)", descriptor.summary());
      }
    }
  }

  /** Its summary, then each order within it and what each of its numbers sets. */
  private void addEntry(String prefix, Term term, Catalogue<?> catalogue, String indent) {
    Entry<?> entry =
        Objects.requireNonNull(
            catalogue.find(catalogue.isNumeric() ? Catalogue.NUMBER : term.name()));
    if (term.isLeaf()) {
      lines.add(indent + prefix + term + ": " + entry.summary());
      return;
    }
    lines.add(indent + prefix + term.name() + ": " + entry.summary());
    Arguments arguments = new Arguments(entry, term);
    for (Parameter parameter : entry.parameters()) {
      List<Term> given = arguments.terms(parameter.name());
      if (parameter.form() == Parameter.Form.NAMED && !term.named().containsKey(parameter.name())) {
        continue;
      }
      if (parameter.values() instanceof Parameter.Nested nested) {
        boolean repeated = parameter.form() == Parameter.Form.REPEATED;
        for (int i = 0; i < given.size(); i++) {
          int first = lines.size();
          String label = indent + STEP + (repeated ? (i + 1) + ". " : parameter.name() + " = ");
          add(given.get(i), nested.catalogue().get(), " ".repeat(label.length()));
          lines.set(first, label + lines.get(first).stripLeading());
        }
      } else {
        String values = given.stream().map(Term::toString).collect(Collectors.joining(", "));
        lines.add(indent + STEP + parameter.name() + " = " + values + ": " + parameter.summary());
      }
    }
  }
}
