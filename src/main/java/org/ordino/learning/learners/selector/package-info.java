/** Learns a decision tree from the features of an instance to a strategy, for mixed sets. */
@NullMarked
package org.ordino.learning.learners.selector;

import org.jspecify.annotations.NullMarked;
