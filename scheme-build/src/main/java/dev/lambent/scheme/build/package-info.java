/**
 * Does at build time what would otherwise slow every start: reading the declarations of builtins,
 * and finding each definition in the Scheme sources of the standard library.
 */
@NullMarked
package dev.lambent.scheme.build;

import org.jspecify.annotations.NullMarked;
