/** The procedures of {@code (lambent java)}. Their work is done in {@code interop}. */
@NullMarked
package dev.lambent.scheme.builtins.java;

import org.jspecify.annotations.NullMarked;
