package org.ordino.heuristic.neighbourhood;

import org.ordino.heuristic.structure.VariableSet;

/**
 * One neighbourhood of a strategy.
 *
 * @param share of its variables that it frees at first
 * @param keepsOrder whether tasks that are not freed keep their order, rather than their times
 * @param estimate what the bandit expects of it at first
 */
public record Move(
    Neighbourhood.Factory neighbourhood,
    VariableSet variables,
    double share,
    boolean keepsOrder,
    double estimate) {}
