/**
 * What a propagator is, and what several families share. Each family of constraints has a
 * subpackage, with one file per propagator.
 */
@NullMarked
package org.ordino.engine.propagator;

import org.jspecify.annotations.NullMarked;
