/** Terms, such as {@code chs(alpha=0.4)}, and how they are read. */
@NullMarked
package org.ordino.strategy.syntax;

import org.jspecify.annotations.NullMarked;
