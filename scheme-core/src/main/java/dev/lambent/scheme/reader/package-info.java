/**
 * Turns text into syntax objects, for programs, or into plain data, for {@code read}. One {@code
 * Parser} over one {@code Lexer} does both, with no recursion. May use {@code syntax}, {@code port}
 * and {@code number}, and what those use.
 */
@NullMarked
package dev.lambent.scheme.reader;

import org.jspecify.annotations.NullMarked;
