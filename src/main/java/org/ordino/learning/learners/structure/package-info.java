/** The genetic algorithm that learns stages and neighbourhoods, for quality. */
@NullMarked
package org.ordino.learning.learners.structure;

import org.jspecify.annotations.NullMarked;
