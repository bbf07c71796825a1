package dev.lambent.scheme.tools;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.library.Program;
import dev.lambent.scheme.runtime.Action;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Feed;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Site;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Special;
import dev.lambent.scheme.value.Values;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program that reports the values of its top-level forms. The report is a frame under each form,
 * so a continuation that finishes an earlier form reports again, as one expects of a REPL.
 */
public final class ValueReports implements Feed {
  /** Is told each value but the unspecified one. */
  public interface Listener {
    void accept(Object value, boolean ofLastForm, Fiber fiber);
  }

  private final Engine engine;
  private final Iterator<Syntax> forms;
  private final Listener listener;
  private @Nullable Program current;

  public ValueReports(Engine engine, List<Syntax> forms, Listener listener) {
    this.engine = engine;
    this.forms = forms.iterator();
    this.listener = listener;
  }

  @Override
  public @Nullable Applicable next(Fiber fiber) {
    while (true) {
      Program program = current;
      Applicable code = program == null ? null : program.next(fiber);
      if (program != null && code != null) {
        return program.isDone() ? new Reported(code, new Report(!forms.hasNext())) : code;
      } else if (!forms.hasNext()) {
        return null;
      }
      current = engine.feed(List.of(forms.next()), engine.topLevel);
    }
  }

  private static final class Reported extends Applicable implements Action {
    private final Applicable form;
    private final Report report;

    Reported(Applicable form, Report report) {
      this.form = form;
      this.report = report;
    }

    @Override
    public String name() {
      return form.name();
    }

    @Override
    protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
      return fiber.unwind(this);
    }

    @Override
    public @Nullable Object run(Fiber fiber, int depth) {
      fiber.push(new Frame(report, null, null, null));
      return form.call0(fiber, depth);
    }
  }

  private final class Report extends Site {
    private final boolean ofLastForm;

    Report(boolean ofLastForm) {
      this.ofLastForm = ofLastForm;
    }

    @Override
    public Object resume(Frame frame, Object result, Fiber fiber, int depth) {
      for (Object value : Values.spread(result)) {
        if (value != Special.UNSPECIFIED) {
          // The listener may write to the same stream by itself.
          fiber.console.flush();
          listener.accept(value, ofLastForm, fiber);
        }
      }
      return result;
    }
  }
}
