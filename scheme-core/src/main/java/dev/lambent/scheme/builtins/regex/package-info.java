/**
 * {@code (lambent regex)}, over {@code java.util.regex}. That engine cannot be stopped from
 * outside, but it calls the text that it searches: {@code Subject} reports each call to the meter,
 * and {@code Checkpoints} rewrites a pattern so that it cannot run long without making one.
 */
@NullMarked
package dev.lambent.scheme.builtins.regex;

import org.jspecify.annotations.NullMarked;
