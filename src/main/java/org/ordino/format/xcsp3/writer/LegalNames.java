package org.ordino.format.xcsp3.writer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.ordino.format.text.Symbols;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;
import org.xcsp.common.Constants;

/**
 * A problem whose names XCSP3 allows, with its variables in the same order.
 *
 * @param changes each changed variable, array or symbol, as {@code old -> new}
 */
public record LegalNames(Problem problem, List<String> changes) {
  private static final Pattern ID = Pattern.compile("[A-Za-z]\\w*");

  public static LegalNames of(Problem problem) {
    return new Renaming(problem).result();
  }

  private static final class Renaming {
    private final Problem problem;
    private final Set<String> keywords = new HashSet<>(Arrays.asList(Constants.KEYWORDS));
    private final Set<String> symbols;
    private final Set<String> taken = new HashSet<>(keywords);
    private final Map<String, String> newSymbols = new HashMap<>();
    private final List<String> changes = new ArrayList<>();

    Renaming(Problem problem) {
      this.problem = problem;
      symbols = new TreeSet<>(Symbols.of(problem.variables()).all());
    }

    LegalNames result() {
      List<Variable> variables = problem.variables();
      List<VariableArray> arrays = declarable();
      arrays.forEach(array -> taken.add(array.name()));
      taken.addAll(symbols);
      for (String symbol : symbols) {
        if (!ID.matcher(symbol).matches()) {
          newSymbols.put(symbol, rename(symbol));
        }
      }
      List<Variable> renamed = new ArrayList<>(variables);
      for (int i = 0; i < arrays.size(); i++) {
        String old = arrays.get(i).name();
        String id = isLegal(old) ? old : rename(old);
        for (int x : arrays.get(i).variables()) {
          String name = id + name(x).substring(old.length());
          renamed.set(
              x, new Variable(name, variables.get(x).domain(), symbolsOf(variables.get(x))));
        }
        arrays.set(i, arrays.get(i).renamed(id));
      }
      Map<Integer, VariableArray> byFirst = new TreeMap<>();
      arrays.forEach(array -> byFirst.put(array.variables()[0], array));
      return new LegalNames(
          new Problem(
              renamed,
              problem.constraints(),
              problem.objective(),
              List.copyOf(byFirst.values()),
              problem.groups(),
              problem.decision()),
          List.copyOf(changes));
    }

    private String name(int x) {
      return problem.variables().get(x).name();
    }

    private Map<Long, String> symbolsOf(Variable variable) {
      if (newSymbols.isEmpty()) {
        return variable.symbols();
      }
      Map<Long, String> spelt = new HashMap<>(variable.symbols());
      spelt.replaceAll((number, symbol) -> newSymbols.getOrDefault(symbol, symbol));
      return spelt;
    }

    /** An array is split into lone variables unless declaring it keeps them where they are. */
    private List<VariableArray> declarable() {
      List<VariableArray> arrays = new ArrayList<>();
      for (VariableArray array : problem.arrays()) {
        if (!array.isConsecutive()) {
          Arrays.stream(array.variables()).forEach(x -> arrays.add(VariableArray.lone(name(x), x)));
        } else if (array.size() > 0) {
          arrays.add(array);
        }
      }
      return arrays;
    }

    private boolean isLegal(String id) {
      return ID.matcher(id).matches() && !keywords.contains(id) && !symbols.contains(id);
    }

    private String rename(String old) {
      String plain =
          Normalizer.normalize(old, Normalizer.Form.NFD)
              .replaceAll("[\\p{M}\\]]", "")
              .replaceAll("\\W", "_");
      String stem = ID.matcher(plain).matches() ? plain : "v" + plain;
      String name = stem;
      while (!taken.add(name)) {
        // Numbered by the count of changes, so that many clashes do not each start from 1.
        name = (name.equals(stem) ? stem : name) + "_" + (changes.size() + 1);
      }
      changes.add(old + " -> " + name);
      return name;
    }
  }
}
