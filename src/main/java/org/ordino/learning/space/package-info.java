/** Whole strategies in the form that learners vary, and the space that they vary them in. */
@NullMarked
package org.ordino.learning.space;

import org.jspecify.annotations.NullMarked;
