/**
 * Textual and binary ports, over strings, bytevectors, files and the host's console. They have
 * their own buffers, and take no lock unless they belong to a console. May use {@code value} and
 * what that uses.
 */
@NullMarked
package dev.lambent.scheme.port;

import org.jspecify.annotations.NullMarked;
