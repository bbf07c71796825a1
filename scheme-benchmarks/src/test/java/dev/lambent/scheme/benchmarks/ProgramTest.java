package dev.lambent.scheme.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.lambent.scheme.Interpreter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramTest {
  @ParameterizedTest
  @MethodSource("dev.lambent.scheme.benchmarks.Program#all")
  void givesItsResultAndItsTime(Program program) {
    StringWriter printed = new StringWriter();
    try (Interpreter scheme = Interpreter.builder().output(printed).build()) {
      scheme.eval(program.forR7rs(program.tiny()));
    }
    Output output = Output.of(printed.toString(), 0);
    assertEquals("result: " + program.tiny().result(), output.line("result"));
    assertInstanceOf(Figure.Value.class, output.figure("microseconds"));
  }
}
