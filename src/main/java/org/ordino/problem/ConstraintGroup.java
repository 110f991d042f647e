package org.ordino.problem;

/**
 * Constraints that were stated together: a group, block or slide of XCSP3. A block may hold others.
 *
 * @param name its id, or else its class, or else its note; empty if it has none
 * @param from the index of its first constraint
 * @param to one past the index of its last
 */
public record ConstraintGroup(String name, int from, int to) {}
