/**
 * Calls from Scheme into Java: a host's builtins, and the constructors, methods and fields that a
 * script names. May use {@code engine} and everything below it.
 *
 * <p>{@link dev.lambent.scheme.interop.Members} is what a class has, whoever asks. A {@link
 * dev.lambent.scheme.interop.ClassView} is the part of it that one interpreter's scripts may use,
 * as {@link dev.lambent.scheme.interop.Rules} decides. Every way to a member leads through a view.
 */
@NullMarked
package dev.lambent.scheme.interop;

import org.jspecify.annotations.NullMarked;
