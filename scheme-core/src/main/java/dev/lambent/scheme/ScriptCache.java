package dev.lambent.scheme;

import dev.lambent.scheme.engine.Engine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The code of the scripts that were received lately. A cluster sends the same script with every
 * task, and its code should be compiled, and grow hot, only once. Thread-safe.
 */
final class ScriptCache {
  private static final int CAPACITY = 256;
  private static final ScriptCache SANDBOXED = new ScriptCache();

  private record Key(String name, String text, boolean tagBrackets) {}

  /** The least recently used comes first. */
  private final Map<Key, ScriptCode> recent = new LinkedHashMap<>(16, 0.75f, true);

  private ScriptCache() {}

  /** Each source gets an interpreter of its own, so that no script can disturb another. */
  static ScriptCode sandboxed(Source source) {
    ClassLoader own =
        Objects.requireNonNullElse(
            Script.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    return SANDBOXED.code(source, () -> Interpreter.builder().classLoader(own).build().engine());
  }

  static ScriptCode codeIn(Engine engine, Source source) {
    Object cache =
        engine
            .libraryState()
            .computeIfAbsent(ScriptCache.class.getName(), unused -> new ScriptCache());
    return ((ScriptCache) cache).code(source, () -> engine);
  }

  /** Holds no lock while it compiles, for that may run a library's code. */
  private ScriptCode code(Source source, Supplier<Engine> engine) {
    Key key = new Key(source.name(), source.text(), source.tagBrackets);
    ScriptCode known = find(key);
    return known != null ? known : keep(key, new ScriptCode(source, engine.get()));
  }

  private synchronized @Nullable ScriptCode find(Key key) {
    return recent.get(key);
  }

  private synchronized ScriptCode keep(Key key, ScriptCode code) {
    ScriptCode earlier = recent.putIfAbsent(key, code);
    if (recent.size() > CAPACITY) {
      recent.remove(recent.keySet().iterator().next());
    }
    return earlier != null ? earlier : code;
  }
}
