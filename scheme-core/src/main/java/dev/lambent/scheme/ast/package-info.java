/** The core language that the expander produces. May use {@code runtime} and what that uses. */
@NullMarked
package dev.lambent.scheme.ast;

import org.jspecify.annotations.NullMarked;
