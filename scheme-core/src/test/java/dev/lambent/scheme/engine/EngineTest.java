package dev.lambent.scheme.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EngineTest {
  private final Engine engine = new Engine();

  private static List<Syntax> read(String program) {
    return SourceReader.readAll(new SourceText("test.scm", program, null), false, Meter.NONE);
  }

  private Object eval(String program, TopLevel topLevel) {
    return new Fiber(engine).run(engine.feed(read(program), topLevel));
  }

  private Object eval(String program) {
    return eval(program, engine.topLevel);
  }

  @Test
  void enginesShareNothingThatAScriptChanges() {
    eval("(set! car cdr) (define-syntax if (syntax-rules ()))");
    assertEquals(1L, new Engine().eval(new SourceText("other.scm", "(if #t (car '(1 2)))", null)));
  }

  @Test
  void childSeesItsParentChangeAndLeavesItAlone() {
    TopLevel child = new TopLevel(engine.topLevel);
    eval("(define (get) late) (define own 1)", child);
    eval("(define late 2)");
    assertEquals(2L, eval("(get)", child));
    assertEquals(3L, eval("(set! late 3) (get)", child));
    assertEquals(2L, eval("late"));
    assertNull(engine.topLevel.cell(Symbol.of("own")).get());
    eval("(define-syntax early (syntax-rules () ((_) 4)))");
    assertEquals(4L, eval("(early)", child));
  }

  @Test
  void hostVariableShadowsABuiltinEvenAfterAnImport() {
    engine.topLevel.define(Symbol.of("max"), 7L);
    engine.topLevel.define(Symbol.of("when"), 8L);
    assertEquals(8L, eval("when"));
    assertEquals(7L, eval("(import (scheme base)) max"));
  }

  @Test
  void expandingRunsLibrariesButNotTheProgram() {
    String program =
        "(define-library (a) (export x) (import (scheme base)) (begin (define x 1))) (import (a)) (define y x)";
    assertEquals(
        1, engine.feed(read(program), engine.topLevel).expandAll(new Fiber(engine)).size());
    assertEquals(1L, eval("x"));
    assertNull(engine.topLevel.cell(Symbol.of("y")).get());
  }

  @Test
  void findsLibrariesOnTheClassPath(@TempDir Path root) throws IOException {
    Files.createDirectory(root.resolve("jar"));
    Files.writeString(
        root.resolve("jar/lib.sld"),
        "(define-library (jar lib) (export x) (import (scheme base)) (include \"x.scm\"))");
    Files.writeString(root.resolve("jar/x.scm"), "(define x 5)");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      engine.classLoader = loader;
      assertEquals(5L, eval("(import (jar lib)) x"));
      assertThrows(EvaluationException.class, () -> eval("(include \"jar/x.scm\")"));
    }
  }

  @Test
  void onlyTheLibraryPathNeedsNoPermission(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("lib"));
    Files.writeString(folder.resolve("open.scm"), "1");
    Path closed = Files.writeString(root.resolve("closed.scm"), "2");
    Files.createSymbolicLink(folder.resolve("link.scm"), closed);
    Files.createSymbolicLink(folder.resolve("link.sld"), closed);
    engine.libraryPath = List.of(folder);
    engine.permissions = Permissions.NONE;
    assertEquals(2L, eval("(+ (include \"open.scm\") (load \"open.scm\"))"));
    for (String form : List.of("include", "load")) {
      for (String file : List.of("../closed.scm", "link.scm", closed.toString(), "missing.scm")) {
        String reason =
            assertThrows(
                    EvaluationException.class,
                    () -> eval("(" + form + " " + Printer.write(SchemeString.of(file)) + ")"))
                .reason();
        assertTrue(reason.contains("access denied"), reason);
      }
    }
    assertThrows(NameException.class, () -> eval("(import (link))"));
  }
}
