/**
 * Expands macros and resolves names: from {@code syntax} to {@code ast}. May use those two and what
 * they use. It reaches files, libraries and the evaluator only through a {@code Host}.
 *
 * <p>{@code TopLevelForm} is the way in. {@code Expander} takes an expression and hands each {@code
 * CoreForm} to the class for its family; a {@code DefinitionScanner} takes the forms of a body or a
 * top level. Hygiene is by renaming: see {@code Identifier} and {@code Scope}. {@code Effort} holds
 * the limits.
 */
@NullMarked
package dev.lambent.scheme.expander;

import org.jspecify.annotations.NullMarked;
