/** What a run costs a strategy, and the races that compare strategies by it. */
@NullMarked
package org.ordino.learning.cost;

import org.jspecify.annotations.NullMarked;
