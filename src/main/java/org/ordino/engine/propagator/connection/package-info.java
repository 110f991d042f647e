/** Propagators of element and channel. */
@NullMarked
package org.ordino.engine.propagator.connection;

import org.jspecify.annotations.NullMarked;
