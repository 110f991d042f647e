/** Races whole strategies: iterated racing, and random search as its control. */
@NullMarked
package org.ordino.learning.learners.tune;

import org.jspecify.annotations.NullMarked;
