package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The outcome of one run of the command line, in this JVM. */
record Run(int status, String output, String error) {
  static Run of(String... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, String... arguments) {
    return withBytes(input.getBytes(StandardCharsets.UTF_8), arguments);
  }

  static Run withBytes(byte[] input, String... arguments) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Run run = into(output, input, arguments);
    return new Run(run.status, output.toString(StandardCharsets.UTF_8), run.error);
  }

  static Run into(OutputStream output, byte[] input, String... arguments) {
    ByteArrayOutputStream error = new ByteArrayOutputStream();
    try {
      int status =
          Main.run(List.of(arguments), new Streams(new ByteArrayInputStream(input), output, error));
      return new Run(status, "", error.toString(StandardCharsets.UTF_8));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a run that succeeded with this output, and no complaint. */
  static Run printing(String output) {
    return new Run(0, output, "");
  }

  void assertFails(int expectedStatus, String complaint) {
    assertEquals(expectedStatus, status, error);
    assertTrue(error.contains(complaint), error);
    assertFalse(error.contains("\tat "), error);
  }
}
