/** Pairs and lists: R7RS 6.4, and the parts of SRFI 1 that call no procedure. */
@NullMarked
package dev.lambent.scheme.builtins.lists;

import org.jspecify.annotations.NullMarked;
