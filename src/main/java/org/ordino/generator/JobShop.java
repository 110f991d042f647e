package org.ordino.generator;

import static org.ordino.generator.Draft.each;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;

/** Job shops with the distribution of Taillard 1993: each job visits each machine once. */
final class JobShop {
  private static final int LONGEST_STEP = 99;

  private record Step(int machine, long duration) {}

  private JobShop() {}

  static Problem draw(int jobs, int machines, Dice dice) {
    List<List<Step>> steps = each(jobs, job -> route(machines, dice));
    long horizon = steps.stream().flatMap(List::stream).mapToLong(Step::duration).sum();
    Draft draft = new Draft();
    List<List<Expression>> s =
        each(jobs, job -> draft.array("s[" + job + "]", machines, step -> horizon));
    Expression makespan = draft.variable("makespan", horizon);
    int last = machines - 1;
    draft.require(
        "the steps of a job follow one another",
        jobs * last,
        i ->
            endsBy(
                s.get(i / last), steps.get(i / last), i % last, s.get(i / last).get(i % last + 1)));
    draft.require(
        "every job ends by the makespan",
        jobs,
        job -> endsBy(s.get(job), steps.get(job), last, makespan));
    draft.require(
        "a machine does one step at a time",
        jobs > 1 ? machines : 0,
        machine -> oneAtATime(machine, s, steps));
    return draft.optimising(true, List.of(makespan));
  }

  private static List<Step> route(int machines, Dice dice) {
    List<Step> steps = new ArrayList<>();
    for (int machine = 0; machine < machines; machine++) {
      steps.add(new Step(machine, dice.between(1, LONGEST_STEP)));
      Collections.swap(steps, machine, (int) dice.between(0, machine));
    }
    return steps;
  }

  private static Constraint endsBy(
      List<Expression> starts, List<Step> route, int step, Expression time) {
    Expression end =
        Expression.call(
            Operator.ADD, starts.get(step), Expression.constant(route.get(step).duration()));
    return new Intension(Expression.call(Operator.LE, end, time));
  }

  private static Constraint oneAtATime(
      int machine, List<List<Expression>> s, List<List<Step>> steps) {
    List<List<Expression>> starts = new ArrayList<>();
    List<List<Expression>> durations = new ArrayList<>();
    for (int job = 0; job < steps.size(); job++) {
      List<Step> route = steps.get(job);
      int step = route.stream().map(Step::machine).toList().indexOf(machine);
      starts.add(List.of(s.get(job).get(step)));
      durations.add(List.of(Expression.constant(route.get(step).duration())));
    }
    return new NoOverlap(starts, durations, true);
  }
}
