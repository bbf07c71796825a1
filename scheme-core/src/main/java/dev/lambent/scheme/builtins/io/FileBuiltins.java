package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.port.BinaryFileOutput;
import dev.lambent.scheme.port.BinaryInput;
import dev.lambent.scheme.port.BinaryOutput;
import dev.lambent.scheme.port.IoFaults;
import dev.lambent.scheme.port.Port;
import dev.lambent.scheme.port.TextFileInput;
import dev.lambent.scheme.port.TextFileOutput;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.port.TextOutput;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Files (R7RS 6.13.1 and 6.14). Each use of one asks the interpreter's permissions first. */
final class FileBuiltins {
  private FileBuiltins() {}

  /** Returns a port that reads {@code file} as UTF-8. A byte that is not valid is a file error. */
  @Builtin("open-input-file")
  static Port openInput(Fiber fiber, String file) {
    return register(fiber, new TextFileInput(file, inputStream(fiber, file)));
  }

  /** Returns a port that reads the bytes of {@code file}. */
  @Builtin("open-binary-input-file")
  static Port openBinaryInput(Fiber fiber, String file) {
    return register(fiber, new BinaryInput(file, inputStream(fiber, file)));
  }

  /** Creates or empties {@code file}, and returns a port that writes it as UTF-8. */
  @Builtin("open-output-file")
  static Port openOutput(Fiber fiber, String file) {
    return register(fiber, new TextFileOutput(file, outputStream(fiber, file)));
  }

  /** Creates or empties {@code file}, and returns a port that writes bytes to it. */
  @Builtin("open-binary-output-file")
  static Port openBinaryOutput(Fiber fiber, String file) {
    return register(fiber, new BinaryFileOutput(file, outputStream(fiber, file)));
  }

  /** Opens a textual port for a procedure that is written in Scheme, and complains in its name. */
  @Builtin("%open-file")
  static Port openFor(Fiber fiber, Symbol who, Object file, boolean output) {
    try {
      String name = Coercions.toText(file, 1);
      return output ? openOutput(fiber, name) : openInput(fiber, name);
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }

  /** Returns whether {@code file} exists. */
  @Builtin("file-exists?")
  static boolean exists(Fiber fiber, String file) {
    try {
      return Files.exists(fiber.context.permissions.checkRead(path(file)));
    } catch (IOException notAName) {
      return false;
    }
  }

  /** Deletes {@code file}. It is a file error if there is none. */
  @Builtin("delete-file")
  static void delete(Fiber fiber, String file) {
    try {
      Files.delete(fiber.context.permissions.checkWrite(path(file)));
    } catch (IOException e) {
      throw IoFaults.cannot("delete", file, e);
    }
  }

  /** Returns all the text of {@code file}, which is UTF-8. */
  @Builtin("file->string")
  static Object readText(Fiber fiber, String file) {
    try (TextInput port = new TextFileInput(file, inputStream(fiber, file))) {
      Object text = port.readString(fiber, Long.MAX_VALUE);
      return text == Special.EOF ? SchemeString.of("") : text;
    }
  }

  /** Returns all the bytes of {@code file}. */
  @Builtin("file->bytevector")
  static byte[] readBytes(Fiber fiber, String file) {
    try (BinaryInput port = new BinaryInput(file, inputStream(fiber, file))) {
      return port.read(fiber, Long.MAX_VALUE);
    }
  }

  /** Makes {@code string}, as UTF-8, the whole of {@code file}. */
  @Builtin("string->file")
  static void writeText(Fiber fiber, String string, String file) {
    try (TextOutput port = new TextFileOutput(file, outputStream(fiber, file))) {
      port.write(fiber, string);
    }
  }

  /** Makes {@code bytevector} the whole of {@code file}. */
  @Builtin("bytevector->file")
  static void writeBytes(Fiber fiber, byte[] bytevector, String file) {
    try (BinaryOutput port = new BinaryFileOutput(file, outputStream(fiber, file))) {
      port.write(fiber, bytevector, 0, bytevector.length);
    }
  }

  private static InputStream inputStream(Fiber fiber, String file) {
    try {
      Path allowed = fiber.context.permissions.checkRead(path(file));
      // Some systems open a directory, and fail only when it is read.
      if (Files.isDirectory(allowed)) {
        throw new FileSystemException(file, null, "is a directory");
      }
      return Files.newInputStream(allowed);
    } catch (IOException e) {
      throw IoFaults.cannot("open", file, e);
    }
  }

  private static OutputStream outputStream(Fiber fiber, String file) {
    try {
      return Files.newOutputStream(fiber.context.permissions.checkWrite(path(file)));
    } catch (IOException e) {
      throw IoFaults.cannot("open", file, e);
    }
  }

  private static Path path(String file) throws IOException {
    if (file.isEmpty()) {
      // To Java this is the working directory.
      throw new NoSuchFileException(file);
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new IOException("not a valid file name on this system");
    }
  }

  private static Port register(Fiber fiber, Port port) {
    fiber.context.openFiles().add(port);
    return port;
  }
}
