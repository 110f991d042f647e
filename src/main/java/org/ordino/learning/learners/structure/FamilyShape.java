package org.ordino.learning.learners.structure;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.evaluation.Instance;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.structure.Schedule;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.problem.Domain;
import org.ordino.problem.Problem;
import org.ordino.problem.VariableArray;
import org.ordino.strategy.space.StrategySpace;

/**
 * What the training instances have in common, as far as a strategy can name it.
 *
 * @param groups the sets of variables worth a stage or a neighbourhood, as a strategy spells them
 * @param matrices those of them that have two or more dimensions
 * @param tasks those that are mostly starts of tasks
 */
record FamilyShape(
    List<String> groups, Set<String> matrices, Set<String> tasks, boolean optimises) {
  private static final int INSTANCES_READ = 3;

  static FamilyShape of(List<Instance> instances) {
    List<Network> networks =
        instances.stream().limit(INSTANCES_READ).map(Instance::network).toList();
    Problem first = networks.get(0).problem();
    List<VariableArray> arrays =
        VariableSet.largestArrays(first).stream()
            .filter(array -> array.name().matches("[\\p{L}_][\\p{L}\\p{N}_]*"))
            .filter(array -> networks.stream().allMatch(each -> has(each.problem(), array.name())))
            .toList();
    Set<String> groups = new LinkedHashSet<>();
    Set<String> matrices = new HashSet<>();
    for (VariableArray array : arrays) {
      groups.add(array.name() + "[]");
      groups.add(
          arrays.stream()
              .filter(other -> areTwins(first, array, other))
              .map(other -> other.name() + "[]")
              .collect(Collectors.joining("+")));
      if (array.shape().size() > 1) {
        matrices.add(array.name() + "[]");
      }
    }
    int[] starts = Schedule.of(networks.get(0)).starts();
    if (starts.length > 0 && arrays.stream().noneMatch(array -> covers(array, starts))) {
      groups.add(VariableSet.TASKS);
    }
    if (arrays.size() != 1 || arrays.get(0).cells().length < first.variables().size() - 1) {
      groups.add(VariableSet.ALL);
    }
    Set<String> tasks =
        groups.stream()
            .filter(group -> holdsTasks(group, networks.get(0)))
            .collect(Collectors.toSet());
    return new FamilyShape(List.copyOf(groups), matrices, tasks, first.objective().isPresent());
  }

  private static boolean has(Problem problem, String name) {
    return new VariableSet(List.of(name)).missingFrom(problem).isEmpty();
  }

  /** Arrays of one shape and one domain usually play one part, as the tours of two vehicles do. */
  private static boolean areTwins(Problem problem, VariableArray one, VariableArray other) {
    return one.shape().equals(other.shape())
        && domains(problem, one).equals(domains(problem, other));
  }

  private static Set<Domain> domains(Problem problem, VariableArray array) {
    return IntStream.of(array.cells())
        .filter(x -> x >= 0)
        .mapToObj(x -> problem.variables().get(x).domain())
        .collect(Collectors.toSet());
  }

  private static boolean covers(VariableArray array, int[] variables) {
    Set<Integer> cells = IntStream.of(array.cells()).boxed().collect(Collectors.toSet());
    return IntStream.of(variables).allMatch(cells::contains);
  }

  private static boolean holdsTasks(String group, Network network) {
    Set<Integer> starts =
        IntStream.of(Schedule.of(network).starts()).boxed().collect(Collectors.toSet());
    VariableSet set = new VariableSet(List.of(group.replace("[]", "").split("\\+", -1)));
    int[] members = set.variables(network);
    return 4 * IntStream.of(members).filter(starts::contains).count() > 3L * members.length;
  }

  /** Cheap parts only: a costly one rarely repays its work within a short solve. */
  StrategySpace space() {
    StrategySpace space = StrategySpace.of(groups).cheap();
    space = optimises ? space.allowing(Trait.NEEDS_OBJECTIVE) : space;
    return tasks.isEmpty() ? space : space.allowing(Trait.NEEDS_TASKS);
  }
}
