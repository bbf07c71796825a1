package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.port.BinaryInput;
import dev.lambent.scheme.port.BytevectorOutput;
import dev.lambent.scheme.port.OutputPort;
import dev.lambent.scheme.port.Port;
import dev.lambent.scheme.port.StringInput;
import dev.lambent.scheme.port.StringOutput;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;

/** Ports (R7RS 6.13.1), apart from files. Those that call procedures are in {@code ports.scm}. */
final class PortBuiltins {
  private PortBuiltins() {}

  /** Returns whether {@code object} is a port. */
  @Builtin("port?")
  static boolean isPort(Object object) {
    return object instanceof Port;
  }

  /** Returns whether {@code object} is an input port. */
  @Builtin("input-port?")
  static boolean isInputPort(Object object) {
    return object instanceof Port port && port.isInput();
  }

  /** Returns whether {@code object} is an output port. */
  @Builtin("output-port?")
  static boolean isOutputPort(Object object) {
    return object instanceof OutputPort;
  }

  /** Returns whether {@code object} is a port of characters. */
  @Builtin("textual-port?")
  static boolean isTextualPort(Object object) {
    return object instanceof Port port && port.isTextual();
  }

  /** Returns whether {@code object} is a port of bytes. */
  @Builtin("binary-port?")
  static boolean isBinaryPort(Object object) {
    return object instanceof Port port && !port.isTextual();
  }

  /** Returns whether {@code port} is an input port that is still open. */
  @Builtin("input-port-open?")
  static boolean isOpenForInput(Port port) {
    return port.isInput() && port.isOpen();
  }

  /** Returns whether {@code port} is an output port that is still open. */
  @Builtin("output-port-open?")
  static boolean isOpenForOutput(Port port) {
    return !port.isInput() && port.isOpen();
  }

  /** Closes {@code port}, if it is open. The standard input, output and error stay open. */
  @Builtin("close-port")
  static void close(Port port) {
    port.close();
  }

  /** Closes an input port, if it is open. */
  @Builtin("close-input-port")
  static void closeInput(Object port) {
    if (!(port instanceof Port input && input.isInput())) {
      throw Fault.expected("an input port", 1, port);
    }
    input.close();
  }

  /** Flushes and closes an output port, if it is open. */
  @Builtin("close-output-port")
  static void closeOutput(OutputPort port) {
    port.close();
  }

  /** Returns a port that reads the characters that {@code string} has now. */
  @Builtin("open-input-string")
  static Port openInputString(Meter meter, SchemeString string) {
    meter.allocate(string.length());
    return new StringInput(string.toString(), 0);
  }

  /** Returns a port that gathers characters for {@code get-output-string}. */
  @Builtin("open-output-string")
  static Port openOutputString() {
    return new StringOutput();
  }

  /** Returns a string of all that has been written to {@code port}. */
  @Builtin("get-output-string")
  static SchemeString getOutputString(Meter meter, StringOutput port) {
    return port.contents(meter);
  }

  /** Returns a port that reads the bytes that {@code bytevector} has now. */
  @Builtin("open-input-bytevector")
  static Port openInputBytevector(Meter meter, byte[] bytevector) {
    meter.allocate(bytevector.length);
    return new BinaryInput(bytevector.clone());
  }

  /** Returns a port that gathers bytes for {@code get-output-bytevector}. */
  @Builtin("open-output-bytevector")
  static Port openOutputBytevector() {
    return new BytevectorOutput();
  }

  /** Returns a bytevector of all that has been written to {@code port}. */
  @Builtin("get-output-bytevector")
  static byte[] getOutputBytevector(Meter meter, BytevectorOutput port) {
    return port.contents(meter);
  }

  @Builtin("%input-port-parameter")
  static Object inputParameter() {
    return CurrentPort.INPUT;
  }

  @Builtin("%output-port-parameter")
  static Object outputParameter() {
    return CurrentPort.OUTPUT;
  }

  @Builtin("%error-port-parameter")
  static Object errorParameter() {
    return CurrentPort.ERROR;
  }
}
