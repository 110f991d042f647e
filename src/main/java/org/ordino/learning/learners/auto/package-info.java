/** The learners that start from an opening, alone or sharing one budget. */
@NullMarked
package org.ordino.learning.learners.auto;

import org.jspecify.annotations.NullMarked;
