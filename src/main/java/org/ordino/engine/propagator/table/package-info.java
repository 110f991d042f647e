/** Propagators of tables and clauses. */
@NullMarked
package org.ordino.engine.propagator.table;

import org.jspecify.annotations.NullMarked;
