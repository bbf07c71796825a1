package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Nesting;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.value.Meter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The limits on expanding one top-level form: how deep its code nests, and how much syntax and code
 * it makes. Every step of expansion allocates, so the second bounds the time too, and stops endless
 * and explosive macros alike while the heap still has room. All work also goes to the evaluation's
 * meter, so that its timeout holds.
 */
final class Effort implements Meter, AutoCloseable {
  /** Each clause of a {@code cond}, or operand of an {@code and}, counts as a level too. */
  static final int MAX_NESTING = 50_000;

  /** By estimate, and garbage included, so that the limit is the same in every run. */
  static final int MAX_MEGABYTES = 128;

  /** What a node of syntax or code is taken to need, with its share of the lists that hold it. */
  static final int NODE_BYTES = 64;

  private final Meter meter;
  private final Span form;
  private final Nesting nesting = new Nesting();
  private int level;
  private long bytes;
  private @Nullable Identifier lastMacro;

  Effort(Meter meter, Span form) {
    this.meter = meter;
    this.form = form;
  }

  /** Notes the macro to name if a limit is reached. */
  void blame(Identifier macro) {
    lastMacro = macro;
  }

  /** Points a limit of the evaluation at the form, unless running code has given it a place. */
  LimitException locate(LimitException stopped) {
    return form.mark(stopped);
  }

  @Override
  public void work(long units) {
    meter.work(units);
  }

  @Override
  public void allocate(long more) {
    bytes += more;
    if (bytes > (long) MAX_MEGABYTES << 20) {
      String limit = "the limit of " + MAX_MEGABYTES + " MB for expanding one top-level form";
      throw lastMacro == null
          ? form.syntaxError("the code exceeds " + limit)
          : lastMacro.span.syntaxError(
              lastMacro.brief()
                  + ": the expansion exceeds "
                  + limit
                  + " (does the macro expand without end?)");
    }
    meter.work(more / Long.BYTES);
  }

  /** Counts {@code count} nodes of syntax or code. */
  void nodes(int count) {
    allocate((long) NODE_BYTES * count);
  }

  /** Returns whether the next level needs the large stack: see {@link Nesting}. */
  boolean mustMove() {
    return nesting.mustMove();
  }

  <T> T move(Supplier<T> task) {
    return nesting.move(task);
  }

  /**
   * Goes one level down. An error ends the whole expansion, so it need not be followed by leave.
   */
  void descend(Span at) {
    level = nesting.enter();
    checkNesting(level, at);
  }

  /** Goes one level down to make a node. */
  void enter(Span at) {
    descend(at);
    nodes(1);
  }

  void leave() {
    nesting.leave();
    level--;
  }

  /** Counts {@code links} nodes of code, each inside the one before, which a loop will make. */
  void chain(int links, Span at) {
    checkNesting(level + links, at);
    nodes(links);
  }

  private void checkNesting(int levels, Span at) {
    if (levels > MAX_NESTING) {
      throw at.syntaxError(
          "the code is nested deeper than the limit of "
              + MAX_NESTING
              + " levels"
              + (lastMacro == null
                  ? ""
                  : " (does the macro " + lastMacro.brief() + " expand without end?)"));
    }
  }

  /** Releases the large stack. It is taken again if the expansion goes on. */
  @Override
  public void close() {
    nesting.close();
  }
}
