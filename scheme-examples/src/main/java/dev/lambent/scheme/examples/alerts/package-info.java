/** A plain {@code javax.script} host. It would run a script of any language that is installed. */
@NullMarked
package dev.lambent.scheme.examples.alerts;

import org.jspecify.annotations.NullMarked;
