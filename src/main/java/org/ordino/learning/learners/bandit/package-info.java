/** The learner that plays strategies as the arms of a bandit across the training instances. */
@NullMarked
package org.ordino.learning.learners.bandit;

import org.jspecify.annotations.NullMarked;
