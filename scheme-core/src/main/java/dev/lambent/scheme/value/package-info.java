/**
 * How Scheme values are represented, compared and printed. May use {@code data} and {@code error}.
 *
 * <p>Exact integers are {@code Long}, or {@code BigInteger} when they do not fit. Inexact reals are
 * {@code Double}, bytevectors are {@code byte[]}, and booleans are exactly {@code Boolean.TRUE} and
 * {@code Boolean.FALSE}. No Scheme value is {@code null}. Any other Java object stands for itself.
 */
@NullMarked
package dev.lambent.scheme.value;

import org.jspecify.annotations.NullMarked;
