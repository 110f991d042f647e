/** Turns the runs of a comparison into a page, tables and plots. */
@NullMarked
package org.ordino.report;

import org.jspecify.annotations.NullMarked;
