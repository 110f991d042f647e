package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.Automaton;
import org.ordino.problem.Automaton.Transition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Regular;

/** Reads regular and mdd. States are numbered as they first appear. */
final class LanguageConstraints {
  private final Map<String, Integer> states = new LinkedHashMap<>();
  private final List<Transition> transitions = new ArrayList<>();

  private LanguageConstraints(FilledElement part) {
    TextScanner in = part.scanner();
    while (!in.atEnd()) {
      in.expect('(');
      int source = state(in);
      in.expect(',');
      Domain label = label(in, part);
      in.expect(',');
      int target = state(in);
      in.expect(')');
      for (int r = 0; r < label.rangeCount(); r++) {
        transitions.add(new Transition(source, label.rangeLow(r), label.rangeHigh(r), target));
      }
    }
  }

  static List<Constraint> regular(FilledElement constraint) {
    List<Expression> terms = constraint.child("list").terms();
    FilledElement part = constraint.child("transitions");
    Object key = List.of(constraint.child("start").text(), constraint.child("final").text());
    Automaton automaton = part.shared(Automaton.class, key);
    if (automaton == null) {
      automaton = part.share(new LanguageConstraints(part).automaton(constraint), key);
    }
    return List.of(new Regular(terms, automaton));
  }

  static List<Constraint> mdd(FilledElement constraint) {
    List<Expression> terms = constraint.child("list").terms();
    FilledElement part = constraint.child("transitions");
    Automaton automaton = part.shared(Automaton.class, terms.size());
    if (automaton == null) {
      automaton =
          part.share(new LanguageConstraints(part).diagram(part, terms.size()), terms.size());
    }
    return List.of(new Regular(terms, automaton));
  }

  private Automaton automaton(FilledElement constraint) {
    TextScanner in = constraint.child("start").scanner();
    int start = state(in);
    in.expectEnd();
    BitSet finals = new BitSet();
    for (in = constraint.child("final").scanner(); !in.atEnd(); in.expectSpace()) {
      finals.set(state(in));
    }
    return new Automaton(states.size(), transitions, start, finals);
  }

  /** The root is the node that nothing enters, and a terminal is one that nothing leaves. */
  private Automaton diagram(FilledElement part, int length) {
    if (states.isEmpty()) {
      return new Automaton(1, transitions, 0, new BitSet());
    }
    BitSet roots = new BitSet();
    BitSet terminals = new BitSet();
    roots.set(0, states.size());
    terminals.set(0, states.size());
    for (Transition transition : transitions) {
      roots.clear(transition.target());
      terminals.clear(transition.source());
    }
    if (roots.cardinality() != 1) {
      throw part.element()
          .malformed(
              "<mdd> needs one root, a node that no transition enters, but has "
                  + roots.cardinality()
                  + ".");
    }
    Automaton diagram = new Automaton(states.size(), transitions, roots.nextSetBit(0), terminals);
    Set<Integer> level = Set.of(diagram.start());
    for (int depth = 0; depth < length; depth++) {
      Set<Integer> next = new HashSet<>();
      for (int node : level) {
        for (Transition transition : diagram.transitionsFrom(node)) {
          next.add(transition.target());
        }
      }
      level = next;
    }
    if (level.isEmpty() || !level.stream().allMatch(diagram::isFinal)) {
      throw part.element()
          .malformed(
              "the paths of <mdd> must have "
                  + length
                  + " transitions, one for each item of <list>.");
    }
    return diagram;
  }

  private int state(TextScanner in) {
    StringBuilder name = new StringBuilder();
    for (int c = in.peek();
        c != TextScanner.END && !TextScanner.isSpace(c) && "(,)".indexOf(c) < 0;
        c = in.peekAdjacent()) {
      name.append((char) c);
      in.expect((char) c);
    }
    if (name.isEmpty()) {
      throw in.expected("the name of a state");
    }
    return states.computeIfAbsent(name.toString(), unseen -> states.size());
  }

  /** A value, or one of the sets that PyCSP3 writes: a star, a range, {1,3}, ≠2, ≤2 or ∁{1,3}. */
  private static Domain label(TextScanner in, FilledElement part) {
    long most = Domain.MAX_MAGNITUDE;
    if (in.atNumber()) {
      long low = in.integer();
      return Domain.range(low, in.rangeEnd(low));
    } else if (in.accept('*')) {
      return Domain.range(-most, most);
    } else if (in.accept('∁') || in.accept('≠')) {
      return (in.peek() == '{' ? set(in) : range(in)).complement();
    } else if (in.accept('≤')) {
      return Domain.range(-most, in.integer());
    } else if (in.accept('≥')) {
      return Domain.range(in.integer(), most);
    } else if (in.accept('﹤') || in.accept('<')) {
      return Domain.range(in.integer(), most).complement();
    } else if (in.accept('﹥') || in.accept('>')) {
      return Domain.range(-most, in.integer()).complement();
    } else if (in.peek() == '{') {
      return set(in);
    }
    return Domain.of(part.integers(in.name()));
  }

  private static Domain range(TextScanner in) {
    long low = in.integer();
    return Domain.range(low, in.rangeEnd(low));
  }

  private static Domain set(TextScanner in) {
    LongStream.Builder values = LongStream.builder();
    in.expect('{');
    while (!in.accept('}')) {
      values.add(in.integer());
      in.accept(',');
    }
    return Domain.of(values.build().toArray());
  }
}
