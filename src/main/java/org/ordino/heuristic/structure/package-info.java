/**
 * What a problem says of its variables beyond their domains: arrays, tasks, capacities and the
 * objective.
 */
@NullMarked
package org.ordino.heuristic.structure;

import org.jspecify.annotations.NullMarked;
