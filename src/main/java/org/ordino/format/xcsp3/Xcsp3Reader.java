package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.Vocabulary;
import org.ordino.format.xml.XmlCursor;
import org.ordino.format.xml.XmlElement;
import org.ordino.io.Spelling;
import org.ordino.problem.Constraint;
import org.ordino.problem.ConstraintGroup;
import org.ordino.problem.Goal;
import org.ordino.problem.Problem;

/**
 * Reads the outline of an XCSP3 file: its sections, blocks, groups and slides.
 *
 * <p>xcsp3-tools supplies the format's {@link Vocabulary}, but its XParser is bypassed. That needs
 * the whole file as a DOM, which has no line numbers; finds children by position, not by name; pads
 * short tuples; takes an undeclared name for a symbol; loses the tuples of an unsorted domain; and
 * prints to standard output. It is slower too: docs/formats.md has the figures.
 */
public final class Xcsp3Reader {
  private final XmlCursor xml;
  private final Declarations declarations = new Declarations();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<ConstraintGroup> groups = new ArrayList<>();
  private final Set<Integer> decision = new LinkedHashSet<>();

  private @Nullable Goal goal;

  private Xcsp3Reader(XmlCursor xml) {
    this.xml = xml;
    declarations.expansion().allow(xml.length());
  }

  /** Reads on from the start tag of the first section. */
  public static Problem read(XmlCursor xml, XmlElement root, @Nullable XmlElement first) {
    return new Xcsp3Reader(xml).instance(root, first);
  }

  private Problem instance(XmlElement root, @Nullable XmlElement section) {
    checkFormat(root);
    if (section == null || !section.name().equals("variables")) {
      throw root.malformed("<instance> must begin with <variables>.");
    }
    for (; section != null; section = xml.nextChild()) {
      section(section);
    }
    return new Problem(
        declarations.variables(),
        constraints,
        Optional.ofNullable(goal),
        declarations.arrays(),
        groups,
        List.copyOf(decision));
  }

  private static void checkFormat(XmlElement root) {
    String format = root.attribute("format");
    if (format != null && !format.equalsIgnoreCase("XCSP3")) {
      throw root.malformed("unknown format '" + format + "'. Expected format=\"XCSP3\".");
    }
    String type = root.attribute("type");
    if (type != null && !type.equals("CSP") && !type.equals("COP")) {
      throw Vocabulary.refuseFramework(root, type);
    }
    root.checkAllRead();
  }

  private void section(XmlElement section) {
    switch (section.name()) {
      case "variables" -> variables(section);
      case "constraints" -> block(section);
      case "objectives" -> objectives(xml.complete(section));
      case "annotations" -> annotations(xml.complete(section));
      default ->
          throw section.malformed(
              "unknown section "
                  + section.tag()
                  + ". "
                  + Spelling.hint(
                      section.name(),
                      List.of("variables", "constraints", "objectives", "annotations")));
    }
  }

  private void objectives(XmlElement section) {
    if (goal != null) {
      throw section.malformed("<objectives> appears twice. Keep one.");
    }
    goal = Objectives.read(section, declarations);
  }

  /** Annotations advise a solver and change no solution, so all but one kind are passed over. */
  private void annotations(XmlElement section) {
    for (XmlElement advice : section.children("decision")) {
      List<XmlElement> lists = advice.children("list");
      for (XmlElement list : lists.isEmpty() ? List.of(advice) : lists) {
        decision.addAll(new TermScanner(list.scanner(), declarations).variables());
      }
    }
  }

  private void variables(XmlElement section) {
    section.checkAllRead();
    VariableReader reader = new VariableReader(declarations);
    for (XmlElement entry = xml.nextChild(); entry != null; entry = xml.nextChild()) {
      reader.declare(xml.complete(entry));
    }
  }

  private void block(XmlElement block) {
    block.checkAllRead();
    for (XmlElement entry = xml.nextChild(); entry != null; entry = xml.nextChild()) {
      switch (entry.name()) {
        case "block" -> keep(entry, this::block);
        case "group" -> keep(entry, this::group);
        case "slide" -> keep(xml.complete(entry), this::slide);
        default -> new Template(xml.complete(entry), declarations).readAlone(constraints);
      }
    }
  }

  /** Reads an element that holds many constraints, and notes which they are. */
  private void keep(XmlElement element, Consumer<XmlElement> reader) {
    int place = groups.size();
    int from = constraints.size();
    reader.accept(element);
    groups.add(place, new ConstraintGroup(label(element), from, constraints.size()));
  }

  private static String label(XmlElement element) {
    for (String key : List.of("id", "class", "note")) {
      String label = element.attribute(key);
      if (label != null && !label.isEmpty()) {
        return label;
      }
    }
    return "";
  }

  private void group(XmlElement group) {
    group.checkAllRead();
    XmlElement first = xml.nextChild();
    if (first == null || first.name().equals("args")) {
      throw group.malformed("a <group> must begin with a constraint, followed by its <args>.");
    }
    Template template = new Template(xml.complete(first), declarations);
    XmlElement args = xml.nextChild();
    if (args == null) {
      throw group.malformed("the <group> has no <args>. Add them, or delete the group.");
    }
    record Line(String text, int number) {}
    List<Line> lines = new ArrayList<>();
    for (; args != null; args = xml.nextChild()) {
      if (!args.name().equals("args")) {
        throw args.malformed(
            "expected <args>, found " + args.tag() + ". A group holds one constraint.");
      }
      lines.add(new Line(xml.complete(args).text(), args.line()));
      args.checkAllRead();
    }
    IntConsumer readLine =
        i -> {
          Line line = lines.get(i);
          TextScanner in = new TextScanner(line.text(), line.number());
          template.readWith(new TermScanner(in, declarations).words(), line.number(), constraints);
        };
    declarations.expansion().series(group.line(), lines.size(), readLine);
  }

  private void slide(XmlElement slide) {
    List<XmlElement> lists = slide.children("list");
    List<XmlElement> children = slide.peekChildren();
    if (lists.isEmpty()
        || children.size() != lists.size() + 1
        || lists.contains(children.get(lists.size()))) {
      throw slide.malformed("a <slide> holds one <list> or more, then one constraint.");
    }
    XmlElement constraint = children.get(lists.size());
    constraint.markRead();
    Template template = new Template(constraint, declarations);
    boolean circular = slide.booleanAttribute("circular", false);
    List<SlidingList> sliding = new ArrayList<>();
    for (XmlElement list : lists) {
      int collect = list.intAttribute("collect", lists.size() == 1 ? template.parameterCount() : 1);
      int offset = list.intAttribute("offset", 1);
      if (collect < 1 || offset < 1 || collect > ReadLimits.LIST_LENGTH) {
        throw list.malformed("collect and offset must be at least 1, and fit the list.");
      }
      sliding.add(new SlidingList(words(list), collect, offset, circular));
    }
    int windows = sliding.get(0).windowCount();
    for (SlidingList list : sliding) {
      if (list.windowCount() < windows) {
        throw slide.malformed(
            "a later <list> of the <slide> runs out before the first. Check their lengths and offsets.");
      }
    }
    IntConsumer readWindow =
        window -> {
          List<String> arguments = new ArrayList<>();
          for (SlidingList list : sliding) {
            list.addWindow(window, arguments);
          }
          template.readWith(arguments, lists.get(0).line(), constraints);
        };
    declarations.expansion().series(slide.line(), windows, readWindow);
    if (windows == 0) {
      // The constraint applies nowhere, so nothing in it can matter.
      children.remove(constraint);
    }
    slide.checkAllRead();
  }

  private List<String> words(XmlElement element) {
    return new TermScanner(element.scanner(), declarations).words();
  }

  private record SlidingList(List<String> items, int collect, int offset, boolean circular) {
    int windowCount() {
      int lastStart = items.size() - (circular ? 1 : collect);
      return lastStart < 0 ? 0 : lastStart / offset + 1;
    }

    void addWindow(int window, List<String> arguments) {
      for (int i = 0; i < collect; i++) {
        arguments.add(items.get((int) (((long) window * offset + i) % items.size())));
      }
    }
  }
}
