/** The parts of a strategy, each with the catalogue of its names. */
@NullMarked
package org.ordino.strategy.parts;

import org.jspecify.annotations.NullMarked;
