package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.port.BinaryInput;
import dev.lambent.scheme.port.BinaryOutput;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.port.Port;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.port.TextOutput;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Parameter;
import dev.lambent.scheme.value.Fault;
import java.util.Optional;

/** One of the three port parameters. Where it is not bound, it is that port of the console. */
final class CurrentPort extends Parameter {
  static final CurrentPort INPUT = new CurrentPort("current-input-port");
  static final CurrentPort OUTPUT = new CurrentPort("current-output-port");
  static final CurrentPort ERROR = new CurrentPort("current-error-port");

  private CurrentPort(String name) {
    super(name, false);
  }

  @Override
  protected Object unbound(Fiber fiber) {
    Console console = fiber.console;
    return this == INPUT ? console.input() : this == OUTPUT ? console.output() : console.error();
  }

  @Override
  public void check(Object value) {
    if (!(value instanceof Port port && port.isInput() == (this == INPUT))) {
      throw Fault.expected(this == INPUT ? "an input port" : "an output port", value).in(name());
    }
  }

  static TextInput textInput(Fiber fiber, Optional<TextInput> given) {
    return given.isPresent() ? given.get() : INPUT.as(TextInput.class, "a textual", fiber);
  }

  static BinaryInput binaryInput(Fiber fiber, Optional<BinaryInput> given) {
    return given.isPresent() ? given.get() : INPUT.as(BinaryInput.class, "a binary", fiber);
  }

  static TextOutput textOutput(Fiber fiber, Optional<TextOutput> given) {
    return given.isPresent() ? given.get() : OUTPUT.as(TextOutput.class, "a textual", fiber);
  }

  static BinaryOutput binaryOutput(Fiber fiber, Optional<BinaryOutput> given) {
    return given.isPresent() ? given.get() : OUTPUT.as(BinaryOutput.class, "a binary", fiber);
  }

  private <P extends Port> P as(Class<P> type, String kind, Fiber fiber) {
    Object port = value(fiber);
    if (!type.isInstance(port)) {
      throw Fault.expected(kind + " port as " + name(), port);
    }
    return type.cast(port);
  }
}
