/** Source text and positions in it. May use {@code error}. */
@NullMarked
package dev.lambent.scheme.source;

import org.jspecify.annotations.NullMarked;
