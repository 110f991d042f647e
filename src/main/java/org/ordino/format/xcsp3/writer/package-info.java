/** Writes XCSP3. */
@NullMarked
package org.ordino.format.xcsp3.writer;

import org.jspecify.annotations.NullMarked;
