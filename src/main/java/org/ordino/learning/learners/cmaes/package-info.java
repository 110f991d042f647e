/** Tunes weights and switches by covariance matrix adaptation. */
@NullMarked
package org.ordino.learning.learners.cmaes;

import org.jspecify.annotations.NullMarked;
