package dev.lambent.scheme.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Interpreter;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** The standard libraries go together, and cost nothing until their names are used. */
final class AllLibrariesTest {
  private static final String IMPORT_ALL =
      "(import " + String.join(" ", StandardLibrary.INSTANCE.libraryNames()) + ")";

  private static final String USE =
      "(match (regex-split \",\" \"b,a\") ((word ...) (string-join (list-sort string<? word))))";

  @Test
  void oneProgramImportsThemAll() {
    try (Interpreter scheme = Interpreter.create()) {
      assertEquals("a b", scheme.eval(IMPORT_ALL + USE));
    }
  }

  @Test
  void oneLibraryImportsThemAll() {
    try (Interpreter scheme = Interpreter.create()) {
      scheme.eval(
          "(define-library (all) (export it) " + IMPORT_ALL + " (begin (define it " + USE + ")))");
      assertEquals("a b", scheme.eval("(import (all)) it"));
    }
  }

  @Test
  void importingLoadsNoBuiltin() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> builtins = new CopyOnWriteArrayList<>();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.contains(".builtins.")) {
              builtins.add(name);
            }
            return super.findClass(name);
          }
        }) {
      Class<?> facade = fresh.loadClass(Interpreter.class.getName());
      try (AutoCloseable scheme = (AutoCloseable) facade.getMethod("create").invoke(null)) {
        facade.getMethod("eval", String.class).invoke(scheme, IMPORT_ALL);
        assertEquals(List.of(), builtins);
        facade.getMethod("eval", String.class).invoke(scheme, "(regex \"a\")");
        assertTrue(builtins.stream().anyMatch(name -> name.endsWith(".Regex")));
      }
    }
  }
}
