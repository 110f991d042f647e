/**
 * What a catalogue is: names with their parameters, ranges and abilities, and the checks on a term.
 */
@NullMarked
package org.ordino.strategy.catalogue;

import org.jspecify.annotations.NullMarked;
