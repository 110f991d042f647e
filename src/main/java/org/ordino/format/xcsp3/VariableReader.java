package org.ordino.format.xcsp3;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xcsp3.Declarations.Values;
import org.ordino.format.xml.Vocabulary;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.Variable;

/** Reads {@code <var>} and {@code <array>} elements. */
final class VariableReader {
  private final Declarations declarations;

  /** What {@code as} may name: a variable, an array of one domain, or a {@code <domain>}. */
  private final Map<String, Values> domainsById = new HashMap<>();

  private final Map<String, Values> domainsByText = new HashMap<>();
  private final Map<String, Values> symbolsByText = new HashMap<>();

  VariableReader(Declarations declarations) {
    this.declarations = declarations;
  }

  void declare(XmlElement element) {
    boolean isArray = element.name().equals("array");
    if (!isArray && !element.name().equals("var")) {
      throw element.malformed("expected <var> or <array>, found " + element.tag() + ".");
    }
    String type = element.attribute("type");
    if (type != null && !type.equals("integer") && !type.equals("symbolic")) {
      throw Vocabulary.refuseVariableType(element, type);
    }
    if (element.intAttribute("startIndex", 0) != 0) {
      throw element.unsupported("an array with a startIndex other than 0 is not supported.");
    }
    String id = id(element);
    ArrayShape shape =
        isArray
            ? ArrayShape.parse(new TextScanner(element.requiredAttribute("size"), element.line()))
            : ArrayShape.SCALAR;
    try {
      declarations.declare(element, id, shape, cellDomains(element, id, shape));
    } catch (UnsupportedException e) {
      throw ReadFault.at(element.line(), e);
    }
    element.checkAllRead();
  }

  private static String id(XmlElement element) {
    String id = element.requiredAttribute("id");
    if (!TextScanner.isName(id)) {
      throw element.malformed(
          "the id '" + id + "' is not legal. Use a letter, then letters, digits or _.");
    }
    return id;
  }

  private @Nullable Values[] cellDomains(XmlElement element, String id, ArrayShape shape) {
    @Nullable Values[] domains = new Values[shape.cellCount()];
    List<XmlElement> parts = element.children("domain");
    boolean symbolic = "symbolic".equals(element.attribute("type"));
    String alias = element.attribute("as");
    Declarations.Entry original =
        alias == null || domainsById.containsKey(alias) ? null : declarations.find(alias);
    if (original != null) {
      if (!original.shape.hasSizesOf(shape)) {
        throw element.malformed(
            "as=\"" + alias + "\" names an array of mixed domains and another size.");
      }
      for (int cell = 0; cell < domains.length; cell++) {
        Expression.Var variable = original.cells[cell];
        if (variable != null) {
          Variable twin = declarations.variables().get(variable.index());
          domains[cell] = new Values(twin.domain(), twin.symbols());
        }
      }
    } else if (parts.isEmpty() || alias != null) {
      Arrays.fill(domains, domain(element, symbolic));
    }
    Values others = null;
    for (XmlElement part : parts) {
      Values values = domain(part, symbolic);
      if (!part.requiredAttribute("for").equals("others")) {
        assign(part, values, id, shape, domains);
      } else if (others == null) {
        others = values;
      } else {
        throw part.malformed("for=\"others\" is given twice. Keep one.");
      }
    }
    for (int cell = 0; cell < domains.length; cell++) {
      domains[cell] = domains[cell] == null ? others : domains[cell];
    }
    return domains;
  }

  private void assign(
      XmlElement part, Values domain, String id, ArrayShape shape, @Nullable Values[] domains) {
    TextScanner in = new TextScanner(part.requiredAttribute("for"), part.line());
    while (!in.atEnd()) {
      if (!in.name().equals(id)) {
        throw part.malformed(
            "the attribute for may only name cells of " + id + ", or be \"others\".");
      }
      for (int cell : shape.select(id, in).cells) {
        if (domains[cell] != null) {
          throw part.malformed(shape.cellName(id, cell) + " is given two domains. Keep one.");
        }
        domains[cell] = domain;
      }
    }
  }

  private Values domain(XmlElement element, boolean symbolic) {
    String alias = element.attribute("as");
    Values values;
    if (alias == null) {
      Map<String, Values> byText = symbolic ? symbolsByText : domainsByText;
      values = byText.get(element.text());
      if (values == null) {
        values =
            symbolic
                ? symbols(element.scanner())
                : new Values(element.scanner().values(), Map.of());
        byText.put(element.text(), values);
      }
    } else {
      values = domainsById.get(alias);
      if (values == null) {
        throw element.malformed("as=\"" + alias + "\" names nothing declared above it.");
      }
    }
    String id = element.attribute("id");
    if (id != null) {
      domainsById.put(id, values);
    }
    return values;
  }

  private Values symbols(TextScanner in) {
    if (in.atEnd()) {
      // A symbol outside the domain keeps the variable symbolic.
      return new Values(Domain.EMPTY, Map.of(declarations.symbols().declare("none"), "none"));
    }
    Map<Long, String> symbols = new HashMap<>();
    while (!in.atEnd()) {
      if (in.atNumber()) {
        throw in.expected("a symbol, which begins with a letter");
      }
      String symbol = in.name();
      in.expectSpace();
      symbols.put(declarations.symbols().declare(symbol), symbol);
    }
    long[] numbers = symbols.keySet().stream().mapToLong(Long::longValue).toArray();
    return new Values(Domain.of(numbers), Map.copyOf(symbols));
  }
}
