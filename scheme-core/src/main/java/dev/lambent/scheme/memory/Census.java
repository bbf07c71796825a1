package dev.lambent.scheme.memory;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the bytes that can be reached from some roots, without recursion, and gives up past a
 * ceiling. It goes through the fields of Lambent's own classes, whatever they are, so a new kind of
 * value needs nothing here. It does not enter the host's objects, or what is {@link Exempt}.
 *
 * <p>Looking an object up in the set of those seen costs far more than visiting it. So a census
 * that need not be exact looks up only a few of the small values, until it meets one again, and
 * then all for a while. It may count shared data more than once, but misses nothing.
 */
public final class Census {
  private static final int UNCHECKED_IN_A_ROW = 63;
  private static final int CHECKED_AFTER_A_HIT = 128;
  private static final int SMALL_BYTES = 128;
  private static final int WORK_PER_VISIT = 8;

  /** Sizes with compressed references, as on heaps under 32 GB. */
  private static final int NUMBER_BYTES = 24;

  private static final int ARRAY_HEADER_BYTES = 16;
  private static final int WRAPPER_BYTES = 40;
  private static final int ENTRY_BYTES = 40;
  private static final int STACK_TRACE_BYTES = 1024;

  private final boolean exact;
  private final long ceiling;
  private final Meter meter;
  private final IdentitySet seen = new IdentitySet();
  private final Map<Class<?>, Layout> layouts = new HashMap<>();

  /** What has been counted, but not looked into. */
  private final ArrayDeque<Object> open = new ArrayDeque<>();

  private long bytes;

  /** How many small values to pass unchecked, or if negative, how many to check. */
  private int toPass;

  /** Takes the census. The meter may end it with a {@code LimitException}. */
  public Census(List<@Nullable Object> roots, boolean exact, long ceiling, Meter meter) {
    this.exact = exact;
    this.ceiling = ceiling;
    this.meter = meter;
    for (Object root : roots) {
      reach(root);
    }
    while (bytes <= ceiling && !open.isEmpty()) {
      lookInto(open.pop());
    }
  }

  /** Returns the sum, or some number above the ceiling. */
  public long bytes() {
    return bytes;
  }

  /** Returns about how many bytes a script allocates in twenty times the time that this took. */
  public long worth() {
    return 16 * bytes + 4096 * seen.size();
  }

  private void reach(@Nullable Object value) {
    meter.work(WORK_PER_VISIT);
    if (value instanceof Cons) {
      if (seemsNew(value)) {
        bytes += Allocation.PAIR_BYTES;
        open.push(value);
      }
    } else if (value instanceof Long || value instanceof Double) {
      boolean cached = value instanceof Long small && small == small.byteValue();
      if (!cached && (!exact || seen.add(value))) {
        bytes += NUMBER_BYTES;
      }
    } else if (value instanceof byte[] array) {
      count(array, arrayBytes(array.length, Byte.BYTES));
    } else if (value instanceof String text) {
      count(text, WRAPPER_BYTES + (long) text.length());
    } else if (value instanceof BigInteger number) {
      count(number, WRAPPER_BYTES + arrayBytes(number.bitLength() / Byte.SIZE, Byte.BYTES));
    } else if (value != null && !(value instanceof Boolean || value instanceof Char)) {
      reachByLayout(value);
    }
  }

  private void reachByLayout(Object value) {
    Layout layout = layoutOf(value);
    if (!layout.counts(value)) {
      // The host's code made it, but a script that catches exceptions can hoard them.
      if (value instanceof Throwable) {
        count(value, STACK_TRACE_BYTES);
      }
    } else if (value instanceof Object[] array) {
      if (count(array, arrayBytes(array.length, Allocation.REFERENCE_BYTES))) {
        open.push(array);
      }
    } else if (layout.isPlentiful ? seemsNew(value) : seen.add(value)) {
      bytes += layout.bytes;
      bytes += value instanceof SchemeException ? STACK_TRACE_BYTES : 0;
      // A symbol has an entry in the table that interns it.
      bytes += value instanceof Symbol ? 2 * ENTRY_BYTES : 0;
      open.push(value);
    }
  }

  private Layout layoutOf(Object value) {
    Layout layout = layouts.get(value.getClass());
    if (layout == null) {
      layout = Layout.of(value.getClass());
      layouts.put(value.getClass(), layout);
    }
    return layout;
  }

  private void lookInto(Object value) {
    if (value instanceof Cons pair) {
      reach(pair.cdr);
      reach(pair.car);
    } else if (value instanceof Object[] array) {
      for (int i = 0; i < array.length && bytes <= ceiling; i++) {
        reach(array[i]);
      }
    } else {
      for (Layout.Part part : layoutOf(value).parts) {
        reachOwned(part.in(value), part.layers());
      }
      if (value instanceof Fault fault) {
        reach(fault.getCause());
      }
    }
  }

  /** Reaches a value whose outer {@code layers} are containers of ours, and not a host's. */
  private void reachOwned(@Nullable Object value, int layers) {
    if (layers == 0 || value == null || layoutOf(value).counts(value)) {
      reach(value);
    } else if (value instanceof StringBuilder text) {
      count(text, WRAPPER_BYTES + (long) text.capacity());
    } else if (value instanceof BitSet bits) {
      count(bits, WRAPPER_BYTES + (long) bits.size() / Byte.SIZE);
    } else if (value.getClass().isArray() && !(value instanceof Object[])) {
      count(
          value,
          arrayBytes(Array.getLength(value), Layout.width(value.getClass().getComponentType())));
    } else if (!(value instanceof Map
        || value instanceof Collection
        || value instanceof Object[])) {
      reach(value);
    } else if (seen.add(value)) {
      Object[] items = itemsOf(value);
      boolean hashed = value instanceof Map || value instanceof Set;
      bytes +=
          WRAPPER_BYTES
              + arrayBytes(items.length, hashed ? ENTRY_BYTES / 2 : Allocation.REFERENCE_BYTES);
      for (int i = 0; i < items.length && bytes <= ceiling; i++) {
        reachOwned(items[i], layers - 1);
      }
    }
  }

  /** Returns the elements, or the keys and values, or none if another thread is changing them. */
  private static Object[] itemsOf(Object container) {
    try {
      if (container instanceof Map<?, ?> map) {
        List<Object> items = new ArrayList<>(map.keySet());
        items.addAll(map.values());
        return items.toArray();
      }
      return container instanceof Collection<?> items ? items.toArray() : (Object[]) container;
    } catch (ConcurrentModificationException | IndexOutOfBoundsException changing) {
      return new Object[0];
    }
  }

  /** Adds the size of a value unless it has been seen, and returns whether it did. */
  private boolean count(Object value, long size) {
    boolean isNew = size <= SMALL_BYTES ? seemsNew(value) : seen.add(value);
    bytes += isNew ? size : 0;
    return isNew;
  }

  private boolean seemsNew(Object value) {
    if (toPass > 0) {
      toPass--;
      return true;
    } else if (!seen.add(value)) {
      toPass = -CHECKED_AFTER_A_HIT;
      return false;
    }
    toPass = toPass < 0 ? toPass + 1 : exact ? 0 : UNCHECKED_IN_A_ROW;
    return true;
  }

  private static long arrayBytes(int length, int width) {
    return Layout.aligned(ARRAY_HEADER_BYTES + (long) length * width);
  }
}
