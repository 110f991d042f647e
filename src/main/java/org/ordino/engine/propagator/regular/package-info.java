/** Propagators of regular and mdd. */
@NullMarked
package org.ordino.engine.propagator.regular;

import org.jspecify.annotations.NullMarked;
