package org.ordino.engine.compile;

/**
 * Two tasks that cannot overlap, by their variables.
 *
 * @param order an auxiliary variable that is 0 if the first task comes first, and otherwise 1
 */
public record TaskPair(int order, int first, int firstLength, int second, int secondLength) {}
