/** Symbols, characters, strings and character sets: R7RS 6.5 to 6.7, and SRFI 13 and 14. */
@NullMarked
package dev.lambent.scheme.builtins.text;

import org.jspecify.annotations.NullMarked;
