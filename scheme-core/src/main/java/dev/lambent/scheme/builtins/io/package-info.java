/** Ports, files and the system interface (R7RS 6.13 and 6.14), {@code format} and JSON. */
@NullMarked
package dev.lambent.scheme.builtins.io;

import org.jspecify.annotations.NullMarked;
