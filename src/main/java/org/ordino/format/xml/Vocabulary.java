package org.ordino.format.xml;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;
import org.ordino.io.Spelling;
import org.xcsp.common.Types;

/**
 * Tells a legal XCSP3 name that Ordino does not handle from a mistake, by xcsp3-tools' lists of the
 * format's names. Only a refusal comes here, so a good file never waits for the library to load.
 */
public final class Vocabulary {
  private Vocabulary() {}

  public static ReadFault refuseConstraint(XmlElement element) {
    List<String> known = names(Types.TypeCtr.values());
    return known.contains(element.name())
        ? element.unsupported("the constraint " + element.tag() + " is not supported.")
        : element.malformed(
            "unknown constraint " + element.tag() + ". " + Spelling.hint(element.name(), known));
  }

  static ReadFault refuseChild(XmlElement parent, XmlElement child) {
    List<String> known = asWritten(names(Types.TypeChild.values()));
    String what = child.tag() + " inside " + parent.tag();
    return known.contains(child.name())
        ? child.unsupported(what + " is not supported.")
        : child.malformed("unknown element " + what + ". " + suggestion(child.name(), known));
  }

  public static ReadFault refuseAttribute(XmlElement element, String key, String value) {
    List<String> known = asWritten(names(Types.TypeAtt.values()));
    String what = "attribute " + key + "=\"" + value + "\" on " + element.tag();
    return known.contains(key)
        ? element.unsupported("the " + what + " is not supported.")
        : element.malformed("unknown " + what + ". " + suggestion(key, known));
  }

  public static ReadFault refuseOperator(TextScanner in, String name) {
    List<String> known =
        names(Types.TypeExpr.values()).stream().map(n -> n.toLowerCase(Locale.ROOT)).toList();
    return known.contains(name)
        ? in.unsupported("the operator " + name + " is not supported here.")
        : in.malformed("unknown operator '" + name + "'. " + Spelling.hint(name, known));
  }

  public static ReadFault refuseVariableType(XmlElement element, String type) {
    return names(Types.TypeVar.values()).contains(type.replace(' ', '_'))
        ? element.unsupported(type + " variables are not supported.")
        : element.malformed("unknown variable type '" + type + "'. Use integer or symbolic.");
  }

  public static ReadFault refuseFramework(XmlElement element, String type) {
    // The library lists only three of the format's many frameworks: WCSP, QCSP+, DisCSP and so on.
    return type.matches("\\w+(CSP|COP)\\+?|QSTR")
        ? element.unsupported("instances of type " + type + " are not supported.")
        : element.malformed("unknown instance type '" + type + "'. Use CSP.");
  }

  private static String suggestion(String name, List<String> known) {
    return Spelling.closest(name, known).map(n -> "Did you mean '" + n + "'?").orElse("Delete it.");
  }

  private static List<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Enum::name).toList();
  }

  /** The library writes a name that is a Java keyword in capitals, such as FINAL and FOR. */
  private static List<String> asWritten(List<String> names) {
    return names.stream()
        .map(n -> n.equals(n.toUpperCase(Locale.ROOT)) ? n.toLowerCase(Locale.ROOT) : n)
        .toList();
  }
}
