package org.ordino;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Spelling;
import org.ordino.learning.Headline;
import org.ordino.learning.Request;
import org.ordino.learning.TrainedModel;
import org.ordino.learning.Training;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.learners.LearnerChoice;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

/**
 * The settings of a training. Get them from {@link Ordino#learning}; they are for one thread.
 *
 * <pre>{@code
 * Model model = Ordino.learning().learner("cmaes").generations(20).seed(1).train(problems);
 * }</pre>
 *
 * <p>Each setting is the option of {@code ordino train} of that name, with the same default, and
 * the same settings and files give the same model, byte for byte. A wrong setting is an {@link
 * InputException}, at the latest when training starts, and may be spelt as its option.
 */
public final class Learning {
  private static final int MOST_THREADS = 4096;

  private @Nullable String learner;
  private @Nullable Duration budget;
  private @Nullable Integer generations;
  private @Nullable Integer population;
  private @Nullable Integer sample;
  private @Nullable Objective objective;
  private @Nullable String preset;
  private @Nullable String policy;
  private @Nullable List<String> arms;
  private boolean orderOnly;
  private boolean keepLearned;
  private long seed;
  private @Nullable Long workLimit;
  private @Nullable Duration solveTime;
  private @Nullable Strategy from;
  private @Nullable String cuts;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Consumer<String> progress = line -> {};

  Learning() {}

  /** The learner, such as {@code "cmaes"}. By default auto with a budget, and ga without. */
  public Learning learner(String name) {
    this.learner = name;
    return this;
  }

  /** Trains for this long, reading aside. The clock then decides how far each step gets. */
  public Learning budget(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new InputException("the budget must be more than 0, not " + time + ".");
    }
    budget = time;
    return this;
  }

  /** The most generations, the first included. */
  public Learning generations(int count) {
    this.generations = count;
    return this;
  }

  /** The candidates in a generation. */
  public Learning population(int size) {
    this.population = size;
    return this;
  }

  /** The instances that judge a generation. */
  public Learning sample(int size) {
    this.sample = size;
    return this;
  }

  /**
   * A count to minimise ({@code "work"}, which follows time, {@code "nodes"} or {@code "checks"}),
   * or {@code "quality"}: what a search finds within the {@link #solveTime}. By default it is
   * quality where the instances optimise or do not finish, and otherwise work.
   */
  public Learning objective(String name) {
    List<String> known = Arrays.stream(Objective.values()).map(Objective::toString).toList();
    if (!known.contains(name)) {
      throw new InputException("unknown objective '" + name + "'. " + Spelling.hint(name, known));
    }
    objective = Objective.valueOf(name.toUpperCase(Locale.ROOT));
    return this;
  }

  /** The time that each solve will be given, by default a second. It implies quality. */
  public Learning solveTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new InputException("the solve time must be more than 0, not " + time + ".");
    }
    solveTime = time;
    return this;
  }

  /** A strategy to start from. It stays the model unless another is shown to be better. */
  public Learning from(Strategy start) {
    this.from = start;
    return this;
  }

  /** A model file or a strategy line to start from. */
  public Learning from(String modelOrLine) {
    return from(Strategy.parse(modelOrLine));
  }

  /** Stops where an earlier training's budget did: give it the {@code cuts} of that model. */
  public Learning cuts(String recorded) {
    this.cuts = recorded;
    return this;
  }

  /** For ga, a published setting: {@code "ortiz-bayliss"}. */
  public Learning preset(String name) {
    this.preset = name;
    return this;
  }

  /** For bandit, how it chooses among its arms. */
  public Learning policy(String name) {
    this.policy = name;
    return this;
  }

  /** For bandit, its arms as strategy lines. */
  public Learning arms(List<String> strategies) {
    arms = List.copyOf(strategies);
    return this;
  }

  /** Whether to learn a variable order for plain search, and nothing else. */
  public Learning orderOnly(boolean only) {
    this.orderOnly = only;
    return this;
  }

  /** Whether to keep what was learned even without evidence that it beats default. */
  public Learning keepLearned(boolean keep) {
    this.keepLearned = keep;
    return this;
  }

  /** The random seed, by default 0. */
  public Learning seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** For a count, leaves out instances that take more work. For quality, the work of a solve. */
  public Learning workLimit(long work) {
    if (work < 1) {
      throw new InputException("the work limit must be at least 1, not " + work + ".");
    }
    workLimit = work;
    return this;
  }

  /** The threads, by default one for each core. They change no result. */
  public Learning threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException(
          "threads must be from 1 to " + MOST_THREADS + ", not " + count + ".");
    }
    threads = count;
    return this;
  }

  /** Hears lines for people about how it goes. By default nothing is printed. */
  public Learning progress(Consumer<String> listener) {
    this.progress = listener;
    return this;
  }

  /** Trains on instance files and folders, or on one recipe. */
  public Model train(Path... sources) {
    if (sources.length == 0) {
      throw new InputException("training needs instance files, a folder or a recipe.");
    }
    return train(() -> Source.of(List.of(sources), progress).splits());
  }

  /** Trains on two or more problems. Every third, from the second, is held out for validation. */
  public Model train(List<Problem> problems) {
    // A copy would be validated on after it was learned from.
    List<Problem> distinct = problems.stream().distinct().toList();
    if (distinct.size() < 2) {
      throw new InputException(
          "training needs at least 2 different problems, one to learn from and one to validate on.");
    }
    List<Instance> instances =
        IntStream.range(0, distinct.size())
            .mapToObj(i -> new Instance("problem " + i, () -> distinct.get(i)))
            .toList();
    return train(() -> Splits.holdingOut(instances.size() + " problems", instances));
  }

  private Model train(Supplier<Splits> splits) {
    LearnerChoice choice =
        new LearnerChoice(
            learner,
            orderOnly,
            budget,
            sample,
            keepLearned,
            preset,
            objective,
            generations,
            population,
            policy,
            arms);
    Request request = new Request(choice, seed, workLimit, solveTime, from, cuts);
    Progress lines = new Lines(progress);

    Request.Settled job =
        request.settle(splits.get(), new ThreadEvaluator(threads), Optional.empty(), lines);
    TrainedModel trained =
        Training.run(job.learner(), job.splits(), job.meter(), job.terms(), lines);
    return new Model(
        trained, new Headline(trained.verdict(), job.meter().objective(), job.terms()).text());
  }

  private record Lines(Consumer<String> listener) implements Progress {
    @Override
    public void note(String message) {
      listener.accept(message);
    }

    @Override
    public void generation(int finished, int planned, String standing) {
      listener.accept("generation " + finished + ": " + standing);
    }
  }
}
