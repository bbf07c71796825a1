/**
 * What both tiers run on: procedures, global variables, and the fiber with its one control
 * mechanism. May use {@code value}, {@code number}, {@code port} and {@code source}.
 */
@NullMarked
package dev.lambent.scheme.runtime;

import org.jspecify.annotations.NullMarked;
