package dev.lambent.scheme.examples.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChatRoomTest {
  private final StringWriter transcript = new StringWriter();

  @Test
  void goodPluginsOutliveBadOnes() throws IOException {
    ChatRoom.run(Path.of("samples/plugins"), new PrintWriter(transcript));
    assertLinesMatch(
        List.of(
            "\\* snoop.scm is removed: .*denied.*",
            "<red> hello",
            "<greeter.scm> Welcome, red. There are 2 of us.",
            "\\* hoarder.scm is removed: .*memory.*",
            "\\* spinner.scm is removed: .*steps.*",
            "<blue> +1 red",
            "<karma.scm> red has 1",
            "<blue> +1 red",
            "<karma.scm> red has 2"),
        transcript.toString().lines().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (define (on-message s t) (say t) (on-message s t))   | say: at most 3 replies
          (define (on-message s t) (say (make-string 201 #\\a))) | say: expected one line
          (define (on-message s t) (say "a\\nb"))              | say: expected one line
          (define (on-message s t) (exit 1))                   | the script exited
          (define (on-massage s t) t)                          | unbound variable on-message
          """)
  void removesAPluginThatMisbehaves(String script, String reason, @TempDir Path directory)
      throws IOException {
    try (ChatRoom room = new ChatRoom(List.of("red"), new PrintWriter(transcript))) {
      room.install(Files.writeString(directory.resolve("bad.scm"), script));
      room.post("red", "one");
      room.post("red", "two");
    }
    List<String> lines = transcript.toString().lines().toList();
    assertEquals(3, lines.size(), lines::toString);
    assertTrue(lines.get(1).startsWith("* bad.scm is removed: " + reason), lines.get(1));
  }
}
