/** Large neighbourhood search beside the complete search. */
@NullMarked
package org.ordino.heuristic.neighbourhood;

import org.jspecify.annotations.NullMarked;
