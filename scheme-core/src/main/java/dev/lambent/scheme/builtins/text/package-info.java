/** Symbols, characters and strings (R7RS 6.5 to 6.7), and the Java part of SRFI 13 and 14. */
@NullMarked
package dev.lambent.scheme.builtins.text;

import org.jspecify.annotations.NullMarked;
