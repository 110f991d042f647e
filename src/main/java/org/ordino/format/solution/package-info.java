/** Reads and checks solutions, as solvers print them. */
@NullMarked
package org.ordino.format.solution;

import org.jspecify.annotations.NullMarked;
