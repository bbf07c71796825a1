package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Special;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A host's builtin that is one method, or several that take different numbers of arguments. */
public final class MethodBuiltin extends HostProcedure {
  private final @Nullable Object receiver;
  private final List<Clause> clauses = new ArrayList<>();

  /** The method to call with no array, for each small count that has one. */
  private final @Nullable JavaMethod[] direct = new JavaMethod[Invoker.PLACES + 1];

  /**
   * Creates the builtin; with no {@code receiver} the methods must be static.
   *
   * @throws IllegalArgumentException if a declaration is wrong
   */
  public MethodBuiltin(String name, @Nullable Object receiver, List<Method> methods) {
    super(name);
    this.receiver = receiver;
    for (Method method : methods) {
      if (receiver == null && !Modifier.isStatic(method.getModifiers())) {
        throw wrong(method, "it is not static, so register an instance of the class");
      } else if (!method.trySetAccessible()) {
        throw wrong(
            method,
            "it is out of reach: make it public in an exported package, or open the package");
      }
      add(new Clause(new JavaMethod(method), required(method)));
    }
    for (int count = 0; count < direct.length; count++) {
      Clause clause = clauseFor(count);
      if (clause != null && clause.max() >= 0 && clause.max() <= Invoker.PLACES) {
        direct[count] = clause.method;
      }
    }
  }

  private int required(Method method) {
    Class<?>[] types = method.getParameterTypes();
    int required = 0;
    for (int i = 0; i < types.length - (method.isVarArgs() ? 1 : 0); i++) {
      if (!Conversion.isOptional(types[i]) && required++ < i) {
        throw wrong(method, "parameter " + (i + 1) + " is required but follows an Optional one");
      }
    }
    return required;
  }

  private void add(Clause clause) {
    for (Clause other : clauses) {
      int count = Math.max(clause.min, other.min);
      if ((clause.max() < 0) == (other.max() < 0)
          && clause.accepts(count)
          && other.accepts(count)) {
        throw wrong(
            (Method) clause.method.executable,
            other.method + " has the same name and takes " + count + " arguments too");
      }
    }
    clauses.add(clause);
  }

  private IllegalArgumentException wrong(Method method, String reason) {
    return new IllegalArgumentException(
        "builtin "
            + name()
            + " ("
            + method.getDeclaringClass().getName()
            + "."
            + method.getName()
            + "): "
            + reason);
  }

  /** A fixed count beats varargs. */
  private @Nullable Clause clauseFor(int count) {
    Clause found = null;
    for (Clause clause : clauses) {
      if (clause.accepts(count) && (found == null || clause.max() >= 0)) {
        found = clause;
      }
    }
    return found;
  }

  @Override
  protected Object invoke(
      Fiber fiber,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    JavaMethod method = direct[count];
    return method == null
        ? invoke(fiber, gather(count, a, b, c, d))
        : method.call(fiber, receiver, orAbsent(a), orAbsent(b), orAbsent(c), orAbsent(d));
  }

  @Override
  public @Nullable MethodHandle route(Shortcut shortcut) throws IllegalAccessException {
    Clause clause = clauseFor(shortcut.count());
    return clause == null || clause.max() < 0
        ? null
        : shortcut.callingOn(receiver, clause.method, 0);
  }

  @Override
  protected Object invoke(Fiber fiber, Object[] arguments) throws Throwable {
    Clause clause = clauseFor(arguments.length);
    if (clause == null) {
      throw wrongCount(arguments.length);
    }
    Object[] all = arguments;
    if (all.length < clause.method.fixed()) {
      all = Arrays.copyOf(arguments, clause.method.fixed());
      Arrays.fill(all, arguments.length, all.length, Special.JAVA_NULL);
    }
    return clause.method.call(fiber, receiver, all, clause.max() < 0);
  }

  private Fault wrongCount(int count) {
    int min = Integer.MAX_VALUE;
    int max = 0;
    for (Clause clause : clauses) {
      min = Math.min(min, clause.min);
      max = max < 0 || clause.max() < 0 ? -1 : Math.max(max, clause.max());
    }
    boolean inGap = count > min && (max < 0 || count < max);
    if (!inGap) {
      return Fault.arity(min, max, count);
    }
    List<Clause> ordered = new ArrayList<>(clauses);
    ordered.sort(Comparator.comparingInt(Clause::min));
    StringJoiner counts = new StringJoiner(" or ");
    for (Clause clause : ordered) {
      int most = clause.max();
      counts.add(
          most < 0
              ? "at least " + clause.min
              : clause.min + (most > clause.min ? " to " + most : ""));
    }
    return Fault.of("expected " + counts + " arguments, got " + count);
  }

  private record Clause(JavaMethod method, int min) {
    int max() {
      return method.executable.isVarArgs() ? -1 : method.fixed();
    }

    boolean accepts(int count) {
      return count >= min && (max() < 0 || count <= max());
    }
  }
}
