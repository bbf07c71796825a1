package dev.lambent.scheme;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets scripts use a public method, constructor or field under any {@link Access}, the sandbox
 * included. On a method it holds for the methods that override it. On a type it holds for each
 * public member that the type itself declares.
 *
 * <p>It does not let a script find the class by name: hand the script an instance, or the {@code
 * Class} for its constructors and static members.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD, ElementType.TYPE})
public @interface Export {}
