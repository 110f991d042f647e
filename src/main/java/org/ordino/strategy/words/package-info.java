/** Strategies and the catalogue in words, for people. */
@NullMarked
package org.ordino.strategy.words;

import org.jspecify.annotations.NullMarked;
