/** Screens the instances, chooses the model on validation, and weighs the evidence for it. */
@NullMarked
package org.ordino.learning.assessment;

import org.jspecify.annotations.NullMarked;
