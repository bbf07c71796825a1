/** The second tier: turns hot IR into hidden JVM classes. The only package that sees ASM. */
@NullMarked
package dev.lambent.scheme.compiler;

import org.jspecify.annotations.NullMarked;
