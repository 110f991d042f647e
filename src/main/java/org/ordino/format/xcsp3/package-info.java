/** Reads XCSP3. */
@NullMarked
package org.ordino.format.xcsp3;

import org.jspecify.annotations.NullMarked;
