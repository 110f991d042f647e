/** The strategy type, and the one line that spells it. */
@NullMarked
package org.ordino.strategy;

import org.jspecify.annotations.NullMarked;
