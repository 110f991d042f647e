package org.ordino.strategy.modelfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.parts.LearnedOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;

/**
 * A term in a model file: a number, a line of the strategy syntax, or an object that spells out its
 * arguments, each of which is again any of these.
 */
public final class TermJson {
  private static final String NAME = "name";
  private static final String POSITIONAL = "arguments";
  private static final String NAMED = "parameters";
  private static final String WEIGHTS = "weights";

  private TermJson() {}

  public static Json write(Term term) {
    if (term.isNumber()) {
      return Json.of(term.number());
    }
    if (!holdsNamedArguments(term)) {
      return Json.of(term.toString());
    }
    Json json = Json.object().with(NAME, term.name());
    if (!term.positional().isEmpty()) {
      json =
          json.with(
              POSITIONAL, Json.array(term.positional().stream().map(TermJson::write).toList()));
    }
    Map<String, Json> named = new LinkedHashMap<>();
    term.named().forEach((key, argument) -> named.put(key, write(argument)));
    return named.isEmpty() ? json : json.with(namedKey(term.name()), Json.object(named));
  }

  public static Term read(Json json) {
    if (json.isNumber()) {
      return Term.of(json.asDouble());
    }
    if (json.isString()) {
      try {
        return TermParser.parse(json.asString());
      } catch (InputException e) {
        throw json.error(String.valueOf(e.getMessage()));
      }
    }
    if (!json.isObject()) {
      throw json.error("expected a number, a name in quotes or an object.");
    }
    String name = json.get(NAME).asString();
    json.allowOnly(NAME, POSITIONAL, NAMED, WEIGHTS);
    List<Term> positional =
        json.find(POSITIONAL).map(Json::elements).orElse(List.of()).stream()
            .map(TermJson::read)
            .toList();
    if (json.find(NAMED).isPresent() && json.find(WEIGHTS).isPresent()) {
      throw json.error("give \"" + NAMED + "\" or \"" + WEIGHTS + "\", not both.");
    }
    Map<String, Term> named = new LinkedHashMap<>();
    json.find(NAMED)
        .or(() -> json.find(WEIGHTS))
        .map(Json::members)
        .orElse(Map.of())
        .forEach((key, argument) -> named.put(key, read(argument)));
    return new Term(name, positional, named);
  }

  private static String namedKey(String name) {
    return name.equals(LearnedOrders.LINEAR) ? WEIGHTS : NAMED;
  }

  private static boolean holdsNamedArguments(Term term) {
    return !term.named().isEmpty()
        || term.positional().stream().anyMatch(TermJson::holdsNamedArguments);
  }
}
