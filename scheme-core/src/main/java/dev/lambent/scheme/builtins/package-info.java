/**
 * The standard procedures that are written in Java. They are declared as a host's are, with {@code
 * Builtin}, and found by name through an index, so no package depends on this one.
 *
 * <p>A class is named {@code ...Builtins} and its methods are static. The build generates a table
 * for each class, with the checks that the signatures imply:
 *
 * <ul>
 *   <li>A parameter is {@code Object}, {@code int}, {@code long}, {@code double} (any real), {@code
 *       boolean}, {@code String}, {@code byte[]}, {@code Symbol} or a class with a {@code Noun}.
 *       Trailing ones may be {@code Optional} or {@code OptionalInt}, and the last may be varargs.
 *   <li>A result is any of these, or {@code void}. A {@code String} becomes a fresh Scheme string.
 *   <li>A first parameter of type {@code Meter} or {@code Fiber} is the running evaluation.
 *   <li>{@code Fiber fiber, int depth} marks a builtin that takes part in control: it may tail-call
 *       a procedure, or return null to unwind. No other builtin calls a procedure.
 *   <li>Methods may share a name, each for other argument counts. A fixed count beats varargs.
 *   <li>A builtin complains by throwing a {@code Fault}, which gets its name put in front.
 *   <li>The Javadoc is the entry in the reference.
 * </ul>
 */
@NullMarked
package dev.lambent.scheme.builtins;

import org.jspecify.annotations.NullMarked;
