/** A pricing rule engine: Java records in, exact money out, and rules that can be edited live. */
@NullMarked
package dev.lambent.scheme.examples.pricing;

import org.jspecify.annotations.NullMarked;
