/** Reads XCSP 2.1. */
@NullMarked
package org.ordino.format.xcsp2;

import org.jspecify.annotations.NullMarked;
