package dev.lambent.scheme.interop;

import dev.lambent.scheme.value.OwnClasses;
import java.util.List;

/**
 * The classes that lead out of any sandbox, and that a host cannot have meant when it granted the
 * package that they happen to be in. A host can still grant one by its name.
 */
public final class Escapes {
  /** Each stands for its nested classes, its subtypes and, if it is a package, all below it. */
  private static final List<String> NAMES =
      List.of(
          "java.lang.Class",
          "java.lang.ClassLoader",
          "java.lang.Module",
          "java.lang.ModuleLayer",
          "java.lang.Process",
          "java.lang.ProcessBuilder",
          "java.lang.ProcessHandle",
          "java.lang.Runtime",
          "java.lang.SecurityManager",
          "java.lang.StackWalker",
          "java.lang.System",
          "java.lang.Thread",
          "java.lang.ThreadGroup",
          "java.lang.constant.DynamicConstantDesc",
          "java.lang.foreign",
          "java.lang.instrument",
          "java.lang.invoke",
          "java.lang.reflect",
          "java.beans",
          "java.io.ObjectInputStream",
          "java.util.Formatter",
          "java.util.ResourceBundle",
          "java.util.ServiceLoader",
          "java.util.Timer",
          "java.util.spi",
          "javax.script",
          "sun");

  private Escapes() {}

  /** Returns whether a class is one of them. */
  public static boolean through(Class<?> type) {
    for (Class<?> step = type; step != null; step = step.getSuperclass()) {
      String name = step.getName().replace('$', '.') + ".";
      for (String escape : NAMES) {
        if (name.startsWith(escape) && name.charAt(escape.length()) == '.') {
          return true;
        }
      }
    }
    // Lambent's own objects lead to the interpreter.
    return OwnClasses.includes(type);
  }
}
