/** Reads Xu's frb format. */
@NullMarked
package org.ordino.format.frb;

import org.jspecify.annotations.NullMarked;
