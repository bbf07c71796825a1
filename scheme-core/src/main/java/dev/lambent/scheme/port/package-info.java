/** Textual and binary ports. May use {@code value} and {@code number}. */
@NullMarked
package dev.lambent.scheme.port;

import org.jspecify.annotations.NullMarked;
