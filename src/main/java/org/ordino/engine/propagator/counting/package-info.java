/** Propagators of count, nValues and cardinality. */
@NullMarked
package org.ordino.engine.propagator.counting;

import org.jspecify.annotations.NullMarked;
