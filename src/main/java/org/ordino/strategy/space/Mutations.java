package org.ordino.strategy.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ordino.strategy.catalogue.Call;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.catalogue.Tuning;
import org.ordino.strategy.syntax.Term;

/** Lists the single changes that can be made to a term, at every depth. */
public final class Mutations {
  private final Draws draws;
  private final Call call;
  private final List<Function<Random, Term>> found = new ArrayList<>();

  private Mutations(Draws draws, Call call) {
    this.draws = draws;
    this.call = call;
  }

  /** Each gives the whole changed term. */
  public static List<Function<Random, Term>> of(Draws draws, Catalogue<?> catalogue, Term term) {
    Mutations mutations = new Mutations(draws, Call.of(catalogue, term));
    mutations.ofEntry();
    mutations.ofWeights();
    mutations.call.entry().parameters().forEach(mutations::ofParameter);
    return mutations.found;
  }

  private void ofEntry() {
    List<Entry<?>> others =
        draws
            .entries(call.catalogue())
            .filter(entry -> !entry.name().equals(call.entry().name()))
            .toList();
    if (!others.isEmpty()) {
      found.add(random -> draws.term(call.catalogue(), others, random));
    }
  }

  private void ofWeights() {
    List<Parameter> unused =
        draws.weights(call.entry()).stream().filter(each -> call.number(each) == 0).toList();
    if (!unused.isEmpty()) {
      found.add(random -> call.with(Draws.anyOf(unused, random), Draws.weight(random)).term());
    }
    List<Parameter> used =
        call.entry().parameters().stream()
            .filter(each -> each.tuning() instanceof Tuning.Weight && call.number(each) != 0)
            .toList();
    if (used.size() > 1) {
      found.add(random -> call.with(Draws.anyOf(used, random), 0).term());
    }
  }

  private void ofParameter(Parameter parameter) {
    if (TunedNumbers.isMovable(call, parameter)) {
      found.add(random -> TunedNumbers.nudged(call, parameter, random).term());
    } else if (parameter.tuning() instanceof Tuning.Choice) {
      Draws inner = draws.inside(call.catalogue());
      if (parameter.values() instanceof Parameter.Nested nested) {
        ofNested(parameter, nested.catalogue().get(), inner);
      } else if (inner.hasArgument(parameter)) {
        edit(parameter, (names, random) -> names.set(0, otherArrays(names.get(0), random)));
      }
    }
  }

  /** Mostly one array; now and then those named so far and one more. */
  private Term otherArrays(Term named, Random random) {
    Term drawn = Draws.anyOf(draws.arrays(), random);
    boolean joins =
        random.nextInt(4) == 0
            && !(named.name() + drawn.name()).contains("@")
            && !List.of(named.name().split("\\+", -1)).contains(drawn.name());
    return joins ? Term.of(named.name() + "+" + drawn.name()) : drawn;
  }

  private void ofNested(Parameter parameter, Catalogue<?> catalogue, Draws inner) {
    List<Term> given = call.get(parameter);
    for (int i = 0; i < given.size(); i++) {
      int place = i;
      for (Function<Random, Term> change : of(inner, catalogue, given.get(i))) {
        edit(parameter, (terms, random) -> terms.set(place, change.apply(random)));
      }
    }
    if (parameter.form() != Parameter.Form.REPEATED) {
      return;
    }
    int count = given.size();
    if (count < parameter.fewest() + Draws.SPARE_ARGUMENTS && inner.hasArgument(parameter)) {
      edit(
          parameter,
          (terms, random) ->
              terms.add(random.nextInt(count + 1), inner.argument(parameter, random)));
    }
    if (count > parameter.fewest()) {
      edit(parameter, (terms, random) -> terms.remove(random.nextInt(count)));
    }
    if (count > 1) {
      edit(
          parameter,
          (terms, random) -> {
            int first = random.nextInt(count - 1);
            Collections.swap(terms, first, first + 1);
          });
    }
  }

  private void edit(Parameter parameter, BiConsumer<List<Term>, Random> change) {
    found.add(
        random -> {
          List<Term> terms = new ArrayList<>(call.get(parameter));
          change.accept(terms, random);
          return call.with(parameter, terms).term();
        });
  }
}
