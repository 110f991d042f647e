/** What every reader shares: scanning, faults with their lines, and limits. */
@NullMarked
package org.ordino.format.text;

import org.jspecify.annotations.NullMarked;
