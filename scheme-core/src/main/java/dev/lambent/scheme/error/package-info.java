/** The errors that an evaluation can end in. May use {@code data}. */
@NullMarked
package dev.lambent.scheme.error;

import org.jspecify.annotations.NullMarked;
