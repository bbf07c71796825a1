package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Vector;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A vector. Its array is always exactly an {@code Object[]}. */
@Noun("a vector")
public final class SchemeVector implements Vector {
  public final Object[] items;

  /** Wraps {@code items} without copying. */
  public SchemeVector(Object[] items) {
    this.items = items;
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public @Nullable Object get(int index) {
    return JavaValues.toJava(items[index]);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return Arrays.stream(items).<@Nullable Object>map(JavaValues::toJava).iterator();
  }

  @Override
  public String toString() {
    return Printer.write(this);
  }
}
