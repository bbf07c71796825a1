package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * One place where a script writes {@code Class/member}. It is called with the class or its name,
 * and gives the field's value, the method as a procedure, or the nested class.
 */
public final class StaticSite extends Applicable implements Router {
  private record Link(Object owner, Context context, Property property) {}

  private final String name;
  private @Nullable Link link;

  /** Takes the whole name, as the script wrote it. */
  public StaticSite(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object call1(Fiber fiber, int depth, Object owner) {
    Link known = link;
    if (known == null || known.owner != owner || known.context != fiber.context) {
      return read(fiber, owner, null);
    }
    return known.property instanceof Property.Constant constant
        ? constant.value()
        : read(fiber, owner, known);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable MethodHandle route(Shortcut shortcut) {
    Link known = link;
    if (known == null
        || known.owner != shortcut.argument(0)
        || known.context != shortcut.context
        || !(known.property instanceof Property.Constant constant)) {
      return null;
    }
    shortcut.requireSame(0);
    return shortcut.giving(constant.value());
  }

  /** Reading a field may initialise its class, which is host code. */
  private @Nullable Object read(Fiber fiber, Object owner, @Nullable Link known) {
    HostCalls.enter(fiber);
    try {
      return fiber.checked(
          (known != null ? known : link(owner, fiber.context)).property.read(fiber, null));
    } catch (Fault fault) {
      throw fault.in(name);
    } catch (Throwable thrown) {
      throw HostProcedure.unchecked(thrown, fiber);
    }
  }

  private Link link(Object owner, Context context) {
    if (!(owner instanceof Class || owner instanceof SchemeString)) {
      throw Fault.expected("a class before the slash", owner);
    }
    ClassView view = ClassView.of(Classes.of(owner, context), context);
    Link fresh =
        new Link(owner, context, Property.ofClass(view, name.substring(name.indexOf('/') + 1)));
    link = fresh;
    return fresh;
  }

  @Override
  protected Object callMany(Fiber fiber, int depth, Object[] arguments) {
    throw Fault.arity(1, 1, arguments.length).in(name);
  }
}
