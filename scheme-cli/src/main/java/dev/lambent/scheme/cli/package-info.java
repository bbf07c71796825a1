/**
 * The command line and the REPL, on core's public API alone.
 *
 * <p>Running a file must start fast. So only {@code OptionParser} touches picocli, and only when
 * there are options; only the terminal REPL touches JLine; and that path has no Java lambdas.
 */
@NullMarked
package dev.lambent.scheme.cli;

import org.jspecify.annotations.NullMarked;
