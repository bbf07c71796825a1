/** Small host applications, one in each sub-package. They use Lambent's public API alone. */
@NullMarked
package dev.lambent.scheme.examples;

import org.jspecify.annotations.NullMarked;
