/** Opens an instance file, and hands it to the reader of its format. */
@NullMarked
package org.ordino.format;

import org.jspecify.annotations.NullMarked;
