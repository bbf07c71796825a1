/**
 * The standard library: one immutable namespace that every interpreter shares, whose bindings come
 * into being on first use. It also loads the libraries of scripts and hosts: see {@code Program}.
 * May use {@code expander}, {@code reader}, {@code compiler} and what those use.
 *
 * <p>The namespace holds the special forms, the builtins, and each definition in the {@code .scm}
 * resources of this package. A definition starts in the first column and is a {@code define}, a
 * {@code define-syntax} or a {@code define-record-type}, followed by an empty line. The {@code ;;}
 * lines right above it are its entry in the reference, and may open with {@code (usage ...): }.
 * Names that no library exports begin with {@code %}. A {@code .sld} resource only lists exports.
 */
@NullMarked
package dev.lambent.scheme.library;

import org.jspecify.annotations.NullMarked;
