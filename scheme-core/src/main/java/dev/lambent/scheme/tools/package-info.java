/**
 * What a REPL, an editor or a debugger asks of an interpreter, behind {@code Inspector}. No
 * evaluation loads any of it unasked. May use {@code interop} and what that uses.
 */
@NullMarked
package dev.lambent.scheme.tools;

import org.jspecify.annotations.NullMarked;
