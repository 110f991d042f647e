/** Propagators of circuit. */
@NullMarked
package org.ordino.engine.propagator.circuit;

import org.jspecify.annotations.NullMarked;
