package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One place where a script writes {@code Class/member}. It is called with the class or its name,
 * and gives the field's value, the method as a procedure, or the nested class.
 */
public final class StaticSite extends HostProcedure {
  private record Link(Object owner, Context context, Property property) {}

  private @Nullable Link link;

  /** Takes the whole name, as the script wrote it. */
  public StaticSite(String name) {
    super(name);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  protected Object invoke(
      Fiber fiber,
      int count,
      @Nullable Object owner,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    Link known = link;
    if (known == null || known.owner != owner || known.context != fiber.context) {
      known = link(Objects.requireNonNull(owner), fiber.context);
      link = known;
    }
    return known.property.read(fiber, null);
  }

  private Link link(Object owner, Context context) {
    if (!(owner instanceof Class || owner instanceof SchemeString)) {
      throw Fault.expected("a class before the slash", owner);
    }
    ClassView view = ClassView.of(Classes.of(owner, context), context);
    return new Link(
        owner, context, Property.ofClass(view, name().substring(name().indexOf('/') + 1)));
  }

  @Override
  protected Object invoke(Fiber fiber, Object[] arguments) throws Throwable {
    return invoke(fiber, 1, arguments[0], null, null, null);
  }
}
