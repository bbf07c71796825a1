package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * Hands a raised object to the current handler, or ends the activation if there is none.
 *
 * <p>A handler gets a {@link Fault} for our own errors, a Java exception as itself, and whatever
 * else was raised unchanged. Limits and {@code exit} pass every handler by.
 */
public final class Raising implements Action {
  /** Where the handler of a {@code raise-continuable} returns to. */
  private static final Site CONTINUE =
      new Site() {
        @Override
        public Object resume(Frame frame, Object value, Fiber fiber, int depth) {
          fiber.dynamic = frame.first(Dynamic.class);
          return value;
        }
      };

  /** Where any other handler returns to, which is an error in the handler further out. */
  private static final Site COMPLAIN =
      new Site() {
        @Override
        public Object resume(Frame frame, Object value, Fiber fiber, int depth) {
          Object raised = frame.second(Object.class);
          String what = raised instanceof Fault fault ? fault.getMessage() : Printer.brief(raised);
          throw Fault.of("a handler returned from an exception that cannot be continued: " + what)
              .in("");
        }
      };

  private final RuntimeException thrown;
  private final boolean continuable;

  Raising(RuntimeException thrown) {
    this(thrown, false);
  }

  private Raising(RuntimeException thrown, boolean continuable) {
    this.thrown = thrown;
    this.continuable = continuable;
  }

  /** Does {@code raise-continuable}. Returns null, for the caller to return. */
  public static @Nullable Object continuably(Fiber fiber, Object payload) {
    return fiber.unwind(new Raising(new Raised(payload), true));
  }

  /** Does {@code emergency-exit}, which runs no {@code after} thunk. Returns null likewise. */
  public static @Nullable Object exitAtOnce(Fiber fiber, int status) {
    fiber.dynamic = fiber.activation.base();
    return fiber.fail(new ExitException(status));
  }

  @Override
  public @Nullable Object run(Fiber fiber, int depth) {
    if (thrown instanceof Continuation.Escape escape) {
      return escape.jump.run(fiber, depth);
    } else if (thrown instanceof LimitException limit) {
      fiber.stop(limit.limit(), limit.reason());
      return null;
    } else if (thrown instanceof ExitException) {
      return Exit.afterUnwinding(fiber, thrown);
    }
    Object payload = payload();
    Dynamic dynamic = fiber.dynamic;
    if (!(dynamic.handlers() instanceof Cons handlers)) {
      SchemeException error = thrown instanceof SchemeException known ? known : uncaught(payload);
      return Exit.afterUnwinding(fiber, Traces.attach(error, fiber.stack));
    }
    fiber.push(new Frame(continuable ? CONTINUE : COMPLAIN, dynamic, payload, null));
    fiber.dynamic = dynamic.withHandlers(handlers.cdr);
    return ((Applicable) handlers.car).call1(fiber, depth, payload);
  }

  private Object payload() {
    if (thrown instanceof Raised raised) {
      return raised.payload;
    } else if (thrown instanceof EvaluationException error && error.payload() != null) {
      return JavaValues.toScheme(error.payload());
    } else if (thrown instanceof SchemeException error) {
      Fault.Kind kind = error instanceof SyntaxException ? Fault.Kind.READ : Fault.Kind.GENERAL;
      return Fault.of(kind, error.reason(), error).in("");
    }
    return thrown;
  }

  private static SchemeException uncaught(Object payload) {
    if (payload instanceof Fault fault) {
      Throwable cause = fault.getCause();
      return cause instanceof SchemeException original
              && fault.getMessage().equals(original.reason())
          ? original
          : new EvaluationException(fault.getMessage(), fault, cause);
    } else if (payload instanceof Throwable java) {
      return new EvaluationException(java.toString(), java, java);
    }
    return new EvaluationException(
        "uncaught exception: " + Printer.brief(payload), JavaValues.toJava(payload), null);
  }
}
