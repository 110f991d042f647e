/** Propagators of allDifferent, on variables and on lists. */
@NullMarked
package org.ordino.engine.propagator.alldifferent;

import org.jspecify.annotations.NullMarked;
