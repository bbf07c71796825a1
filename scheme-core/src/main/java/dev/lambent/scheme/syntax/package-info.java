/**
 * Syntax objects: program text as data that knows its position. May use {@code source} and {@code
 * value}.
 */
@NullMarked
package dev.lambent.scheme.syntax;

import org.jspecify.annotations.NullMarked;
