package dev.lambent.scheme;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.runtime.Applicable;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The sessions that one interpreter keeps, by the identity of their maps. A host's map may be lazy
 * or store all that it is given, so it is not asked for its hash code and is given nothing to hold.
 * Thread-safe, and finding a session takes no lock.
 */
final class Sessions {
  private final ConcurrentHashMap<Key, Entry> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  private Sessions() {}

  static @Nullable Sessions existingIn(Engine engine) {
    return (Sessions) engine.libraryState().get(Sessions.class);
  }

  static Sessions in(Engine engine) {
    Sessions known = existingIn(engine);
    if (known != null) {
      return known;
    }
    Sessions fresh = new Sessions();
    Object earlier = engine.libraryState().putIfAbsent(Sessions.class, fresh);
    return earlier != null ? (Sessions) earlier : fresh;
  }

  /** Starts a round in the session of {@code variables} and returns it, if there is one. */
  @Nullable Session resume(
      Object variables, @Nullable Map<String, ? extends @Nullable Object> defaults) {
    for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
      entries.remove(key);
    }
    // The procedures in the defaults may have been defined with those as their variables.
    Session further = defaults == null ? null : find(defaults);
    if (further != null) {
      further.startRound();
    }
    Session session = find(variables);
    if (session != null) {
      session.useDefaults(defaults);
      session.startRound();
    }
    return session;
  }

  /** Starts a round for {@code value}, if it is a procedure of an interpreter other than this. */
  static void resumeForeign(
      @Nullable Object value,
      Engine engine,
      Object variables,
      @Nullable Map<String, ? extends @Nullable Object> defaults) {
    if (value instanceof Applicable procedure
        && procedure.home() instanceof Engine home
        && home != engine) {
      Sessions theirs = existingIn(home);
      if (theirs != null) {
        theirs.resume(variables, defaults);
      }
    }
  }

  private @Nullable Session find(Object map) {
    Entry entry = entries.get(new Key(map, null));
    return entry == null ? null : entry.get();
  }

  Entry add(Object map, Session session) {
    Entry entry = new Entry(session);
    entries.put(new Key(map, collected), entry);
    return entry;
  }

  /** Holds a session weakly until it is pinned, for its values may refer to the map. */
  static final class Entry extends WeakReference<Session> {
    private @Nullable Session pinned;

    private Entry(Session session) {
      super(session);
    }

    void pin(Session session) {
      if (pinned == null) {
        pinned = session;
      }
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object map, @Nullable ReferenceQueue<Object> queue) {
      super(map, queue);
      hash = System.identityHashCode(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object map = get();
      return other == this || (map != null && other instanceof Key key && key.refersTo(map));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
