/**
 * The first tier: runs IR at once, notes what it sees, and hands hot code to a {@code Translator}.
 * Compiled code comes back here whenever a guess fails, so only this tier raises the errors of
 * inlined operations. May use {@code ir} and what that uses.
 */
@NullMarked
package dev.lambent.scheme.interpreter;

import org.jspecify.annotations.NullMarked;
