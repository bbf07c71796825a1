/**
 * The numeric procedures: R7RS 6.2, bits (SRFI 151) and random numbers (SRFI 27).
 *
 * <p>Compiled code calls these directly, so the common ones have a form for two arguments that is
 * small enough to inline.
 */
@NullMarked
package dev.lambent.scheme.builtins.numbers;

import org.jspecify.annotations.NullMarked;
