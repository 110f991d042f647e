/** Propagators of allEqual, lex and precedence. */
@NullMarked
package org.ordino.engine.propagator.comparison;

import org.jspecify.annotations.NullMarked;
