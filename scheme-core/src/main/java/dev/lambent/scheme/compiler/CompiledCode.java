package dev.lambent.scheme.compiler;

import dev.lambent.scheme.runtime.Code;

/**
 * A compiled procedure. Each subclass has a static method {@value #DIRECT}, which takes the
 * closure, the fiber, the depth and one object for each parameter.
 */
abstract class CompiledCode extends Code {
  static final String DIRECT = "direct";
}
