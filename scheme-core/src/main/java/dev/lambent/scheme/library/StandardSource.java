package dev.lambent.scheme.library;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.compiler.Compiler;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.expander.Environment;
import dev.lambent.scheme.expander.Expander;
import dev.lambent.scheme.expander.Host;
import dev.lambent.scheme.expander.Macro;
import dev.lambent.scheme.expander.SharedDefinition;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToDatum;
import dev.lambent.scheme.syntax.ToSyntax;
import dev.lambent.scheme.value.Meter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One definition in a Scheme source of the standard library. It is read, expanded and run when it
 * is first needed, on a fiber of its own: the evaluation that happens to need it is not charged for
 * it, and cannot spoil it for the others. Its code has no positions, so errors point at the caller.
 */
final class StandardSource implements Host, Exempt {
  private static final Map<String, SourceText> TEXTS = new ConcurrentHashMap<>();

  private final String file;
  private final int offset;
  private volatile @Nullable Macro macro;
  private @Nullable Map<Symbol, Object> values;

  StandardSource(String file, int offset) {
    this.file = file;
    this.offset = offset;
  }

  /** Returns the macro that this defines, without reading it yet. */
  Macro macro() {
    return new Macro() {
      @Override
      public Syntax rewrite(Syntax use, Identifier keyword, Expander expander) {
        if (macro == null) {
          evaluate(true);
        }
        return Objects.requireNonNull(macro).rewrite(use, keyword, expander);
      }
    };
  }

  /** Returns the value of one of the variables that this defines. */
  Object value(Symbol name) {
    if (published() == null) {
      evaluate(false);
    }
    return Objects.requireNonNull(Objects.requireNonNull(published()).get(name));
  }

  private synchronized @Nullable Map<Symbol, Object> published() {
    return values;
  }

  private synchronized void publish(Map<Symbol, Object> made) {
    if (values == null) {
      values = made;
    }
  }

  /** An interrupt is meant for the evaluation that waits for this, so it is put off until then. */
  private void evaluate(boolean isMacro) {
    boolean interrupted = false;
    try {
      while (true) {
        interrupted |= Thread.interrupted();
        try {
          SharedDefinition definition =
              new SharedDefinition(read(), standard(), this, new Fiber(new Context()));
          if (isMacro) {
            macro = definition.macro();
          } else {
            publish(definition.values());
          }
          return;
        } catch (LimitException e) {
          if (e.limit() != LimitException.Limit.INTERRUPT) {
            throw e;
          }
          interrupted = true;
        } catch (SchemeException e) {
          throw new IllegalStateException(
              "the standard library is faulty at " + text().locate(offset) + ": " + e.reason(), e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private SourceText text() {
    SourceText text = TEXTS.get(file);
    if (text == null) {
      text = new SourceText(file, LibraryIndex.resource(file), null);
      TEXTS.put(file, text);
    }
    return text;
  }

  ListSyntax read() {
    Syntax definition = SourceReader.readAt(text(), offset);
    Object datum = ToDatum.convert(definition, Meter.NONE);
    return (ListSyntax) new ToSyntax(Span.NONE, Meter.NONE).convert(datum);
  }

  @Override
  public Environment standard() {
    return StandardLibrary.INSTANCE;
  }

  @Override
  public List<Syntax> include(String name, Span from, boolean foldCase, Meter meter) {
    throw from.syntaxError("include: not available in the standard library");
  }

  @Override
  public boolean hasFeature(Symbol feature) {
    return Features.has(feature);
  }

  @Override
  public boolean hasLibrary(Syntax name) {
    return StandardLibrary.INSTANCE.hasLibrary(LibraryName.of(name).toString());
  }

  @Override
  public Applicable load(Expr code) {
    return new Loader(Compiler.INSTANCE).load(code, null);
  }
}
