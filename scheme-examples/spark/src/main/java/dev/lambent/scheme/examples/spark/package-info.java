/** A Scheme rule that travels to the executors of an Apache Spark cluster, as a UDF. */
@NullMarked
package dev.lambent.scheme.examples.spark;

import org.jspecify.annotations.NullMarked;
