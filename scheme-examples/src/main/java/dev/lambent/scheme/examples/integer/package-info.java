/** A Lisp of integers, in which a name with no value stands for itself. */
@NullMarked
package dev.lambent.scheme.examples.integer;

import org.jspecify.annotations.NullMarked;
