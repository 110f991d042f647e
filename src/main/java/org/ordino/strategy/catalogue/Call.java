package org.ordino.strategy.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordino.strategy.syntax.Term;

/**
 * An entry of a catalogue with an argument for each parameter: a term in a form that can be edited.
 */
public record Call(Catalogue<?> catalogue, Entry<?> entry, Map<String, List<Term>> arguments) {
  /** With the defaults, and no argument yet for a repeated parameter. */
  public static Call of(Catalogue<?> catalogue, Entry<?> entry) {
    Map<String, List<Term>> arguments = new HashMap<>();
    entry.parameters().forEach(each -> arguments.put(each.name(), each.defaults(entry.name())));
    return new Call(catalogue, entry, arguments);
  }

  public static Call of(Catalogue<?> catalogue, Term term) {
    Term canonical = catalogue.canonical(term);
    Term call =
        catalogue.isNumeric()
            ? new Term(Catalogue.NUMBER, List.of(canonical), Map.of())
            : canonical;
    // Unlike find, this gives a sum the descriptors of extensions too.
    Entry<?> entry =
        catalogue.entries().stream()
            .filter(each -> each.name().equals(call.name()))
            .findFirst()
            .orElseThrow();
    Arguments given = new Arguments(entry, call);
    Map<String, List<Term>> arguments = new HashMap<>();
    entry.parameters().forEach(each -> arguments.put(each.name(), given.terms(each.name())));
    return new Call(catalogue, entry, arguments);
  }

  public List<Term> get(Parameter parameter) {
    return Objects.requireNonNull(arguments.get(parameter.name()));
  }

  public double number(Parameter parameter) {
    return get(parameter).get(0).number();
  }

  public Call with(Parameter parameter, List<Term> given) {
    Map<String, List<Term>> changed = new HashMap<>(arguments);
    changed.put(parameter.name(), given);
    return new Call(catalogue, entry, changed);
  }

  public Call with(Parameter parameter, double number) {
    return with(parameter, List.of(Term.of(number)));
  }

  /** In its canonical spelling. */
  public Term term() {
    List<Term> positional = new ArrayList<>();
    Map<String, Term> named = new LinkedHashMap<>();
    for (Parameter parameter : entry.parameters()) {
      if (parameter.form() == Parameter.Form.NAMED) {
        named.put(parameter.name(), get(parameter).get(0));
      } else {
        positional.addAll(get(parameter));
      }
    }
    return catalogue.canonical(
        catalogue.isNumeric() ? positional.get(0) : new Term(entry.name(), positional, named));
  }
}
