/** Evolves the weights of a linear variable order with a genetic algorithm, on Jenetics. */
@NullMarked
package org.ordino.learning.learners.ga;

import org.jspecify.annotations.NullMarked;
