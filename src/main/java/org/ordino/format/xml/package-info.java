/** XML elements as the readers of XCSP see them. */
@NullMarked
package org.ordino.format.xml;

import org.jspecify.annotations.NullMarked;
