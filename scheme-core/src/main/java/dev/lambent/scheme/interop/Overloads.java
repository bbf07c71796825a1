package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one name, and the choice among them.
 *
 * <p>Varargs are spread, and characters taken for numbers, only if no method takes the arguments as
 * they are. The choice depends on the {@linkplain Conversion#shape shapes} of the arguments alone,
 * so it is remembered for the last few of those. Shared among threads: a race only forgets a
 * choice.
 */
final class Overloads {
  private static final int REMEMBERED = 8;
  private static final Object NO_ARGUMENT = new Object();

  /** With {@code widened}, characters are passed as their code points. */
  private record Choice(JavaMethod method, boolean spread, boolean widened) {
    Object call(Fiber fiber, @Nullable Object self, Object[] arguments) throws Throwable {
      return method.call(fiber, self, widened ? widen(arguments) : arguments, spread);
    }
  }

  private record Link(Object a, Object b, Object c, Object d, Choice choice) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record LongLink(Object[] shapes, Choice choice) {}

  private final List<JavaMethod> methods;
  private final @Nullable Keys keys;

  /** For each small count, the choice if there is only one method to choose from. */
  private final @Nullable Choice[] settled = new Choice[Invoker.PLACES + 1];

  private final @Nullable Link[] links = new Link[REMEMBERED];
  private int nextLink;

  /** The last choice for more arguments than a {@link Link} holds. */
  private @Nullable LongLink longLink;

  /** With {@code keys}, the first argument is a key or an element of the receiver. */
  Overloads(List<JavaMethod> methods, @Nullable Keys keys) {
    this.methods = methods;
    this.keys = keys;
    for (int count = 0; count < settled.length; count++) {
      List<JavaMethod> fitting = taking(count);
      if (fitting.size() == 1 && !fitting.get(0).executable.isVarArgs()) {
        settled[count] = new Choice(fitting.get(0), false, false);
      }
    }
  }

  /** Returns the one overload whose parameter types have these simple or qualified names. */
  Overloads named(List<String> typeNames) {
    for (JavaMethod method : methods) {
      Class<?>[] types = method.executable.getParameterTypes();
      boolean same = types.length == typeNames.size();
      for (int i = 0; same && i < types.length; i++) {
        String name = typeNames.get(i).replace("...", "[]");
        same = name.equals(types[i].getSimpleName()) || Classes.isNamed(types[i], name);
      }
      if (same) {
        return new Overloads(List.of(method), keys);
      }
    }
    throw Fault.of(
        "no overload has the parameters ("
            + String.join(", ", typeNames)
            + "); there are "
            + list(methods));
  }

  Object call(
      Fiber fiber,
      @Nullable Object self,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    Choice choice = settled[count];
    if (choice == null
        || a instanceof Char
        || b instanceof Char
        || c instanceof Char
        || d instanceof Char) {
      choice = link(count, a, b, c, d);
    }
    if (choice.spread || choice.widened) {
      return choice.call(fiber, self, HostProcedure.gather(count, a, b, c, d));
    } else if (keys != null
        && self != null
        && a != null
        && choice.method.parameters[0].takesAnything()) {
      a = keys.match(self, a);
    }
    return choice.method.call(fiber, self, a, b, c, d);
  }

  Object call(Fiber fiber, @Nullable Object self, Object[] arguments) throws Throwable {
    int count = arguments.length;
    if (count <= Invoker.PLACES) {
      Object[] few = Arrays.copyOf(arguments, Invoker.PLACES);
      return call(fiber, self, count, few[0], few[1], few[2], few[3]);
    }
    return linkMany(arguments).call(fiber, self, arguments);
  }

  /**
   * Returns the method for a shortcut's arguments from {@code start} on, and requires of them what
   * the choice rests on. Returns null if they cannot be passed one for one.
   */
  @Nullable JavaMethod chooseFor(Shortcut shortcut, int start) {
    Object[] arguments = new Object[shortcut.count() - start];
    Arrays.setAll(arguments, i -> shortcut.argument(start + i));
    Choice choice = choose(arguments);
    if (choice.spread
        || choice.widened
        || (keys != null && arguments.length > 0 && choice.method.parameters[0].takesAnything())) {
      return null;
    }
    boolean alone = taking(arguments.length).size() == 1 && !choice.method.executable.isVarArgs();
    for (int i = 0; i < arguments.length; i++) {
      if (alone && Arrays.stream(arguments).noneMatch(Char.class::isInstance)) {
        shortcut.requireNoCharacter(start + i);
      } else {
        shortcut.requireShape(start + i);
      }
    }
    return choice.method;
  }

  private Choice linkMany(Object[] arguments) {
    Object[] shapes = new Object[arguments.length];
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = Conversion.shape(arguments[i]);
    }
    LongLink known = longLink;
    if (known == null || !Arrays.equals(known.shapes, shapes)) {
      known = new LongLink(shapes, choose(arguments));
      longLink = known;
    }
    return known.choice;
  }

  private Choice link(
      int count, @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    Object first = shape(a);
    Object second = shape(b);
    Object third = shape(c);
    Object fourth = shape(d);
    for (Link link : links) {
      if (link != null
          && link.a == first
          && link.b == second
          && link.c == third
          && link.d == fourth) {
        return link.choice;
      }
    }
    Choice choice = choose(HostProcedure.gather(count, a, b, c, d));
    links[nextLink++ & (REMEMBERED - 1)] = new Link(first, second, third, fourth, choice);
    return choice;
  }

  private static Object shape(@Nullable Object argument) {
    return argument == null ? NO_ARGUMENT : Conversion.shape(argument);
  }

  private List<JavaMethod> taking(int count) {
    List<JavaMethod> fitting = new ArrayList<>();
    for (JavaMethod method : methods) {
      if (method.executable.isVarArgs() ? count >= method.fixed() : count == method.fixed()) {
        fitting.add(method);
      }
    }
    return fitting;
  }

  private Choice choose(Object[] arguments) {
    List<JavaMethod> fitting = taking(arguments.length);
    if (fitting.isEmpty()) {
      throw wrongCount(arguments.length);
    }
    Choice choice = best(fitting, arguments, false);
    if (choice == null) {
      choice = best(fitting, widen(arguments), true);
    }
    if (choice != null) {
      return choice;
    }
    if (fitting.size() == 1) {
      // Its conversions will say which argument is wrong.
      return new Choice(fitting.get(0), fitting.get(0).executable.isVarArgs(), false);
    }
    throw Fault.of("the arguments " + show(arguments) + " fit none of " + list(fitting));
  }

  private static @Nullable Choice best(
      List<JavaMethod> fitting, Object[] arguments, boolean widened) {
    for (boolean spread : new boolean[] {false, true}) {
      List<JavaMethod> best = Ranking.cheapest(fitting, arguments, spread);
      if (best.size() == 1) {
        return new Choice(best.get(0), spread, widened);
      } else if (best.size() > 1) {
        throw Fault.of(
            "the arguments "
                + show(arguments)
                + " fit "
                + list(best)
                + " equally well; name one with java-overload");
      }
    }
    return null;
  }

  /** Java takes a character for a number, as {@code indexOf(int)} expects. */
  private static Object[] widen(Object[] arguments) {
    return Arrays.stream(arguments)
        .map(value -> value instanceof Char c ? (Object) (long) c.codePoint : value)
        .toArray();
  }

  private Fault wrongCount(int count) {
    return Fault.of(
        "got " + count + (count == 1 ? " argument" : " arguments") + " for " + list(methods));
  }

  private static String show(Object[] arguments) {
    return Printer.brief(Cons.list(arguments));
  }

  private static String list(List<JavaMethod> candidates) {
    return candidates.stream().map(JavaMethod::toString).sorted().collect(Collectors.joining(", "));
  }
}
