/** A training from the request to the saved model. Its steps are in the subpackages. */
@NullMarked
package org.ordino.learning;

import org.jspecify.annotations.NullMarked;
