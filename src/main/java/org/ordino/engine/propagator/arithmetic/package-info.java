/** Propagators of sums, extrema and other expressions. */
@NullMarked
package org.ordino.engine.propagator.arithmetic;

import org.jspecify.annotations.NullMarked;
