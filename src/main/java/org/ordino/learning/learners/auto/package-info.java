/** Shares one budget among several learners. */
@NullMarked
package org.ordino.learning.learners.auto;

import org.jspecify.annotations.NullMarked;
