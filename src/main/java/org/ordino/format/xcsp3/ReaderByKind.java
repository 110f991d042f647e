package org.ordino.format.xcsp3;

import java.util.List;
import org.ordino.format.xml.Vocabulary;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Constraint;

/** The XCSP3 constraints that Ordino reads. A new kind is one line here and one function. */
final class ReaderByKind {
  private ReaderByKind() {}

  static List<? extends Constraint> read(FilledElement constraint) {
    XmlElement element = constraint.element();
    // Soft and hybrid constraints have another syntax, which must not be taken for a mistake.
    String type = element.attribute("type");
    if (type != null) {
      throw Vocabulary.refuseAttribute(element, "type", type);
    }
    // A switch, where a map of functions would link a lambda for every kind at start-up.
    return switch (element.name()) {
      case "extension" -> GenericConstraints.extension(constraint);
      case "intension" -> GenericConstraints.intension(constraint);
      case "instantiation" -> GenericConstraints.instantiation(constraint);

      case "clause" -> GenericConstraints.clause(constraint);
      case "regular" -> LanguageConstraints.regular(constraint);
      case "mdd" -> LanguageConstraints.mdd(constraint);
      case "ordered" -> OrderConstraints.ordered(constraint);
      case "lex" -> OrderConstraints.lex(constraint);
      case "precedence" -> OrderConstraints.precedence(constraint);
      case "allEqual" -> ComparisonConstraints.allEqual(constraint);
      case "allDifferent" -> ComparisonConstraints.allDifferent(constraint);

      case "sum" -> CountingConstraints.sum(constraint);
      case "count" -> CountingConstraints.count(constraint);
      case "nValues" -> CountingConstraints.nValues(constraint);
      case "cardinality" -> CountingConstraints.cardinality(constraint);

      case "minimum" -> ConnectionConstraints.extremum(constraint, false);
      case "maximum" -> ConnectionConstraints.extremum(constraint, true);
      case "minimumArg" -> ConnectionConstraints.extremumIndex(constraint, false);
      case "maximumArg" -> ConnectionConstraints.extremumIndex(constraint, true);
      case "element" -> ConnectionConstraints.element(constraint);
      case "channel" -> ConnectionConstraints.channel(constraint);

      case "cumulative" -> PackingConstraints.cumulative(constraint);
      case "noOverlap" -> PackingConstraints.noOverlap(constraint);
      case "binPacking" -> PackingConstraints.binPacking(constraint);
      case "knapsack" -> PackingConstraints.knapsack(constraint);
      case "circuit" -> PackingConstraints.circuit(constraint);

      default -> throw Vocabulary.refuseConstraint(element);
    };
  }
}
