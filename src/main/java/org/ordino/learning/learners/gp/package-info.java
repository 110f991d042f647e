/** Evolves formulas by genetic programming. */
@NullMarked
package org.ordino.learning.learners.gp;

import org.jspecify.annotations.NullMarked;
