/** A Lisp with {@code [lists]}, parameters in braces, and its own ideas of truth and printing. */
@NullMarked
package dev.lambent.scheme.examples.brace;

import org.jspecify.annotations.NullMarked;
