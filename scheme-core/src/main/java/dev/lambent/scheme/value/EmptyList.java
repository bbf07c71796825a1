package dev.lambent.scheme.value;

import dev.lambent.scheme.data.SchemeList;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The empty list. */
public enum EmptyList implements SchemeList {
  NIL;

  @Override
  public boolean isEmpty() {
    return true;
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return Collections.emptyIterator();
  }

  @Override
  public String toString() {
    return "()";
  }
}
