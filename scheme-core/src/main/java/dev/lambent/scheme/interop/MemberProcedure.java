package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A procedure that stands for a Java method or constructor. */
public abstract class MemberProcedure extends HostProcedure {
  private static final int REMEMBERED = 4;

  /** What a call runs, for one class in one interpreter. */
  private record Link(Class<?> type, Context context, Overloads overloads) {}

  final String member;

  /** The parameter types of the one overload that is meant, or null for all. */
  private final @Nullable List<String> signature;

  private final @Nullable Link[] links = new Link[REMEMBERED];
  private int nextLink;

  private MemberProcedure(String name, String member, @Nullable List<String> signature) {
    super(name);
    this.member = member;
    this.signature = signature;
  }

  /** Returns {@code .name}, which calls that method of its first argument. */
  public static MemberProcedure instanceMethod(String name) {
    return new OfInstance(name, null);
  }

  /** Returns {@code Class/name}. The name {@code new} stands for the constructors. */
  public static MemberProcedure staticMethod(Class<?> type, String name) {
    return new OfClass(type, name, null);
  }

  /** Returns the procedure that calls only the overload whose parameter types have these names. */
  public abstract MemberProcedure overload(List<String> typeNames);

  final Overloads overloads(Class<?> type, boolean isStatic, Context context) {
    for (Link link : links) {
      if (link != null && link.type == type && link.context == context) {
        return link.overloads;
      }
    }
    Overloads all = ClassView.of(type, context).methods(member, isStatic);
    Overloads meant = signature == null ? all : all.named(signature);
    links[nextLink++ & (REMEMBERED - 1)] = new Link(type, context, meant);
    return meant;
  }

  private static final class OfInstance extends MemberProcedure {
    OfInstance(String member, @Nullable List<String> signature) {
      super("." + member, member, signature);
    }

    @Override
    public MemberProcedure overload(List<String> typeNames) {
      return new OfInstance(member, typeNames);
    }

    @Override
    public @Nullable MethodHandle route(Shortcut shortcut) throws IllegalAccessException {
      if (shortcut.count() == 0) {
        return null;
      }
      shortcut.requireShape(0);
      Class<?> type = receiver(shortcut.argument(0)).getClass();
      JavaMethod method = overloads(type, false, shortcut.context).chooseFor(shortcut, 1);
      return method == null ? null : shortcut.callingOnFirst(method, 1);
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
      if (a == null) {
        throw Fault.arity(1, -1, 0);
      }
      Object self = receiver(a);
      return overloads(self.getClass(), false, fiber.context)
          .call(fiber, self, count - 1, b, c, d, null);
    }

    @Override
    protected Object invoke(Fiber fiber, Object[] arguments) throws Throwable {
      Object self = receiver(arguments[0]);
      Object[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
      return overloads(self.getClass(), false, fiber.context).call(fiber, self, rest);
    }
  }

  /** Returns the Java object whose members a value has. */
  static Object receiver(Object value) {
    Object self = JavaValues.toJava(value);
    if (self == null) {
      throw Fault.expected("an object", 1, value);
    }
    return self;
  }

  private static final class OfClass extends MemberProcedure {
    private final Class<?> type;

    OfClass(Class<?> type, String member, @Nullable List<String> signature) {
      super(type.getSimpleName() + "/" + member, member, signature);
      this.type = type;
    }

    @Override
    public MemberProcedure overload(List<String> typeNames) {
      return new OfClass(type, member, typeNames);
    }

    @Override
    public @Nullable MethodHandle route(Shortcut shortcut) throws IllegalAccessException {
      JavaMethod method = overloads(type, true, shortcut.context).chooseFor(shortcut, 0);
      return method == null ? null : shortcut.callingOn(null, method, 0);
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
      return overloads(type, true, fiber.context).call(fiber, null, count, a, b, c, d);
    }

    @Override
    protected Object invoke(Fiber fiber, Object[] arguments) throws Throwable {
      return overloads(type, true, fiber.context).call(fiber, null, arguments);
    }
  }
}
