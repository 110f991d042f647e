/** The numbers about an instance that a tree of strategies can test. */
@NullMarked
package org.ordino.strategy.features;

import org.jspecify.annotations.NullMarked;
