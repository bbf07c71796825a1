/** Hash tables and hash functions: the parts of SRFI 69 that call no procedure. */
@NullMarked
package dev.lambent.scheme.builtins.tables;

import org.jspecify.annotations.NullMarked;
