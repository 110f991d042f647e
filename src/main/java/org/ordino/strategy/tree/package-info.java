/** What a strategy is made of: checked terms at the leaves, and tests of features above them. */
@NullMarked
package org.ordino.strategy.tree;

import org.jspecify.annotations.NullMarked;
