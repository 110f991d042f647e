/** Strategies saved as JSON. */
@NullMarked
package org.ordino.strategy.modelfile;

import org.jspecify.annotations.NullMarked;
