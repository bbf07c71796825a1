/**
 * The Java code that is measured, each class in a JVM of its own: JMH benchmarks, and main classes
 * that print {@code label: value} lines. Each checks its results. What runs on a peer uses only
 * {@code javax.script}, because Lambent is not on that class path.
 */
@NullMarked
package dev.lambent.scheme.benchmarks.probes;

import org.jspecify.annotations.NullMarked;
