package org.ordino.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.Ordino;
import org.ordino.format.InstanceFiles;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.InputException;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.strategy.Strategy;

/** Each optimum is checked by an exhaustive method that takes only the data from the instance. */
class StructuredFamilyTest {
  private static long optimum(Problem problem) {
    return Ordino.solve(problem, Strategy.parse("default")).objective().orElseThrow();
  }

  private static long number(Expression constant) {
    return constant.evaluate(new long[0]).longValueExact();
  }

  private static long bound(Constraint sum) {
    return number(((Condition.Comparison) ((Sum) sum).condition()).operands().get(0));
  }

  @Test
  void aJobShopsOptimumIsTheBestOfAllDispatchOrders() {
    for (Problem problem : Ordino.generate("jobshop", Map.of("jobs", "3", "machines", "3"), 8, 1)) {
      int[] machineOf = new int[9];
      long[] duration = new long[9];
      List<Constraint> machines =
          problem.constraints().stream().filter(NoOverlap.class::isInstance).toList();
      for (int m = 0; m < 3; m++) {
        NoOverlap machine = (NoOverlap) machines.get(m);
        for (int job = 0; job < 3; job++) {
          int step = ((Expression.Var) machine.origins().get(job).get(0)).index();
          assertEquals(job, step / 3);
          machineOf[step] = m;
          duration[step] = number(machine.lengths().get(job).get(0));
        }
      }
      assertTrue(Arrays.stream(duration).allMatch(time -> time >= 1 && time <= 99));
      assertEquals(
          dispatch(machineOf, duration, new int[3], new long[3], new long[3]), optimum(problem));
    }
  }

  private static long dispatch(
      int[] machineOf, long[] duration, int[] done, long[] jobEnd, long[] machineEnd) {
    long best = Long.MAX_VALUE;
    for (int job = 0; job < 3; job++) {
      if (done[job] < 3) {
        int step = 3 * job + done[job];
        int[] further = done.clone();
        long[] jobs = jobEnd.clone();
        long[] machines = machineEnd.clone();
        further[job]++;
        jobs[job] = Math.max(jobs[job], machines[machineOf[step]]) + duration[step];
        machines[machineOf[step]] = jobs[job];
        best = Math.min(best, dispatch(machineOf, duration, further, jobs, machines));
      }
    }
    return best == Long.MAX_VALUE ? Arrays.stream(jobEnd).max().orElseThrow() : best;
  }

  @Test
  void cuttingStockNeedsAsManyRollsAsPackingThePiecesDoes() {
    for (Problem problem : Ordino.generate("cutting-stock", Map.of("items", "2"), 12, 1)) {
      List<Long> pieces = new ArrayList<>();
      for (int item = 0; item < 2; item++) {
        for (int n = 0; n < bound(problem.constraints().get(item)); n++) {
          pieces.add(((Sum) problem.constraints().get(2)).coefficients().get(item));
        }
      }
      int rolls = 1;
      while (!packs(pieces, new long[rolls])) {
        rolls++;
      }
      assertEquals(rolls, optimum(problem));
    }
  }

  private static boolean packs(List<Long> pieces, long[] loads) {
    for (int roll = 0; roll < loads.length && !pieces.isEmpty(); roll++) {
      long[] next = loads.clone();
      next[roll] += pieces.get(0);
      if (next[roll] <= 100 && packs(pieces.subList(1, pieces.size()), next)) {
        return true;
      }
      if (loads[roll] == 0) {
        break;
      }
    }
    return pieces.isEmpty();
  }

  @Test
  void aKnapsacksOptimumIsTheBestSubsetWithinHalfOfEachTotal() {
    for (Problem problem :
        Ordino.generate("knapsack", Map.of("items", "9", "resources", "2"), 8, 1)) {
      long best = 0;
      for (int subset = 0; subset < 1 << 9; subset++) {
        long[] take = new long[9];
        long[] balance = new long[2];
        for (int item = 0; item < 9; item++) {
          take[item] = subset >> item & 1;
          for (int r = 0; r < 2; r++) {
            balance[r] +=
                (2 * take[item] - 1)
                    * ((Sum) problem.constraints().get(r)).coefficients().get(item);
          }
        }
        if (balance[0] <= 0 && balance[1] <= 0) {
          best = Math.max(best, problem.objective().orElseThrow().evaluate(take).longValue());
        }
      }
      assertEquals(best, optimum(problem));
    }
  }

  /** The hashes pin the instances, which recipes must give in every later release. */
  @ParameterizedTest
  @CsvSource({
    "jobshop, s makespan, 329519333",
    "cutting-stock, used cut, 306464150",
    "knapsack, take, 1457945517"
  })
  void aFileHoldsTheInstanceWithItsArraysAndNotes(String model, String arrays, int hash)
      throws IOException {
    Generator generator = Generator.of(model, Map.of());
    Problem problem = generator.instance(5, 3);
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, generator.note(5, 3), text);
    assertEquals(problem, InstanceFiles.parse(text.toString(), model));
    assertEquals(
        arrays, String.join(" ", problem.arrays().stream().map(array -> array.name()).toList()));
    assertEquals(problem, Ordino.generate(model, Map.of(), 4, 5).get(3));
    assertNotEquals(problem, generator.instance(6, 3));
    assertEquals(hash, text.toString().hashCode());
  }

  @ParameterizedTest
  @CsvSource({
    "jobshop, jobs, machines, 1",
    "cutting-stock, items, width, 10",
    "knapsack, items, resources, 1"
  })
  void theSmallestInstancesAreWrittenAndSolved(
      String model, String first, String second, String least) throws IOException {
    for (Problem problem : Ordino.generate(model, Map.of(first, "1..2", second, least), 8, 0)) {
      StringBuilder text = new StringBuilder();
      Xcsp3Writer.write(problem, "", text);
      assertEquals(optimum(problem), optimum(InstanceFiles.parse(text.toString(), model)));
    }
  }

  @Test
  void aRecipeMayTestOnLargerInstances(@TempDir Path folder) throws IOException {
    Path recipe =
        Files.writeString(
            folder.resolve("shops.json"),
            """
            {"format": 1, "name": "shops", "seed": 1,
             "generators": [{"model": "jobshop", "jobs": 4, "machines": 3}],
             "splits": {"train": {"count": 2}, "validation": {"count": 1}, "test": {"count": 1, "jobs": 6}}}
            """);
    assertEquals(List.of(4, 3), Ordino.generate(recipe, "train").get(1).arrays().get(0).shape());
    assertEquals(List.of(6, 3), Ordino.generate(recipe, "test").get(0).arrays().get(0).shape());
  }

  @ParameterizedTest
  @CsvSource({
    "jobshop, jobs, 0, jobs is 0: it must be from 1 to 1000",
    "jobshop, n, 5, no parameter 'n': it takes jobs",
    "knapsack, items, 2.5, whole number",
    "job-shop, jobs, 5, jobshop"
  })
  void wrongParametersAreNamed(String model, String name, String value, String words) {
    String error =
        assertThrows(InputException.class, () -> Generator.of(model, Map.of(name, value)))
            .getMessage();
    assertTrue(error.contains(words), error);
  }
}
