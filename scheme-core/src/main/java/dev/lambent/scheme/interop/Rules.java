package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.OwnClasses;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which members a script may use. Holding an object, even a {@code Class}, gives no right.
 * A member is allowed if the host exported it, if a granted type has it, or if it only reads data.
 */
final class Rules {
  /** The methods that read what a script was handed. What they return is as closed as the rest. */
  private static final Map<Class<?>, Set<String>> READING =
      Map.of(
          Collection.class, Set.of("size", "isEmpty", "contains"),
          List.class, Set.of("get", "indexOf", "lastIndexOf"),
          Map.class,
              Set.of(
                  "size",
                  "isEmpty",
                  "get",
                  "getOrDefault",
                  "containsKey",
                  "containsValue",
                  "keySet",
                  "values",
                  "entrySet"),
          Map.Entry.class, Set.of("getKey", "getValue"),
          Optional.class, Set.of("isPresent", "isEmpty", "get", "orElse"),
          Enum.class, Set.of("name", "ordinal"),
          Throwable.class, Set.of("getMessage"));

  /** Every class inherits these, so a grant cannot be taken to mean them. */
  private static final Set<String> NEVER_GRANTED =
      Set.of("getClass", "wait", "notify", "notifyAll");

  private Rules() {}

  /** Returns whether a script may use a member of {@code owner} that has these declarations. */
  static boolean allow(
      Permissions permissions, Members owner, List<? extends Member> declarations) {
    if (permissions.allowsAll()) {
      return true;
    }
    for (Member member : declarations) {
      if (member.getDeclaringClass() == Object.class && NEVER_GRANTED.contains(member.getName())) {
        return false;
      } else if (OwnClasses.includes(owner.type)) {
        if (member.getDeclaringClass() == Throwable.class && reads(member)) {
          return true;
        }
      } else if (reads(member)
          || isExported(permissions, member)
          || isGranted(permissions, owner, member)) {
        return true;
      }
    }
    return false;
  }

  private static boolean reads(Member member) {
    if (!(member instanceof Method method) || Modifier.isStatic(method.getModifiers())) {
      return false;
    }
    Class<?> owner = method.getDeclaringClass();
    return owner.isRecord()
        ? Arrays.stream(owner.getRecordComponents())
            .anyMatch(part -> part.getAccessor().equals(method))
        : READING.getOrDefault(owner, Set.of()).contains(method.getName());
  }

  private static boolean isExported(Permissions permissions, Member member) {
    // The bridges that a compiler adds to an exported class stand for methods of other classes.
    return permissions.isExported((AnnotatedElement) member)
        || (!member.isSynthetic() && permissions.isExported(member.getDeclaringClass()));
  }

  private static boolean isGranted(Permissions permissions, Members owner, Member member) {
    if (Modifier.isStatic(member.getModifiers())
        || (member instanceof Executable && !(member instanceof Method))) {
      return permissions.grants(member.getDeclaringClass());
    }
    for (Class<?> supertype : owner.supertypes) {
      if (member.getDeclaringClass().isAssignableFrom(supertype) && permissions.grants(supertype)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the denial of a member. It names the most general type that the host could grant. */
  static Fault denial(String what, List<? extends Member> declarations) {
    Member general = declarations.get(declarations.size() - 1);
    Class<?> owner = general.getDeclaringClass();
    if (OwnClasses.includes(owner)
        || (owner == Object.class && NEVER_GRANTED.contains(general.getName()))) {
      return Permissions.denied(what, "Access.ALL");
    }
    String grant = grant(owner == Object.class ? declarations.get(0).getDeclaringClass() : owner);
    return Permissions.denied(
        what, owner.getName().startsWith("java.") ? grant : "@Export or " + grant);
  }

  /** Returns the Java code that grants a class. */
  static String grant(Class<?> type) {
    return "Access.builder().allowClass(" + type.getSimpleName() + ".class)";
  }
}
