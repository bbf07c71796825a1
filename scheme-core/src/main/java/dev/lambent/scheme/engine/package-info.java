/**
 * One interpreter's state, and evaluation of text and data in it. May use {@code library} and what
 * that uses.
 */
@NullMarked
package dev.lambent.scheme.engine;

import org.jspecify.annotations.NullMarked;
