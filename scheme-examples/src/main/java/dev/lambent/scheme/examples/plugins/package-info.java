/** A chat room that runs strangers' plug-ins, in the sandbox and under limits. */
@NullMarked
package dev.lambent.scheme.examples.plugins;

import org.jspecify.annotations.NullMarked;
