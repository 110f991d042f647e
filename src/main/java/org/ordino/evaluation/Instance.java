package org.ordino.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Network;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.strategy.features.Features;

/** A named problem that is loaded and compiled when first needed, and shared between threads. */
public final class Instance {
  /** What learners ask of an instance, beside the outcomes of its runs. */
  public record Facts(int variableCount, Features features) {}

  private final String name;
  private final String family;
  private final Supplier<Problem> loader;
  private final @Nullable Origin origin;

  private final KeptNetwork compiled = new KeptNetwork();

  private int variableCount = -1;
  private @Nullable Features features;

  public Instance(String name, Supplier<Problem> loader) {
    this(name, "instances", loader);
  }

  public Instance(String name, String family, Supplier<Problem> loader) {
    this(name, family, loader, null);
  }

  Instance(String name, String family, Origin origin) {
    this(name, family, origin::load, origin);
  }

  private Instance(String name, String family, Supplier<Problem> loader, @Nullable Origin origin) {
    this.origin = origin;
    this.name = name;
    this.family = family;
    this.loader = loader;
  }

  public String name() {
    return name;
  }

  /** A file's folder, or a recipe's generator. */
  public String family() {
    return family;
  }

  /** Empty for a problem that exists in memory only. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Loads the instance again unless it is kept compiled. Empty if the heap cannot hold it. */
  public Optional<Problem> problem() {
    Network network = compiled.get();
    return network != null ? Optional.of(network.problem()) : ifItFits(loader);
  }

  /** Compiles the instance if need be. Empty for one that the heap cannot hold. */
  public Optional<Boolean> optimises() {
    return ifItFits(() -> network().problem().objective().isPresent());
  }

  /** Loads the instance if it never was. One that the heap cannot hold counts as the largest. */
  public int variableCount() {
    return ifItFits(this::countVariables).orElse(Integer.MAX_VALUE);
  }

  private synchronized int countVariables() {
    if (variableCount < 0) {
      variableCount = loader.get().variables().size();
    }
    return variableCount;
  }

  /**
   * Compiles the instance if they were never asked for. One that the heap cannot hold has zeros.
   */
  public Features features() {
    return ifItFits(this::measure)
        .orElseGet(() -> Features.of(Network.compile(new Problem(List.of(), List.of()))));
  }

  /** Empty if a task on this instance exhausts the heap, or loading the instance once did. */
  <T> Optional<T> ifItFits(Supplier<T> task) {
    return compiled.ifItFits(task);
  }

  private synchronized Features measure() {
    if (features == null) {
      features = Features.of(network(() -> Limits.NONE));
    }
    return features;
  }

  /** Compiles the instance if need be, however long that takes. */
  public Network network() {
    return network(() -> Limits.NONE);
  }

  /** Whether {@link #variableCount} and {@link #features} answer without loading anything. */
  public synchronized boolean hasFacts() {
    return features != null;
  }

  /** Empty unless they can be had without compiling. */
  public synchronized Optional<Facts> factsAtHand() {
    Network network = compiled.get();
    if (features == null && network != null) {
      features = Features.of(network);
    }
    return Optional.ofNullable(features).map(known -> new Facts(variableCount, known));
  }

  /** Takes what another process measured, so that this one need not load the instance. */
  public synchronized void accept(Facts facts) {
    variableCount = facts.variableCount();
    features = facts.features();
  }

  /** Compiling, but not reading, ends with {@link LimitReached} once the limits ask it to. */
  synchronized Network network(Supplier<Limits> compileLimits) {
    Network network = compiled.get();
    if (network == null) {
      Problem problem = loader.get();
      try {
        network = Network.compile(problem, compileLimits.get().stopRequested());
      } catch (UnsupportedException e) {
        throw new UnsupportedException(name + ": " + e.getMessage());
      }
      compiled.set(network);
      variableCount = problem.variables().size();
    }
    return network;
  }

  @Override
  public String toString() {
    return name;
  }
}
