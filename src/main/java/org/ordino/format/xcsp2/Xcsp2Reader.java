package org.ordino.format.xcsp2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.ordino.format.text.Expansion;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlCursor;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.CellNames;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.Variable;

/**
 * Reads XCSP 2.0 and 2.1. Declared counts, such as nbTuples and arity, are ignored: they repeat
 * what the content says, and real files get them wrong.
 */
public final class Xcsp2Reader {
  private static final String GLOBAL = "global:";

  private final XmlCursor xml;
  private final Map<String, Domain> domains = new HashMap<>();
  private final Map<String, Expression> variablesByName = new HashMap<>();
  private final Map<String, Xcsp2Relation> relations = new HashMap<>();
  private final Map<String, Xcsp2Predicate> predicates = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Expansion expansion = new Expansion();

  private Xcsp2Reader(XmlCursor xml) {
    this.xml = xml;
    expansion.allow(xml.length());
  }

  /** Whether an instance with this first section is in XCSP 2. */
  public static boolean beginsWith(XmlElement section) {
    return section.name().equals("presentation") || section.name().equals("domains");
  }

  public static Problem read(XmlCursor xml, XmlElement first) {
    Xcsp2Reader reader = new Xcsp2Reader(xml);
    for (XmlElement section = first; section != null; section = xml.nextChild()) {
      reader.section(section);
    }
    if (reader.variables.isEmpty()) {
      throw first.malformed("the instance has no variables. Declare them in <variables>.");
    }
    return new Problem(reader.variables, reader.constraints)
        .withArrays(CellNames.arraysOf(reader.variables));
  }

  private void section(XmlElement section) {
    switch (section.name()) {
      case "presentation" -> presentation(xml.complete(section));
      case "domains" -> entries(section, "domain", this::domain);
      case "variables" -> entries(section, "variable", this::variable);
      case "relations" -> entries(section, "relation", this::relation);
      case "predicates" -> entries(section, "predicate", this::predicate);
      case "constraints" -> entries(section, "constraint", this::constraint);
      // The format keeps this element for one solver's own hints.
      case "extension" -> xml.complete(section);
      case "quantification" ->
          throw section.unsupported("<quantification> (QCSP) is not supported.");
      case "functions" -> throw section.unsupported("cost <functions> (WCSP) are not supported.");
      default -> throw section.unsupported(section.tag() + " is not supported in XCSP 2.");
    }
  }

  private static void presentation(XmlElement presentation) {
    String type = presentation.attribute("type");
    if (type != null && !List.of("CSP", "?", "").contains(type.toUpperCase(Locale.ROOT))) {
      throw presentation.unsupported("instances of type " + type + " are not supported.");
    }
    String format = presentation.attribute("format");
    if (format != null && format.matches("(?i)(XCSP)? *1\\..*")) {
      throw presentation.unsupported("the format " + format + " is not supported.");
    }
  }

  private void entries(XmlElement section, String name, Consumer<XmlElement> reader) {
    checkAttributes(section);
    for (XmlElement entry = xml.nextChild(); entry != null; entry = xml.nextChild()) {
      if (!entry.name().equals(name)) {
        throw entry.unsupported(entry.tag() + " inside " + section.tag() + " is not supported.");
      }
      try {
        reader.accept(xml.complete(entry));
      } catch (InputException | UnsupportedException e) {
        throw ReadFault.at(entry.line(), e);
      }
      checkAttributes(entry);
    }
  }

  private static void checkAttributes(XmlElement element) {
    for (String key : element.unreadAttributes()) {
      if (key.endsWith("Cost")) {
        throw element.unsupported(key + " (weighted instances, WCSP) is not supported.");
      }
      if (!key.startsWith("nb") && !List.of("name", "arity", "description").contains(key)) {
        throw element.unsupported(
            "the attribute " + key + " on " + element.tag() + " is not supported in XCSP 2.");
      }
    }
  }

  /** Refuses text, and any child that is not of those named or a solver's own hint. */
  private static void checkContent(XmlElement element, String... children) {
    for (XmlElement child : element.peekChildren()) {
      if (!child.name().equals("extension") && !List.of(children).contains(child.name())) {
        throw child.unsupported(child.tag() + " inside " + element.tag() + " is not supported.");
      }
    }
    element.scanner().expectEnd();
  }

  private static <T> String define(Map<String, T> known, XmlElement element, T value) {
    String name = element.requiredAttribute("name");
    if (known.put(name, value) != null) {
      throw element.malformed(element.tag() + " '" + name + "' is declared twice. Rename one.");
    }
    return name;
  }

  private void domain(XmlElement domain) {
    define(domains, domain, Xcsp2Text.scanner(domain).values());
  }

  private void variable(XmlElement variable) {
    checkContent(variable);
    if (variables.size() == ReadLimits.VARIABLES) {
      throw ReadLimits.exceeded(variable.line(), ReadLimits.VARIABLES, "variables");
    }
    String name = define(variablesByName, variable, Expression.variable(variables.size()));
    if (!isVariableName(name)) {
      throw variable.malformed(
          "the name '" + name + "' is not legal. Use a letter, then letters, digits or _.");
    }
    String domainName = variable.requiredAttribute("domain");
    Domain domain = domains.get(domainName);
    if (domain == null) {
      throw variable.malformed(
          "the domain '" + domainName + "' is not declared. Declare it in <domains>.");
    }
    variables.add(new Variable(name, domain));
  }

  /** Wider than the format's rule, for converters that keep names such as x[0] and a.b. */
  private static boolean isVariableName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean mayFollow = TextScanner.isDigit(c) || "-.[]".indexOf(c) >= 0;
      if (!Character.isLetter(c) && c != '_' && !(i > 0 && mayFollow)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private void relation(XmlElement relation) {
    define(relations, relation, new Xcsp2Relation(relation));
  }

  private void predicate(XmlElement predicate) {
    checkContent(predicate, "parameters", "expression");
    if (relations.containsKey(define(predicates, predicate, new Xcsp2Predicate(predicate)))) {
      throw predicate.malformed("a <relation> has this <predicate>'s name. Rename one.");
    }
  }

  private void constraint(XmlElement constraint) {
    checkContent(constraint, "parameters");
    TextScanner names = new TextScanner(constraint.requiredAttribute("scope"), constraint.line());
    List<Expression> scope = new Xcsp2Parameters(names, variablesByName).terms();
    if (!scope.stream().allMatch(Expression.Var.class::isInstance)) {
      throw constraint.malformed("a scope holds variables only. Give their names.");
    }
    Xcsp2Parameters parameters = parameters(constraint);
    String reference = constraint.requiredAttribute("reference");
    Xcsp2Relation relation = relations.get(reference);
    Xcsp2Predicate predicate = predicates.get(reference);
    if (relation != null) {
      if (!parameters.in().atEnd() && !parameters.terms().equals(scope)) {
        throw constraint.malformed("a relation applies to the scope. Delete the <parameters>.");
      }
      constraints.add(relation.on(scope, constraint));
    } else if (predicate != null) {
      expansion.spend(predicate.size());
      constraints.add(
          predicate.on(parameters.in().atEnd() ? scope : parameters.terms(), constraint));
    } else if (reference.regionMatches(true, 0, GLOBAL, 0, GLOBAL.length())) {
      String name = reference.substring(GLOBAL.length()).strip();
      constraints.addAll(Xcsp2Globals.read(name, parameters, scope, constraint));
    } else {
      throw constraint.malformed(
          "the reference '"
              + reference
              + "' is not declared. Name a relation or a predicate above it, or write global:NAME.");
    }
  }

  private Xcsp2Parameters parameters(XmlElement constraint) {
    List<XmlElement> given = constraint.children("parameters");
    if (given.size() > 1) {
      throw constraint.malformed("a <constraint> takes one <parameters>. Join them.");
    }
    return new Xcsp2Parameters(
        given.isEmpty() ? new TextScanner("", constraint.line()) : Xcsp2Text.scanner(given.get(0)),
        variablesByName);
  }
}
