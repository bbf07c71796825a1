/**
 * What both tiers run on: procedures, global variables, and the fiber with its one control
 * mechanism. The fiber also holds an evaluation to its limits, and lets it pause. May use {@code
 * memory}, {@code port}, {@code source} and what those use.
 */
@NullMarked
package dev.lambent.scheme.runtime;

import org.jspecify.annotations.NullMarked;
