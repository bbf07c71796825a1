package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A region of code with its local bindings, and the rule for what an identifier means there.
 *
 * <p>The open scopes of an expansion form a stack, and share one table from each name to its
 * bindings, outermost first. A macro is used only inside the scope that defines it, so its home is
 * somewhere on that stack, and sees the bindings up to its own depth. Looking a name up therefore
 * costs the same however deep the code is nested.
 */
final class Scope implements Identifier.Home {
  private record Entry(int depth, Binding binding) {}

  final Environment environment;
  private final @Nullable Scope parent;
  private final int depth;
  private final Map<Object, List<Entry>> table;
  private final List<Object> keys;
  private boolean closed;

  /** Creates the outermost scope, which binds nothing itself. */
  Scope(Environment environment) {
    this.environment = environment;
    parent = null;
    depth = 0;
    table = Map.of();
    keys = List.of();
  }

  private Scope(Scope parent) {
    this.parent = parent;
    environment = parent.environment;
    depth = parent.depth + 1;
    table = depth == 1 ? new HashMap<>() : parent.table;
    keys = new ArrayList<>();
  }

  Scope open() {
    return new Scope(this);
  }

  /** Removes the bindings of this scope, the innermost one, and returns the scope around it. */
  Scope close() {
    for (Object key : keys) {
      List<Entry> entries = Objects.requireNonNull(table.get(key));
      entries.remove(entries.size() - 1);
      if (entries.isEmpty()) {
        table.remove(key);
      }
    }
    keys.clear();
    closed = true;
    return Objects.requireNonNull(parent);
  }

  /** Binds a name in this scope, the innermost one. Returns false if it was bound here already. */
  boolean bind(Identifier name, Binding binding) {
    List<Entry> entries = table.get(name.key());
    if (entries == null) {
      entries = new ArrayList<>(1);
      table.put(name.key(), entries);
    }
    boolean fresh = entries.isEmpty() || entries.get(entries.size() - 1).depth != depth;
    entries.add(new Entry(depth, binding));
    keys.add(name.key());
    return fresh;
  }

  /** Returns what code here refers to by {@code name}, as {@link Environment#lookUp} does. */
  Binding lookUp(Identifier name) {
    return Objects.requireNonNull(resolve(name, true));
  }

  /** Returns what {@code name} is bound to, or null, as {@link Environment#find} does. */
  @Nullable Binding find(Identifier name) {
    return resolve(name, false);
  }

  /** Returns whether {@code name} here means what {@code other} does in {@code otherScope}. */
  boolean same(Identifier name, Identifier other, Scope otherScope) {
    Binding binding = find(name);
    return binding == otherScope.find(other) && (binding != null || name.symbol == other.symbol);
  }

  /** Returns whether {@code syntax} is this keyword, or has its name and is unbound. */
  boolean means(Syntax syntax, CoreForm keyword) {
    if (!(syntax instanceof Identifier name)) {
      return false;
    }
    Binding binding = find(name);
    return binding == null ? name.symbol.name().equals(keyword.keyword) : binding == keyword;
  }

  private @Nullable Binding resolve(Identifier name, boolean forCode) {
    Scope scope = this;
    while (true) {
      Binding local = scope.local(name.key());
      Identifier.Renaming renaming = name.renaming;
      if (local != null) {
        return local;
      } else if (renaming == null) {
        return forCode
            ? scope.environment.lookUp(name.symbol)
            : scope.environment.find(name.symbol);
      } else if (renaming.alias().topLevelBinding instanceof Binding hidden) {
        return hidden;
      }
      scope = (Scope) renaming.home();
      name = renaming.original();
    }
  }

  private @Nullable Binding local(Object key) {
    // The templates in a transformer procedure outlive the scopes of its own variables.
    Scope visible = this;
    while (visible.closed) {
      visible = Objects.requireNonNull(visible.parent);
    }
    List<Entry> entries = visible.depth == 0 ? null : table.get(key);
    if (entries == null) {
      return null;
    }
    int low = 0;
    int high = entries.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries.get(middle).depth <= visible.depth) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : entries.get(low - 1).binding;
  }
}
