package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.error.LimitException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class FactoryTest {
  private final ScriptEngineFactory factory = new SchemeEngineFactory();

  @Test
  void aManagerFindsItByEachNameExtensionAndType() {
    ScriptEngineManager manager = new ScriptEngineManager();
    assertEquals(List.of("scheme", "Scheme", "lambent", "r7rs"), factory.getNames());
    assertEquals(List.of("scm", "ss", "sld"), factory.getExtensions());
    Stream.of(
            factory.getNames().stream().map(manager::getEngineByName),
            factory.getExtensions().stream().map(manager::getEngineByExtension),
            factory.getMimeTypes().stream().map(manager::getEngineByMimeType))
        .flatMap(engines -> engines)
        .forEach(engine -> assertInstanceOf(SchemeEngineFactory.class, engine.getFactory()));
  }

  @Test
  void parametersAgreeWithTheMethods() {
    assertEquals(factory.getEngineName(), factory.getParameter(ScriptEngine.ENGINE));
    assertEquals(factory.getEngineVersion(), factory.getParameter(ScriptEngine.ENGINE_VERSION));
    assertEquals(factory.getLanguageName(), factory.getParameter(ScriptEngine.LANGUAGE));
    assertEquals(factory.getLanguageVersion(), factory.getParameter(ScriptEngine.LANGUAGE_VERSION));
    assertEquals("scheme", factory.getParameter(ScriptEngine.NAME));
    assertEquals("MULTITHREADED", factory.getParameter("THREADING"));
    assertNull(factory.getParameter("other"));
    assertTrue(factory.getEngineVersion().matches("\\d+\\.\\d+\\.\\d+\\S*"));
  }

  @Test
  void refusesNullAndChanges() {
    assertThrows(NullPointerException.class, () -> factory.getParameter(null));
    assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax(null, "m"));
    assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax("o", null));
    assertThrows(
        NullPointerException.class, () -> factory.getMethodCallSyntax("o", "m", "a", null));
    assertThrows(
        NullPointerException.class, () -> factory.getMethodCallSyntax("o", "m", (String[]) null));
    assertThrows(NullPointerException.class, () -> factory.getProgram("1", null));
    assertThrows(NullPointerException.class, () -> factory.getProgram((String[]) null));
    for (List<String> list :
        List.of(factory.getNames(), factory.getExtensions(), factory.getMimeTypes())) {
      assertThrows(UnsupportedOperationException.class, () -> list.add("more"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "plain", "\") (exit) (\"", "back\\slash\\", "a\r\nb\t\0", "λ😀“ ”;|"})
  void anOutputStatementShowsExactlyItsText(String text) throws ScriptException {
    ScriptEngine engine = factory.getScriptEngine();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.eval(factory.getOutputStatement(text));
    assertEquals(text, output.toString());
  }

  @Test
  void aProgramOfMethodCallsRuns() throws ScriptException {
    ScriptEngine engine = factory.getScriptEngine();
    engine.put("my list", new ArrayList<String>());
    engine.put("1", "one");
    String program =
        factory.getProgram(
            factory.getMethodCallSyntax("my list", "add", "1") + " ; a comment",
            factory.getMethodCallSyntax("my list", "toString"));
    assertEquals("[one]", engine.eval(program));
    assertEquals("(.put map k v)", factory.getMethodCallSyntax("map", "put", "k", "v"));
    assertNull(engine.eval(factory.getProgram()));
  }

  @Test
  void enginesShareNothing() throws ScriptException {
    factory.getScriptEngine().eval("(define car cdr)");
    assertEquals(1L, factory.getScriptEngine().eval("(car '(1 2))"));
  }

  @Test
  void aBuilderGivesItsBuiltinsAccessLimitsAndOutput() throws ScriptException {
    StringWriter output = new StringWriter();
    Interpreter.Builder builder =
        Interpreter.builder()
            .builtin("answer", 0, args -> 42)
            .output(output)
            .limits(Limits.defaults().withMaxSteps(10_000));
    ScriptEngine engine = new SchemeEngineFactory(builder).getScriptEngine();
    engine.eval("(display (answer))");
    assertEquals("42", output.toString());
    for (String denied : List.of("(System/getProperty \"user.dir\")", "(read-line)")) {
      String message = assertThrows(ScriptException.class, () -> engine.eval(denied)).getMessage();
      assertTrue(message.contains("denied"), message);
    }
    ScriptException stopped =
        assertThrows(ScriptException.class, () -> engine.eval("(let l () (l))"));
    assertInstanceOf(LimitException.class, stopped.getCause());
  }

  @Test
  void aClosedEngineRefusesToEvaluate() throws Exception {
    ScriptEngine engine = factory.getScriptEngine();
    CompiledScript script = ((Compilable) engine).compile("1");
    ((AutoCloseable) engine).close();
    ((AutoCloseable) engine).close();
    assertThrows(IllegalStateException.class, () -> engine.eval("1"));
    assertThrows(IllegalStateException.class, script::eval);
  }
}
