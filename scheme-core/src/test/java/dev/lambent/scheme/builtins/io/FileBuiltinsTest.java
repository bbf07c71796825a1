package dev.lambent.scheme.builtins.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** File ports, in a temporary folder that the permissions put every name into. */
final class FileBuiltinsTest {
  private final Engine engine = new Engine();
  private boolean allowed = true;

  @TempDir Path folder;

  @BeforeEach
  void confineToTheFolder() {
    engine.permissions =
        new Permissions() {
          @Override
          public Path checkRead(Path file) {
            checkEnvironment();
            return folder.resolve(file);
          }

          @Override
          public Path checkWrite(Path file) {
            return checkRead(file);
          }

          @Override
          public void checkEnvironment() {
            if (!allowed) {
              throw Fault.of("denied");
            }
          }
        };
    eval("(import (lambent io))");
  }

  private String eval(String code) {
    return Printer.write(engine.eval(new SourceText("t", code, null)));
  }

  private String fileError(String code) {
    assertEquals("#t", eval("(guard (e (#t (file-error? e))) " + code + " #f)"), code);
    return assertThrows(EvaluationException.class, () -> eval(code)).reason();
  }

  @Test
  void textIsUtf8AcrossEveryBufferBoundary() throws IOException {
    eval("(define text (apply string-append (make-list 9000 \"aé€𝄞\\n\")))");
    eval("(with-output-to-file \"a\" (lambda () (display text)))");
    eval(
        """
        (call-with-output-file "b"
          (lambda (out)
            (with-input-from-file "a"
              (lambda () (do ((c (read-char) (read-char))) ((eof-object? c)) (write-char c out))))))""");
    assertEquals("aé€𝄞\n".repeat(9000), Files.readString(folder.resolve("b")));
    assertEquals("#t", eval("(string=? text (file->string \"b\"))"));
  }

  @Test
  void bytesPassUnchanged() throws IOException {
    byte[] bytes = new byte[50_000];
    new Random(1).nextBytes(bytes);
    Files.write(folder.resolve("a"), bytes);
    eval(
        """
        (let ((in (open-binary-input-file "a")) (out (open-binary-output-file "b")))
          (write-u8 (read-u8 in) out)
          (write-bytevector (read-bytevector 20000 in) out)
          (write-bytevector (read-bytevector 99999 in) out)
          (close-port in)
          (close-port out))
        (bytevector->file (file->bytevector "b") "c")""");
    assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("c")));
  }

  @Test
  void aFileIsReplacedTestedAndDeleted() {
    eval("(string->file \"long text\" \"a\") (string->file \"\" \"a\")");
    assertEquals(
        "(#t \"\" #u8())",
        eval("(list (file-exists? \"a\") (file->string \"a\") (file->bytevector \"a\"))"));
    assertEquals(
        "(#f #f #f)", eval("(delete-file \"a\") (map file-exists? '(\"a\" \"\" \"\\x0;\"))"));
  }

  @Test
  void aByteOrderMarkIsSkipped() throws IOException {
    Files.writeString(folder.resolve("a"), "\uFEFFx");
    assertEquals("\"x\"", eval("(call-with-input-file \"a\" read-line)"));
  }

  @Test
  void aPortLeftOpenLosesNothingAndClosesWithTheInterpreter() throws IOException {
    eval("(define port (open-output-file \"a\")) (write 1 port)");
    assertEquals("1", Files.readString(folder.resolve("a")));
    assertThrows(ExitException.class, () -> eval("(write 2 port) (emergency-exit)"));
    assertEquals("12", Files.readString(folder.resolve("a")));
    engine.closeFiles();
    assertEquals("#f", eval("(output-port-open? port)"));
  }

  @Test
  void failuresAreFileErrorsInPlainWords() throws IOException {
    Files.createDirectory(folder.resolve("d"));
    assertEquals(
        "open-input-file: cannot open x: no such file or directory",
        fileError("(open-input-file \"x\")"));
    assertEquals(
        "call-with-output-file: cannot open x/y: no such file or directory",
        fileError("(call-with-output-file \"x/y\" list)"));
    assertEquals("file->string: cannot open d: is a directory", fileError("(file->string \"d\")"));
    assertEquals(
        "delete-file: cannot delete \"\": no such file or directory",
        fileError("(delete-file \"\")"));
    assertTrue(
        fileError("(open-output-file \"\\x0;\")").endsWith("not a valid file name on this system"));
  }

  @Test
  void textBeforeAnInvalidByteCanBeRead() throws IOException {
    Files.write(folder.resolve("a"), "one\ncafé\n".getBytes(StandardCharsets.ISO_8859_1));
    assertEquals("\"one\"", eval("(define port (open-input-file \"a\")) (read-line port)"));
    assertEquals(
        "read-line: cannot read a: expected UTF-8 text, got the byte 0xE9 on line 2",
        fileError("(read-line port)"));
    Files.write(folder.resolve("b"), new byte[] {'a', (byte) 0xC3});
    assertTrue(fileError("(file->string \"b\")").endsWith("0xC3 on line 1"));
    engine.closeFiles();
  }

  @Test
  void everyWayOutAsksFirst() {
    allowed = false;
    for (String call :
        List.of(
            "open-input-file \"a\"",
            "open-output-file \"a\"",
            "open-binary-input-file \"a\"",
            "open-binary-output-file \"a\"",
            "call-with-input-file \"a\" list",
            "call-with-output-file \"a\" list",
            "with-input-from-file \"a\" list",
            "with-output-to-file \"a\" list",
            "file-exists? \"a\"",
            "delete-file \"a\"",
            "file->string \"a\"",
            "file->bytevector \"a\"",
            "string->file \"\" \"a\"",
            "bytevector->file #u8() \"a\"",
            "get-environment-variable \"a\"",
            "get-environment-variables")) {
      EvaluationException error =
          assertThrows(EvaluationException.class, () -> eval("(" + call + ")"));
      assertEquals(call.split(" ", 2)[0] + ": denied", error.reason());
    }
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void filesCountAgainstTheOutputLimit() throws IOException {
    engine.quota = new Quota(Quota.UNLIMITED, Quota.UNLIMITED, Quota.UNLIMITED, 10_000, 10);
    String code =
        "(display \"four\") (define p (open-binary-output-file \"a\")) (do () (#f) (write-u8 0 p))";
    assertEquals(
        LimitException.Limit.OUTPUT, assertThrows(LimitException.class, () -> eval(code)).limit());
    assertEquals(6, Files.size(folder.resolve("a")));
    engine.closeFiles();
  }
}
