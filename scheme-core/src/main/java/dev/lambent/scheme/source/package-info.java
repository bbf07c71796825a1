/** Source text, positions in it and in errors, and spelling suggestions. May use {@code error}. */
@NullMarked
package dev.lambent.scheme.source;

import org.jspecify.annotations.NullMarked;
