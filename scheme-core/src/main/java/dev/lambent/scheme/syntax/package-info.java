/**
 * Syntax objects: program text as data that knows its position. May use {@code source} and {@code
 * value}, and what those use.
 */
@NullMarked
package dev.lambent.scheme.syntax;

import org.jspecify.annotations.NullMarked;
