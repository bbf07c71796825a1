package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.*;

import java.io.File;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither generated classes nor class loaders pile up in a host that runs for long. */
public final class UnloadingTest {
  /** Uses every part that caches something: hot code, hot builtins, interop and adapters. */
  public static final class PlugIn implements Callable<Object> {
    public record Point(int x) {}

    public interface Rule {
      Point apply(int x);
    }

    @Builtin("across")
    public int across(Point point) {
      return point.x();
    }

    @Override
    public Object call() {
      try (Interpreter scheme = Interpreter.builder().access(Access.ALL).builtins(this).build()) {
        scheme.define("Point", Point.class);
        scheme.eval(
            """
            (define (apply x)
              (do ((i 0 (+ i 1))) ((= i 6000) `((x . ,x)))
                (across (new Point i))
                (.append (new StringBuilder) (new Point (Math/abs (ref (new Point i) 'x))))))
            (.sort (new java.util.ArrayList '(2 1)) -)
            """);
        int x =
            scheme
                .implement(Rule.class)
                .apply(scheme.compile("(+ n 1)").eval(Map.of("n", 6), int.class))
                .x();
        return List.of(x, scheme);
      }
    }
  }

  /** Evaluates many scripts that all differ. One in fifty runs long enough to be compiled. */
  public static final class ManyScripts {
    private ManyScripts() {}

    public static void main(String[] arguments) {
      Interpreter scheme = Interpreter.create();
      long sum = 0;
      for (int i = 0; i < 100_000; i++) {
        String source =
            i % 50 == 0
                ? "(do ((n 0 (+ n 1))) ((= n 3000) (- " + (i + 1) + " id)))"
                : "(- " + (i + 1) + " id)";
        sum += scheme.compile(source).eval(Map.of("id", i), long.class);
      }
      System.out.print(sum);
    }
  }

  /** Loads the classes whose names have a prefix afresh, and leaves the rest to its parent. */
  private static final class PlugInLoader extends URLClassLoader {
    private final String prefix;
    private final List<String> interop = new ArrayList<>();

    PlugInLoader(String prefix) {
      super(
          new URL[] {locationOf(Interpreter.class), locationOf(UnloadingTest.class)},
          UnloadingTest.class.getClassLoader());
      this.prefix = prefix;
    }

    private static URL locationOf(Class<?> type) {
      return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(prefix)) {
        return super.loadClass(name, resolve);
      }
      if (name.contains(".interop.")) {
        interop.add(name);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  private static WeakReference<ClassLoader> runPlugIn(
      String prefix, ExecutorService pool, List<Object> kept) throws Exception {
    try (PlugInLoader loader = new PlugInLoader(prefix)) {
      Callable<?> plugIn =
          (Callable<?>) loader.loadClass(PlugIn.class.getName()).getConstructor().newInstance();
      List<?> result = (List<?>) pool.submit(plugIn).get();
      assertEquals(7, result.get(0));
      if (result.get(1) instanceof Interpreter closed) {
        kept.add(closed);
      }
      return new WeakReference<>(loader);
    }
  }

  private static void assertCollected(String prefix) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      List<Object> kept = new ArrayList<>();
      WeakReference<ClassLoader> loader = runPlugIn(prefix, pool, kept);
      for (int i = 0; i < 20 && !loader.refersTo(null); i++) {
        System.gc();
        Thread.sleep(20);
      }
      assertTrue(
          loader.refersTo(null),
          "the loader is still reachable, with " + kept.size() + " closed interpreter held");
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void plugInThatBringsLambentIsCollected() throws Exception {
    assertCollected("dev.lambent.");
  }

  @Test
  void plugInThatSharesLambentIsCollected() throws Exception {
    assertCollected(UnloadingTest.class.getName());
  }

  @Test
  void interopLoadsOnlyWhenUsed() throws Exception {
    try (PlugInLoader loader = new PlugInLoader("dev.lambent.")) {
      Object scheme =
          loader.loadClass(Interpreter.class.getName()).getMethod("create").invoke(null);
      Method eval = scheme.getClass().getMethod("eval", String.class);
      assertEquals(3L, eval.invoke(scheme, "(define Total (/ 6 2)) Total"));
      assertEquals(List.of(), loader.interop);
      eval.invoke(scheme, ".length");
      assertNotEquals(List.of(), loader.interop);
    }
  }

  @Test
  void manyScriptsFitInSmallMetaspace(@TempDir Path directory) throws Exception {
    File output = directory.resolve("output").toFile();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:MaxMetaspaceSize=64m",
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ManyScripts.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output)
            .start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES));
      assertEquals("100000", Files.readString(output.toPath()));
    } finally {
      process.destroyForcibly();
    }
  }
}
