package dev.lambent.scheme.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Meter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source as people save it. */
final class SourceFilesTest {
  private static final String PROGRAM =
      "#!/usr/bin/env scheme\n; é\n(a \"𝄞\nb\\\n  c\") ; d\n  (e f)\n";
  private static final String MEANING = "[(a \"𝄞\\nbc\"), (e f)] at [t.scm:3:1, t.scm:6:3]";

  private static String meaning(SourceText text) {
    return SourceReader.readData(text, false, Meter.NONE)
        + " at "
        + SourceReader.readAll(text, false, Meter.NONE).stream()
            .map(f -> f.span.location())
            .toList();
  }

  private static SourceText decode(byte[] bytes) {
    return SourceFiles.read("t.scm", bytes, null, null);
  }

  @Test
  void everyUsualEncodingAndLineEndMeansTheSame() {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = PROGRAM.replace("\n", lineEnd);
      assertEquals(MEANING, meaning(decode(text.getBytes(UTF_8))));
      assertEquals(MEANING, meaning(new SourceText("t.scm", "\uFEFF" + text, null)));
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        assertEquals(MEANING, meaning(decode(("\uFEFF" + text).getBytes(charset))), charset.name());
      }
    }
  }

  @Test
  void formFeedsAndNoBreakSpacesAreWhiteSpace() {
    String text = PROGRAM.replace("  (e f)", "\f\u00A0(e\u00A0f)");
    assertEquals(MEANING, meaning(decode(text.getBytes(UTF_8))));
  }

  @Test
  void anInvalidByteGetsItsLineAndAdvice(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("old.scm"), "1\r\n\"café\"".getBytes(ISO_8859_1));
    SyntaxException error = assertThrows(SyntaxException.class, () -> SourceFiles.read(file, null));
    assertEquals(
        List.of(file.toString(), 2, 5), List.of(error.sourceName(), error.line(), error.column()));
    assertEquals(
        "expected UTF-8 text, got the byte 0xE9; save the file as UTF-8, or name its encoding with"
            + " --encoding or Source.of(path, charset)",
        error.reason());
    assertEquals("1\r\n\"café\"", SourceFiles.read(file, ISO_8859_1).text());
  }

  @Test
  void aMarkWinsOverANamedEncoding() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] bytes = ("\uFEFF" + PROGRAM).getBytes(charset);
      assertEquals(MEANING, meaning(SourceFiles.read("t.scm", bytes, ISO_8859_1, null)));
    }
  }

  @Test
  void aCutOffCharacterIsAnError() {
    assertThrows(SyntaxException.class, () -> decode(new byte[] {'a', (byte) 0xC3}));
    assertThrows(SyntaxException.class, () -> decode(new byte[] {-1, -2, 'a'}));
  }

  @Test
  void utf16WithNoMarkIsNamed() {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      byte[] bytes = PROGRAM.getBytes(charset);
      String reason = assertThrows(SyntaxException.class, () -> decode(bytes)).reason();
      assertTrue(
          reason.startsWith("this looks like " + charset + " with no byte-order mark"), reason);
      assertEquals(MEANING, meaning(SourceFiles.read("t.scm", bytes, charset, null)));
    }
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int start, int length) {
            return length;
          }
        };
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> SourceFiles.read("t.scm", endless, null, null));
    assertTrue(error.reason().contains("limit of 16 MB"));
  }
}
