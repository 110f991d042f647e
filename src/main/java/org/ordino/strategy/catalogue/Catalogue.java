package org.ordino.strategy.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.strategy.syntax.Term;

/** The names that can stand in one place of a strategy. */
public final class Catalogue<T> {
  /** The name of the one entry, and of its one parameter, where a bare number stands. */
  public static final String NUMBER = "N";

  /** Entries that are made when first needed, because linking their lambdas delays the start. */
  public static final class Group<T> {
    private final Supplier<List<Entry<T>>> maker;
    private volatile @Nullable List<Entry<T>> made;

    public Group(Supplier<List<Entry<T>>> maker) {
      this.maker = maker;
    }

    /** Takes no lock, as a maker initialises classes. Threads that race make equal lists. */
    private List<Entry<T>> entries() {
      List<Entry<T>> entries = made;
      if (entries == null) {
        entries = maker.get();
        made = entries;
      }
      return entries;
    }

    private @Nullable Entry<T> find(String name) {
      for (Entry<T> entry : entries()) {
        if (entry.name().equals(name)) {
          return entry;
        }
      }
      return null;
    }
  }

  private final String noun;
  private final List<Group<T>> listed;
  private final List<Group<T>> searched;
  private final boolean numeric;

  /** Looked at only for a name, or a parameter, that the catalogue's own entries lack. */
  private @Nullable Group<T> custom;

  public Catalogue(String noun, List<Entry<T>> entries) {
    this.noun = noun;
    listed = List.of(new Group<>(() -> entries));
    searched = listed;
    numeric = entries.get(0).name().equals(NUMBER);
  }

  /** A name is looked for first in the likely groups, which are among the listed ones. */
  public Catalogue(String noun, List<Group<T>> listed, List<Group<T>> likely) {
    this.noun = noun;
    this.listed = listed;
    searched = new ArrayList<>(likely);
    searched.addAll(listed);
    numeric = false;
  }

  /** For a place where most strategies keep the first entry. */
  public static <T> Catalogue<T> ledBy(
      String noun, Entry<T> first, Supplier<List<Entry<T>>> others) {
    return new Catalogue<>(
        noun, List.of(new Group<>(() -> List.of(first)), new Group<>(others)), List.of());
  }

  /** Adds the entries of extensions. One that has the name of an own entry widens it. */
  public Catalogue<T> extendedBy(Supplier<List<Entry<T>>> entries) {
    custom = new Group<>(entries);
    return this;
  }

  /** A catalogue of the same names and one more. */
  public Catalogue<T> and(Entry<T> entry) {
    Group<T> added = new Group<>(() -> List.of(entry));
    List<Group<T>> groups = new ArrayList<>(listed);
    groups.add(added);
    List<Group<T>> likely = new ArrayList<>(List.of(added));
    likely.addAll(searched);
    Catalogue<T> wider = new Catalogue<>(noun, groups, likely);
    wider.custom = custom;
    return wider;
  }

  /** What one of its names is called, as in "variable order". */
  public String noun() {
    return noun;
  }

  public List<Entry<T>> entries() {
    Map<String, Entry<T>> byName = new LinkedHashMap<>();
    ownEntries().forEach(entry -> byName.put(entry.name(), entry));
    if (custom != null) {
      custom.entries().forEach(entry -> byName.put(entry.name(), entry));
    }
    return List.copyOf(byName.values());
  }

  public List<String> ownNames() {
    return ownEntries().stream().map(Entry::name).toList();
  }

  public List<Entry<T>> ownEntries() {
    List<Entry<T>> entries = new ArrayList<>();
    for (Group<T> group : listed) {
      entries.addAll(group.entries());
    }
    return entries;
  }

  public @Nullable Entry<T> find(String name) {
    for (Group<T> group : searched) {
      Entry<T> entry = group.find(name);
      if (entry != null) {
        return entry;
      }
    }
    return custom == null ? null : custom.find(name);
  }

  public List<String> names() {
    return entries().stream().map(Entry::name).toList();
  }

  /** Checks a term, and returns the one spelling that all equal terms share. */
  public Term canonical(Term term) {
    return isNumeric()
        ? entry(term).parameters().get(0).canonical(term, noun)
        : new Arguments(entry(term), term).canonical();
  }

  public T build(Term term) {
    Entry<T> entry = entry(term);
    Term call = isNumeric() ? new Term(NUMBER, List.of(term), Map.of()) : term;
    return entry.factory().apply(new Arguments(entry, call));
  }

  /** Refuses a term that has no meaning in the strategy, or that holds such a term. */
  public void checkWithin(StrategyTerms strategy, Term term) {
    Entry<T> entry = entry(term);
    for (Entry.Refusal refusal : entry.refusals()) {
      if (refusal.applies().test(strategy)) {
        throw new InputException(entry.name() + " has no meaning here: " + refusal.reason() + ".");
      }
    }
    for (Parameter parameter : entry.parameters()) {
      if (parameter.values() instanceof Parameter.Nested nested) {
        for (Term inner : new Arguments(entry, term).terms(parameter.name())) {
          nested.catalogue().get().checkWithin(strategy, inner);
        }
      }
    }
  }

  /** Whether the term, or one that it holds, learns from what a search finds. */
  public boolean learns(Term term) {
    Entry<T> entry = entry(term);
    Arguments given = new Arguments(entry, term);
    for (Parameter parameter : entry.parameters()) {
      if (parameter.values() instanceof Parameter.Nested nested
          && given.terms(parameter.name()).stream().anyMatch(nested.catalogue().get()::learns)) {
        return true;
      }
    }
    return entry.abilities().learns().test(given);
  }

  public Abilities abilities(Term term) {
    return entry(term).abilities();
  }

  public boolean isNumeric() {
    return numeric;
  }

  private Entry<T> entry(Term term) {
    Entry<T> entry = find(numeric ? NUMBER : term.name());
    if (entry != null) {
      return custom == null || entry.hasParameters(term.named().keySet())
          ? entry
          : Objects.requireNonNullElse(custom.find(term.name()), entry);
    }
    throw new InputException(
        "unknown " + noun + " '" + term.name() + "'. " + Spelling.hint(term.name(), names()));
  }
}
