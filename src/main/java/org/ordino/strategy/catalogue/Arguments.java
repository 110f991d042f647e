package org.ordino.strategy.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Parameter.Form;
import org.ordino.strategy.syntax.Term;

/** A term's arguments, checked and matched to an entry's parameters, with defaults filled in. */
public final class Arguments {
  private final Entry<?> entry;
  private final Map<String, List<Term>> byName = new HashMap<>();

  public Arguments(Entry<?> entry, Term term) {
    this.entry = entry;
    if (entry.parameters().isEmpty() && !term.isLeaf()) {
      throw new InputException(entry.name() + " takes no arguments.");
    }
    bindPositional(term.positional());
    term.named().forEach(this::bindNamed);
    for (Parameter parameter : entry.parameters()) {
      byName.putIfAbsent(parameter.name(), parameter.defaults(entry.name()));
    }
  }

  public double real(String name) {
    return terms(name).get(0).number();
  }

  public int whole(String name) {
    return (int) real(name);
  }

  /** What a nested or repeated parameter's arguments stand for. */
  public <T> List<T> build(String name, Catalogue<T> catalogue) {
    return terms(name).stream().map(catalogue::build).toList();
  }

  public List<Term> terms(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  /** The one spelling that all equal terms share. */
  public Term canonical() {
    List<Term> positional = new ArrayList<>();
    Map<String, Term> named = new LinkedHashMap<>();
    for (Parameter parameter : entry.parameters()) {
      List<Term> given = terms(parameter.name());
      if (parameter.form() != Form.NAMED) {
        positional.addAll(given);
      } else if (!given.equals(parameter.defaults(entry.name()))) {
        named.put(parameter.name(), given.get(0));
      }
    }
    return new Term(entry.name(), positional, named);
  }

  private void bindPositional(List<Term> given) {
    int next = 0;
    for (Parameter parameter : entry.parameters()) {
      if (parameter.form() == Form.POSITIONAL && next < given.size()) {
        bind(parameter, List.of(given.get(next++)));
      } else if (parameter.form() == Form.REPEATED) {
        if (given.size() - next < parameter.fewest()) {
          throw new InputException(
              entry.name()
                  + (parameter.fewest() == 1 ? " needs one or more " : " needs two or more ")
                  + parameter.name()
                  + ".");
        }
        bind(parameter, given.subList(next, given.size()));
        next = given.size();
      }
    }
    if (next < given.size()) {
      throw new InputException(
          entry.name()
              + " has no place for '"
              + given.get(next)
              + "'. Write it as "
              + entry.usage()
              + ".");
    }
  }

  private void bindNamed(String name, Term argument) {
    if (byName.containsKey(name)) {
      throw new InputException("'" + name + "' is given twice in " + entry.name() + ".");
    }
    List<String> names = entry.parameters().stream().map(Parameter::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "unknown "
              + entry.parameterNoun()
              + " '"
              + name
              + "' in "
              + entry.name()
              + ". "
              + Spelling.hint(name, names));
    }
    bind(entry.parameters().get(names.indexOf(name)), List.of(argument));
  }

  private void bind(Parameter parameter, List<Term> given) {
    byName.put(
        parameter.name(),
        given.stream().map(argument -> parameter.canonical(argument, entry.name())).toList());
  }
}
