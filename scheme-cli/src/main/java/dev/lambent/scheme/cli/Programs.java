package dev.lambent.scheme.cli;

import dev.lambent.scheme.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the program that a user has named. */
final class Programs {
  /** The file name that stands for standard input. */
  static final String STANDARD_INPUT = "-";

  private Programs() {}

  /** Returns the text of an {@code -e}. */
  static Source expression(String text) {
    return Source.of("<-e>", text);
  }

  /** Returns the text of a file. With no encoding, it is UTF-8 or UTF-16. */
  static Source read(String file, @Nullable Charset encoding, InputStream standardInput) {
    try {
      if (file.equals(STANDARD_INPUT)) {
        return encoding == null
            ? Source.of("<stdin>", standardInput)
            : Source.of("<stdin>", standardInput, encoding);
      }
      return encoding == null ? Source.of(path(file)) : Source.of(path(file), encoding);
    } catch (UncheckedIOException e) {
      throw new UsageException("cannot read " + file + ": " + reason(e.getCause()));
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "cannot use the file name "
              + name
              + "; if it is not ASCII, choose a UTF-8 locale, as with LC_ALL=C.UTF-8");
    }
  }

  private static String reason(@Nullable IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException failure
            ? failure.getReason()
            : cause == null ? null : cause.getMessage();
    return reason == null ? "input failed" : reason.toLowerCase(Locale.ROOT);
  }
}
