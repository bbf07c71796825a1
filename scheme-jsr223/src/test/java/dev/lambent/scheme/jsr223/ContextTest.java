package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.ExitException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.InOrder;

final class ContextTest {
  private final ScriptEngine engine = new SchemeEngineFactory().getScriptEngine();
  private final ScriptContext context = engine.getContext();
  private final StringWriter output = new StringWriter();

  @ParameterizedTest
  @EnumSource(Way.class)
  void usesTheReaderAndWritersOfEachEvaluation(Way way) throws Exception {
    StringWriter error = new StringWriter();
    Reader input = new StringReader("one\ntwo\nrest");
    context.setReader(input);
    context.setWriter(output);
    context.setErrorWriter(error);
    way.eval(engine, "(display (read-line))");
    way.eval(engine, "(display (read-line) (current-error-port))");
    assertEquals("one", output.toString());
    assertEquals("two", error.toString());
    assertEquals('r', input.read());
  }

  @Test
  void flushesAfterEachCallEvenOneThatFails() throws Exception {
    engine.eval("(define (fail) (display 1) (car 0))");
    Writer writer = mock(Writer.class);
    context.setWriter(writer);
    assertThrows(ScriptException.class, () -> ((Invocable) engine).invokeFunction("fail"));
    InOrder order = inOrder(writer);
    order.verify(writer).write("1");
    order.verify(writer).flush();
    verify(writer, never()).close();
  }

  @Test
  void aStoredPortIsFlushedByLaterEvaluations() throws ScriptException {
    context.setWriter(output);
    engine.eval("(define out (current-output-port))");
    System.gc();
    engine.eval("(display 1 out)");
    assertEquals("1", output.toString());
  }

  @Test
  void aNestedEvaluationHasItsOwnWriter() throws ScriptException {
    ScriptContext inner = new SimpleScriptContext();
    inner.setWriter(new StringWriter());
    context.setWriter(output);
    engine.put("engine", engine);
    engine.put("inner", inner);
    engine.eval("(begin (display 1) (.eval engine \"(display 2)\" inner) (display 3))");
    assertEquals("13", output.toString());
    assertEquals("2", inner.getWriter().toString());
  }

  @Test
  void missingStreamsAreEmpty() throws ScriptException {
    context.setReader(null);
    context.setWriter(null);
    assertEquals(true, engine.eval("(display 1) (eof-object? (read-char))"));
  }

  @Test
  void aFailingStreamIsTheCause() throws IOException {
    IOException full = new IOException("full");
    Writer writer = mock(Writer.class);
    doThrow(full).when(writer).write(anyString());
    context.setWriter(writer);
    assertSame(
        full, assertThrows(ScriptException.class, () -> engine.eval("(display 1)")).getCause());
    Reader closed = new StringReader("1");
    closed.close();
    assertInstanceOf(
        IOException.class,
        assertThrows(ScriptException.class, () -> engine.eval(closed)).getCause());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void theCommandLineIsTheFileNameAndArgv(Way way) throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "main.scm");
    engine.put(ScriptEngine.ARGV, new Object[] {"a", 2});
    assertEquals("(\"main.scm\" \"a\" \"2\")", way.eval(engine, "(command-line)").toString());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void anErrorHasItsFileLineAndColumn(Way way) {
    engine.put(ScriptEngine.FILENAME, "a: b.scm");
    ScriptException error =
        assertThrows(ScriptException.class, () -> way.eval(engine, "1\n  (error \"no: way\")"));
    assertEquals(
        "RuntimeError: no: way in a: b.scm at line number 2 at column number 3",
        error.getMessage());
    assertInstanceOf(EvaluationException.class, error.getCause());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aHostsExceptionIsTheDirectCause(Way way) {
    IOException failure = new IOException("disk");
    Callable<Object> task =
        () -> {
          throw failure;
        };
    engine.put("task", task);
    ScriptException error =
        assertThrows(ScriptException.class, () -> way.eval(engine, "\n(.call task)"));
    assertSame(failure, error.getCause());
    assertEquals(2, error.getLineNumber());
  }

  @Test
  void exitEndsOnlyTheEvaluation() throws ScriptException {
    ScriptException exit =
        assertThrows(ScriptException.class, () -> engine.eval("(define x 1) (exit 3)"));
    assertEquals(3, assertInstanceOf(ExitException.class, exit.getCause()).status());
    assertEquals(1L, engine.eval("x"));
  }

  @Test
  void nullArgumentsAreRefused() {
    assertThrows(NullPointerException.class, () -> engine.eval((String) null));
    assertThrows(NullPointerException.class, () -> engine.eval((Reader) null));
    assertThrows(NullPointerException.class, () -> engine.eval("1", (ScriptContext) null));
    assertThrows(NullPointerException.class, () -> engine.eval("1", (Bindings) null));
    assertThrows(NullPointerException.class, () -> ((Compilable) engine).compile((String) null));
  }

  @Test
  void findsClassesThroughTheContextClassLoader(@TempDir Path directory) throws Exception {
    Path source =
        Files.writeString(
            directory.resolve("Plugin.java"),
            "package plug; public class Plugin { public static int N = 5; }");
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", directory.toString(), source.toString());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      thread.setContextClassLoader(loader);
      assertEquals(5L, engine.eval("plug.Plugin/N"));
      ScriptEngine madeThere = engine.getFactory().getScriptEngine();
      thread.setContextClassLoader(before);
      assertEquals(5L, madeThere.eval("plug.Plugin/N"));
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
