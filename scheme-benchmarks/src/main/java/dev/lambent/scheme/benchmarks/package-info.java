/**
 * Runs Lambent beside its peers, checks every result, and prints Markdown tables. This package only
 * starts processes and does sums: all that is measured runs in a fresh process, as a Scheme program
 * of the resources or as a class of {@code probes}.
 *
 * <p>To add a program, define {@code (run size)} in {@code programs/NAME.scm}, and give it a line
 * in {@code programs.tsv} with the results of another implementation.
 */
@NullMarked
package dev.lambent.scheme.benchmarks;

import org.jspecify.annotations.NullMarked;
