/**
 * What variable and value orders are written against. The orders themselves are in the subpackages.
 */
@NullMarked
package org.ordino.heuristic;

import org.jspecify.annotations.NullMarked;
