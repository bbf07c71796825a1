package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.engine.NestedProgram;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.CoreForm;
import dev.lambent.scheme.expander.Keyword;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.expander.TopLevelForm;
import dev.lambent.scheme.library.Features;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Environments and evaluation (R7RS 6.12), with {@code load} and {@code features}. */
final class EvalBuiltins {
  private static final String R5RS = "(scheme r5rs)";

  private EvalBuiltins() {}

  /**
   * Evaluates {@code expression} in {@code environment}, which defaults to the interaction
   * environment.
   */
  @Builtin("eval")
  @SuppressWarnings("unused")
  static @Nullable Object eval(
      Fiber fiber, int depth, Object expression, Optional<TopLevel> environment) {
    Syntax form = TopLevelForm.fromDatum(expression, fiber);
    return NestedProgram.start(fiber, List.of(form), orInteraction(fiber, environment));
  }

  /** Returns a new environment that has just what the import sets name. */
  @Builtin("environment")
  @SuppressWarnings("unused")
  static @Nullable Object environment(Fiber fiber, int depth, Object... importSets) {
    TopLevel environment = new TopLevel(null);
    if (importSets.length == 0) {
      return environment;
    }
    Object declaration =
        new Cons(CoreForm.IMPORT.identifier(StandardLibrary.INSTANCE), Cons.list(importSets));
    List<Syntax> forms =
        List.of(TopLevelForm.fromDatum(declaration, fiber), new Literal(environment, Span.NONE));
    return NestedProgram.start(fiber, forms, environment);
  }

  /** Returns a new environment with the bindings of R5RS. The {@code version} must be 5. */
  @Builtin("scheme-report-environment")
  static Object schemeReportEnvironment(OptionalInt version) {
    return reportEnvironment(version, true);
  }

  /** Returns a new environment with only the keywords of R5RS. The {@code version} must be 5. */
  @Builtin("null-environment")
  static Object nullEnvironment(OptionalInt version) {
    return reportEnvironment(version, false);
  }

  private static TopLevel reportEnvironment(OptionalInt version, boolean withVariables) {
    if (version.orElse(5) != 5) {
      throw Fault.expected("the version 5", 1, (long) version.getAsInt());
    }
    TopLevel environment = new TopLevel(null);
    for (Map.Entry<Symbol, Binding> export :
        Objects.requireNonNull(StandardLibrary.INSTANCE.exports(R5RS)).entrySet()) {
      if (withVariables || export.getValue() instanceof Keyword) {
        environment.importBinding(export.getKey(), export.getValue());
      }
    }
    return environment;
  }

  /** Returns the environment of the script's own top level. */
  @Builtin("interaction-environment")
  static Object interactionEnvironment(Fiber fiber) {
    return orInteraction(fiber, Optional.empty());
  }

  /**
   * Evaluates the forms of {@code file} in {@code environment}, which defaults to the interaction
   * environment. The file is searched for in the working directory, then on the library path.
   */
  @Builtin("load")
  @SuppressWarnings("unused")
  static @Nullable Object load(
      Fiber fiber, int depth, String file, Optional<TopLevel> environment) {
    return NestedProgram.start(
        fiber, Engine.of(fiber).readFile(file, fiber), orInteraction(fiber, environment));
  }

  /** Returns the list of the features that {@code cond-expand} knows. */
  @Builtin("features")
  static Object features() {
    return Cons.list(Features.all().toArray());
  }

  private static TopLevel orInteraction(Fiber fiber, Optional<TopLevel> environment) {
    if (environment.isPresent()) {
      return environment.get();
    }
    return fiber.topLevel instanceof TopLevel own ? own : Engine.of(fiber).topLevel;
  }
}
