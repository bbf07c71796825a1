/**
 * Turns Scheme values into the Java types that a host asks for. May use {@code runtime}, {@code
 * number} and {@code value}.
 */
@NullMarked
package dev.lambent.scheme.interop.convert;

import org.jspecify.annotations.NullMarked;
