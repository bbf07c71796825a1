package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Special;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Implements a Java interface with Scheme procedures. Its methods may be called from any thread.
 */
public abstract class Adapter implements InvocationHandler {
  private final Context home;
  private final Results results;

  protected Adapter(Context home, Class<?> type) {
    this(home, new Results(TypeScope.EMPTY.inside(type, new Type[0])));
  }

  Adapter(Context home, Results results) {
    this.home = home;
    this.results = results;
  }

  /** Returns whether an interface's method is abstract, and not one that every object has. */
  protected static boolean needsProcedure(Method method) {
    boolean ofObject =
        switch (method.getName()) {
          case "toString", "hashCode" -> method.getParameterCount() == 0;
          case "equals" ->
              method.getParameterCount() == 1 && method.getParameterTypes()[0] == Object.class;
          default -> false;
        };
    return Modifier.isAbstract(method.getModifiers()) && !ofObject;
  }

  /** Returns the procedure to call now, or null to run the default method. */
  protected abstract @Nullable Applicable procedureFor(Method method);

  /** Calls the procedure of a method, with Scheme values. */
  protected Object call(Fiber fiber, Applicable procedure, Object[] arguments) {
    return HostCalls.call(fiber, procedure, arguments);
  }

  /** Returns an instance of the interface whose calls come here. */
  public final <T> T implement(Class<T> type) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
  }

  @Override
  public final @Nullable Object invoke(
      Object proxy, Method method, @Nullable Object @Nullable [] given) throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> toString();
      };
    }
    Applicable procedure = procedureFor(method);
    if (procedure == null) {
      return invokeDefault(proxy, method, arguments);
    }
    Fiber fiber = HostCalls.fiberFor(home);
    Object result = call(fiber, procedure, HostCalls.allToScheme(arguments));
    // Scheme's predicates return any true value: member gives a list.
    return method.getReturnType() == boolean.class
        ? (Object) Special.isTrue(result)
        : results.of(method).result(fiber, result);
  }

  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
    Class<?> owner = method.getDeclaringClass();
    Module lambent = Adapter.class.getModule();
    if (Modifier.isPublic(owner.getModifiers())
        && owner.getModule().isExported(owner.getPackageName(), lambent)) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    lambent.addReads(owner.getModule());
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(method, owner)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }

  /** The conversions of the results of an interface's methods. */
  static final class Results {
    private final TypeScope scope;
    private final Map<Method, Conversion> known = new ConcurrentHashMap<>();

    Results(TypeScope scope) {
      this.scope = scope;
    }

    Conversion of(Method method) {
      Conversion conversion = known.get(method);
      if (conversion == null) {
        conversion = scope.at(method.getDeclaringClass()).conversion(method.getGenericReturnType());
        known.put(method, conversion);
      }
      return conversion;
    }
  }
}
