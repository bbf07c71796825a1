/**
 * The form that both tiers run: each procedure as a flat list of instructions over numbered slots,
 * and the passes that make it from the expander's tree. May use {@code ast} and {@code runtime}.
 *
 * <p>Every call is an instruction of its own, so a waiting procedure is just a position and its
 * live slots, whichever tier ran it. Nothing here depends on what a global holds.
 */
@NullMarked
package dev.lambent.scheme.ir;

import org.jspecify.annotations.NullMarked;
