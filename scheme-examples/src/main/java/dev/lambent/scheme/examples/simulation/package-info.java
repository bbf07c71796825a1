/** Many scripted agents on one thread, each with a slice of steps in every tick. */
@NullMarked
package dev.lambent.scheme.examples.simulation;

import org.jspecify.annotations.NullMarked;
