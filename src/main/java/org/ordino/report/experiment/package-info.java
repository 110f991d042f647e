/** Runs strategies on the same instances, under the same limits. */
@NullMarked
package org.ordino.report.experiment;

import org.jspecify.annotations.NullMarked;
