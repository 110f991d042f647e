package org.ordino.strategy;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.tree.Leaf;
import org.ordino.strategy.tree.StrategyTree;

/**
 * Puts a model's order in the place of its path, wherever a line nests a variable order. Model
 * files are not read this way, so each stands on its own and none can include itself.
 */
final class NestedModels {
  private NestedModels() {}

  /** Whatever is wrong with the term is left for the catalogue to report. */
  static Term resolve(Term term, Catalogue<?> catalogue) {
    if (term.isLeaf() && catalogue.noun().equals(VariableOrders.CATALOGUE.noun())) {
      if (term.name().startsWith("\"")) {
        return orderIn(term.name().substring(1, term.name().length() - 1));
      }
      return StrategyLine.isModel(term.name()) ? orderIn(term.name()) : term;
    }
    Entry<?> entry = catalogue.find(term.name());
    if (entry == null) {
      return term;
    }
    List<Parameter> parameters = entry.parameters();
    List<Term> positional = new ArrayList<>(term.positional());
    Map<String, Term> named = new LinkedHashMap<>(term.named());
    int next = 0;
    for (Parameter parameter : parameters) {
      int end =
          switch (parameter.form()) {
            case NAMED -> next;
            case POSITIONAL -> Math.min(next + 1, positional.size());
            case REPEATED -> positional.size();
          };
      if (parameter.values() instanceof Parameter.Nested nested) {
        Catalogue<?> inner = nested.catalogue().get();
        positional.subList(next, end).replaceAll(argument -> resolve(argument, inner));
        named.computeIfPresent(parameter.name(), (name, argument) -> resolve(argument, inner));
      }
      next = end;
    }
    return new Term(term.name(), positional, named);
  }

  private static Term orderIn(String path) {
    try {
      StrategyTree model = ModelFile.named(path);
      if (!(model instanceof Leaf leaf)) {
        throw new InputException(
            path
                + " is a tree of whole strategies, so it has no one variable order to nest. Give it alone, or nest the order of one leaf.");
      }
      return leaf.order();
    } catch (InvalidPathException e) {
      throw new InputException("a model's path is not valid: " + e.getReason() + ".", e);
    }
  }
}
