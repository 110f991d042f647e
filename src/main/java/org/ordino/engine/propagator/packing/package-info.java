/** Propagators of cumulative, noOverlap and binPacking. */
@NullMarked
package org.ordino.engine.propagator.packing;

import org.jspecify.annotations.NullMarked;
