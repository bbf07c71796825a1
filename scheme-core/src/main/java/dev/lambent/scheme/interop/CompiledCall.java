package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where compiled code calls Java: an inline cache that HotSpot sees through.
 *
 * <p>It starts by counting calls on the general path. Every few thousand of those it takes one as a
 * sample, and puts a {@link Shortcut} for calls like it in front. After a few samples it stops
 * counting. A shortcut only repeats what the general path has decided, so errors and denials are
 * worded there. Shared among threads: a race can only miscount.
 */
final class CompiledCall {
  private static final int CALLS_PER_SAMPLE = 4000;
  private static final int MAX_SAMPLES = 4;
  private static final MethodHandle COUNT =
      Handles.find(MethodHandles.lookup(), CompiledCall.class, "count");

  private record Case(MethodHandle test, MethodHandle target) {}

  private final Applicable callee;
  private final Router router;
  private final MutableCallSite site;
  private final List<Case> cases = new ArrayList<>();
  private int calls;
  private int samples;

  CompiledCall(Applicable callee, Router router, MethodType type) {
    this.callee = callee;
    this.router = router;
    site = new MutableCallSite(type);
    site.setTarget(collecting(COUNT.bindTo(this)));
  }

  MethodHandle invoker() {
    return site.dynamicInvoker();
  }

  @Nullable Object count(Fiber fiber, int depth, Object[] arguments) {
    if (++calls >= CALLS_PER_SAMPLE) {
      calls = 0;
      sample(fiber.context, arguments);
    }
    return callee.apply(fiber, depth, arguments);
  }

  private synchronized void sample(Context context, Object[] arguments) {
    if (samples == MAX_SAMPLES) {
      return;
    }
    samples++;
    Case found = caseFor(context, arguments);
    if (found != null) {
      cases.add(0, found);
    } else if (samples < MAX_SAMPLES) {
      return;
    }
    MethodHandle target = samples < MAX_SAMPLES ? collecting(COUNT.bindTo(this)) : general();
    for (Case known : cases) {
      target = MethodHandles.guardWithTest(known.test, known.target, target);
    }
    site.setTarget(target);
  }

  private @Nullable Case caseFor(Context context, Object[] arguments) {
    Shortcut shortcut = new Shortcut(callee.name(), site.type(), context, arguments);
    try {
      MethodHandle target = router.route(shortcut);
      return target == null ? null : new Case(shortcut.test(), target);
    } catch (Fault | ReflectiveOperationException unfit) {
      // The general path is about to make the same call, and reports what is wrong with it.
      return null;
    }
  }

  private MethodHandle general() {
    int count = site.type().parameterCount() - Shortcut.FIRST;
    boolean spread = count <= Applicable.MAX_SPREAD;
    MethodHandle call =
        Handles.find(MethodHandles.lookup(), Applicable.class, spread ? "call" + count : "apply")
            .bindTo(callee);
    return spread ? call.asType(site.type()) : collecting(call);
  }

  private MethodHandle collecting(MethodHandle handle) {
    return handle
        .asType(handle.type().changeParameterType(0, Object.class))
        .asCollector(Object[].class, site.type().parameterCount() - Shortcut.FIRST)
        .asType(site.type());
  }
}
