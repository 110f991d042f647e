/** The space of strategies that learners search, derived from the catalogue. */
@NullMarked
package org.ordino.strategy.space;

import org.jspecify.annotations.NullMarked;
