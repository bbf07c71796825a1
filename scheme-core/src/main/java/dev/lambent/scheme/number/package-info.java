/**
 * The numeric tower: reading numbers, and arithmetic on the representations that {@code
 * value.Numbers} describes. May use {@code value}.
 *
 * <p>Methods take and return numbers in normal form. Their callers have checked that each argument
 * is the kind of number that the parameter asks for.
 */
@NullMarked
package dev.lambent.scheme.number;

import org.jspecify.annotations.NullMarked;
