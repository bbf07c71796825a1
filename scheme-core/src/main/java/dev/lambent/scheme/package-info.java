/** The facade: what a host uses to evaluate Scheme. It may use every package but the builtins. */
@NullMarked
package dev.lambent.scheme;

import org.jspecify.annotations.NullMarked;
