/** The registry of learners. Each learner is a subpackage. */
@NullMarked
package org.ordino.learning.learners;

import org.jspecify.annotations.NullMarked;
