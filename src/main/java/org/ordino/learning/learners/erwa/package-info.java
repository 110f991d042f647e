/** The learner that tunes conflict-history search for a family. */
@NullMarked
package org.ordino.learning.learners.erwa;

import org.jspecify.annotations.NullMarked;
