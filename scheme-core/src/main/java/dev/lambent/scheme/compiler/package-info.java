/**
 * The second tier: turns hot IR into hidden JVM classes. The only package that sees ASM. May use
 * {@code interpreter} and what that uses.
 *
 * <p>Compiled code guesses. It takes globals for constants, numbers for the kind that the profile
 * shows, and every inlined operation for one that succeeds. A wrong guess is a Java exception,
 * whose handler gives the live slots to the interpreter, which does the work again from the last
 * effect. So this tier has no slow paths and words no errors.
 *
 * <p>A {@code Plan} holds the results of the passes ({@code Extent}, {@code CallPlanner}, {@code
 * Splicer}, {@code Representations}, {@code Regions}, {@code Deferral}), and the emitters write it
 * out.
 */
@NullMarked
package dev.lambent.scheme.compiler;

import org.jspecify.annotations.NullMarked;
