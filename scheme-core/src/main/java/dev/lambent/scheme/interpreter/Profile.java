package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Linkable;
import dev.lambent.scheme.runtime.Primitive;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.runtime.RecordProcedure;
import org.jspecify.annotations.Nullable;

/**
 * What the interpreter has seen a procedure do. It only ever grows, so recompiling comes to an end.
 * Threads update it without a lock: a lost update costs one more wrong guess.
 */
public final class Profile {
  /** Kinds of value. A set of them is their sum; the empty set means that the code has not run. */
  public static final int LONG = 1;

  public static final int DOUBLE = 2;
  public static final int OTHER = 4;

  private static final int KIND_BITS = 3;
  private static final int KINDS = 7;
  private static final int RAN = 1 << (3 * KIND_BITS);
  private static final Object MANY = new Object();

  private final byte[] slots;

  /**
   * For a call, the kinds of its result and first two arguments. For a branch, the ways it went.
   */
  private final short[] sites;

  private final @Nullable Object[] callees;
  private int results;
  private int version;

  Profile(Lambda lambda) {
    slots = new byte[lambda.slotCount()];
    sites = new short[lambda.code().length];
    callees = new Object[sites.length];
  }

  public static int kind(Object value) {
    return value instanceof Long ? LONG : value instanceof Double ? DOUBLE : OTHER;
  }

  /** Returns a number that changes whenever the profile does. */
  int version() {
    return version;
  }

  public int slotKinds(int slot) {
    return slots[slot];
  }

  /** Returns the kinds of the procedure's own results. */
  public int resultKinds() {
    return results;
  }

  public int resultKinds(int pc) {
    return sites[pc] & KINDS;
  }

  /** Returns the kinds of argument 0 or 1 of a call. */
  public int argumentKinds(int pc, int argument) {
    return (sites[pc] >> ((argument + 1) * KIND_BITS)) & KINDS;
  }

  /** Returns whether the procedure has never been interpreted. */
  public boolean isBlank() {
    return version == 0;
  }

  /** Returns whether the call at {@code pc} has been made. */
  public boolean hasRun(int pc) {
    return sites[pc] != 0;
  }

  public boolean hasTaken(int pc, boolean way) {
    return (sites[pc] & (way ? 1 : 2)) != 0;
  }

  /** Returns the only procedure that a call has called, or for closures their only prototype. */
  public @Nullable Object onlyCallee(int pc) {
    Object callee = callees[pc];
    return callee == MANY ? null : callee;
  }

  void noteSlot(int slot, Object value) {
    int seen = slots[slot] | kind(value);
    if (seen != slots[slot]) {
      slots[slot] = (byte) seen;
      version++;
    }
  }

  void noteResult(Object value) {
    int seen = results | kind(value);
    if (seen != results) {
      results = seen;
      version++;
    }
  }

  void noteBranch(int pc, boolean way) {
    noteSite(pc, way ? 1 : 2);
  }

  /** Notes the arguments of a call; with one argument, pass it twice. */
  void noteArguments(int pc, Object first, Object second) {
    noteSite(pc, RAN | (kind(first) << KIND_BITS) | (kind(second) << (2 * KIND_BITS)));
  }

  void noteResult(int pc, Object value) {
    noteSite(pc, kind(value));
  }

  private void noteSite(int pc, int bits) {
    if ((bits & ~sites[pc]) != 0) {
      sites[pc] = (short) (sites[pc] | bits);
      version++;
    }
  }

  void noteCallee(int pc, Object callee) {
    Object seen = callees[pc];
    if (seen != MANY) {
      Object key = callee instanceof Closure closure ? closure.prototype : callee;
      if (seen != key) {
        boolean inlinable =
            key instanceof Prototype
                || key instanceof Primitive
                || key instanceof RecordProcedure
                || key instanceof Linkable;
        callees[pc] = seen == null && inlinable ? key : MANY;
        version++;
      }
    }
  }
}
