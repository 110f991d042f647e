/** What a learner is written against, and the steps that several learners share. */
@NullMarked
package org.ordino.learning.contract;

import org.jspecify.annotations.NullMarked;
