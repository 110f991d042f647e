/** Shares a budget among the phases of a training, and records where the clock cut them. */
@NullMarked
package org.ordino.learning.budget;

import org.jspecify.annotations.NullMarked;
