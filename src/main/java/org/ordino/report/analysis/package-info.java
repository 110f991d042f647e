/** The figures and the conclusions that the runs of a comparison support. */
@NullMarked
package org.ordino.report.analysis;

import org.jspecify.annotations.NullMarked;
