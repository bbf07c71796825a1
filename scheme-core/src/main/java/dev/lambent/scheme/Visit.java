package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Feed;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Namespace;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation in a {@link Workspace}. It holds the host's maps, which a {@link Session} must
 * not, and starts a session only if the evaluation cannot do without one.
 */
final class Visit {
  private final Engine engine;
  private final Workspace workspace;
  private final Map<String, @Nullable Object> variables;
  private final @Nullable Map<String, ? extends @Nullable Object> defaults;
  private final Fiber fiber;
  private @Nullable Session session;

  Visit(Engine engine, Workspace workspace) {
    this.engine = engine;
    this.workspace = workspace;
    variables = Objects.requireNonNull(workspace.variables(), "variables");
    defaults = workspace.defaults();
    Sessions kept = Sessions.existingIn(engine);
    if (kept != null) {
      session = kept.resume(variables, defaults);
    }
    fiber = HostCalls.fiberFor(engine);
    if (session == null && fiber.topLevel instanceof Session outer && outer.isOf(variables)) {
      session = outer;
      outer.startRound();
    }
  }

  private Session session() {
    if (session == null) {
      session = new Session(engine, variables, defaults);
    }
    return session;
  }

  @Nullable Object toJava(Object value) {
    return HostCalls.toJava(value, engine);
  }

  SessionCell cell(String name) {
    return session().variable(Symbol.of(name));
  }

  ScriptCode compile(Source source) {
    session().catchUp(null);
    return new ScriptCode(source, engine, session().templates());
  }

  @Nullable Object eval(Source source) {
    session().catchUp(null);
    Feed forms = engine.feed(source.forms(fiber), session());
    Surroundings outer = enter();
    try {
      return result(HostCalls.run(fiber, forms));
    } finally {
      leave(outer);
    }
  }

  @Nullable Object eval(ScriptLinker script) {
    Closure linked =
        session == null && script.onlyReads
            ? script.linkToValues(variables, defaults)
            : script.linkTo(session());
    return linked == null ? eval(script.source) : result(run(linked, new Object[0]));
  }

  /** Calls a procedure, which may want a top level for {@code eval}. */
  Object call(Applicable procedure, Object[] arguments) {
    session = session();
    return run(procedure, arguments);
  }

  private Object run(Applicable procedure, Object[] arguments) {
    Surroundings outer = enter();
    try {
      return HostCalls.call(fiber, procedure, arguments);
    } finally {
      leave(outer);
    }
  }

  private @Nullable Object result(Object value) {
    if (session != null && value instanceof Closure) {
      session.keepWhileUsed();
    }
    return toJava(value);
  }

  /** What a fiber had before. It matters when this evaluation is part of another. */
  private record Surroundings(
      Console console, @Nullable Namespace topLevel, List<String> commandLine) {}

  private Surroundings enter() {
    Surroundings outer = new Surroundings(fiber.console, fiber.topLevel, fiber.commandLine);
    Console console =
        engine.console.redirected(workspace.input(), workspace.output(), workspace.error());
    List<String> commandLine = workspace.commandLine();
    outer.console.flush();
    fiber.console = session == null ? console : session.sameAsBefore(console);
    fiber.topLevel = session;
    fiber.commandLine = commandLine == null ? engine.commandLine : commandLine;
    return outer;
  }

  private void leave(Surroundings outer) {
    Console console = fiber.console;
    fiber.console = outer.console;
    fiber.topLevel = outer.topLevel;
    fiber.commandLine = outer.commandLine;
    if (session != null && session.hasDeclarations()) {
      session.keep();
    }
    try {
      console.flush();
    } finally {
      Reference.reachabilityFence(variables);
      Reference.reachabilityFence(defaults);
    }
  }
}
