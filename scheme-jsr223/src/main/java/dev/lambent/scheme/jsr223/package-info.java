/**
 * The {@code javax.script} engine. It uses only the public API of the core: a {@code ScriptContext}
 * is seen as a {@link dev.lambent.scheme.Workspace}.
 */
@NullMarked
package dev.lambent.scheme.jsr223;

import org.jspecify.annotations.NullMarked;
