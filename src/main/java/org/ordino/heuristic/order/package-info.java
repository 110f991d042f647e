/** Variable orders that read the domains and the network, and those that weigh descriptors. */
@NullMarked
package org.ordino.heuristic.order;

import org.jspecify.annotations.NullMarked;
