package dev.lambent.scheme;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a method as a Scheme procedure. The argument checks and their wording are derived from
 * the signature: trailing {@code Optional} parameters may be left out, and a varargs parameter
 * takes the remaining arguments.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The name that scripts call it by. */
  String value();
}
