/**
 * The numeric tower: reading numbers, and arithmetic on the representations that {@code
 * value.Numbers} describes. May use {@code value} and what that uses.
 *
 * <p>Methods take and return numbers in normal form. Unless one says that it takes any value, its
 * caller has checked the arguments with {@code Operands}.
 */
@NullMarked
package dev.lambent.scheme.number;

import org.jspecify.annotations.NullMarked;
