/**
 * Measures memory: what some roots keep alive, what a thread has allocated, and how full the heap
 * is. When to measure, and what follows, is up to {@code runtime}. May use {@code value} and what
 * that uses.
 */
@NullMarked
package dev.lambent.scheme.memory;

import org.jspecify.annotations.NullMarked;
