package org.ordino.format.xcsp2;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;

/** The tuples of an XCSP 2 {@code <relation>}, which all constraints that name it share. */
final class Xcsp2Relation {
  private final boolean supports;
  private final Tuples tuples;

  /**
   * The length of the tuples as written, or 0 if there are none: declared counts are often wrong.
   */
  private int arity;

  Xcsp2Relation(XmlElement relation) {
    String semantics = relation.requiredAttribute("semantics").toLowerCase(Locale.ROOT);
    if (semantics.equals("soft")) {
      throw relation.unsupported("soft relations (weighted instances, WCSP) are not supported.");
    }
    supports = semantics.equals("supports");
    if (!supports && !semantics.equals("conflicts")) {
      throw relation.malformed("unknown semantics '" + semantics + "'. Use supports or conflicts.");
    }
    int[] cells = cells(Xcsp2Text.scanner(relation));
    tuples = Tuples.of(Math.max(1, arity), cells);
  }

  private int[] cells(TextScanner in) {
    int[] cells = new int[64];
    int length = 0;
    while (!in.atEnd()) {
      int start = length;
      boolean fits = true;
      while (!in.atEnd() && !in.accept('|')) {
        if (length == cells.length) {
          cells = Arrays.copyOf(cells, 2 * length);
        }
        long value = in.integer();
        if (in.peekAdjacent() != '|') {
          in.expectSpace();
        }
        fits &= value > Integer.MIN_VALUE && value <= Integer.MAX_VALUE;
        cells[length++] = (int) value;
      }
      checkArity(length - start, in);
      // No variable takes a value past 32 bits, so such a tuple never matches.
      length = fits ? length : start;
    }
    return Arrays.copyOf(cells, length);
  }

  private void checkArity(int length, TextScanner in) {
    arity = arity == 0 ? length : arity;
    if (length != 0 && length != arity) {
      throw in.malformed(
          "a tuple has length "
              + length
              + ", but the first has length "
              + arity
              + ". Is a value or a | missing?");
    }
  }

  Constraint on(List<Expression> scope, XmlElement constraint) {
    if (scope.isEmpty() || (arity != 0 && arity != scope.size())) {
      throw constraint.malformed(
          "the scope has "
              + scope.size()
              + " variables, but the relation's tuples have length "
              + arity
              + ". Give one variable for each value.");
    }
    return new Table(scope, arity == 0 ? Tuples.of(scope.size()) : tuples, supports);
  }
}
