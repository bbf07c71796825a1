/** Vectors and bytevectors: R7RS 6.8 and 6.9, and the parts of SRFI 133 that call no procedure. */
@NullMarked
package dev.lambent.scheme.builtins.vectors;

import org.jspecify.annotations.NullMarked;
