/** Scheme data as a host sees it. Uses no other package. */
@NullMarked
package dev.lambent.scheme.data;

import org.jspecify.annotations.NullMarked;
