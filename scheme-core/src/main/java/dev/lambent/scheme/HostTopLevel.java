package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.expander.Keyword;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.HostCalls;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An interpreter's top level. A host's builtin costs it nothing until a script mentions it. */
final class HostTopLevel extends TopLevel {
  private final Map<Symbol, Object> builtins;
  private final @Nullable Function<String, ? extends @Nullable Object> fallback;

  HostTopLevel(
      boolean standardNames,
      Map<Symbol, Object> builtins,
      @Nullable Function<String, ? extends @Nullable Object> fallback) {
    super(standardNames ? StandardLibrary.INSTANCE.defaults : null);
    this.builtins = builtins;
    this.fallback = fallback;
  }

  /** Returns whether a builtin of this name must be defined at once, to displace a keyword. */
  static boolean isKeyword(Symbol name) {
    return StandardLibrary.INSTANCE.defaults.find(name) instanceof Keyword;
  }

  @Override
  protected Cell createCell(Symbol name, @Nullable Cell source) {
    Object builtin = builtins.get(name);
    return builtin != null ? Cell.holding(name, this, builtin) : super.createCell(name, source);
  }

  @Override
  public @Nullable Object fallback(Symbol name) {
    try {
      Object value = fallback == null ? null : fallback.apply(name.name());
      return value == null ? null : HostCalls.toScheme(value);
    } catch (SchemeException e) {
      throw e;
    } catch (RuntimeException e) {
      // Expansion asks too, and then no running script would wrap it.
      throw new EvaluationException(e.toString(), e, e);
    }
  }

  @Override
  public Iterable<String> boundNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Symbol name : builtins.keySet()) {
      if (cell(name).get() != null) {
        names.add(name.name());
      }
    }
    for (String name : super.boundNames()) {
      names.add(name);
    }
    return names;
  }
}
