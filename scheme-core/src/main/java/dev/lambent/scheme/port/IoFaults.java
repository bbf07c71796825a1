package dev.lambent.scheme.port;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words a failure of input or output for the author of a script. */
public final class IoFaults {
  private static final int LONGEST_NAME = 1000;

  private IoFaults() {}

  /** Returns a file error such as "cannot open a.txt: no such file or directory". */
  public static Fault cannot(String verb, String name, IOException cause) {
    boolean plain = !name.isEmpty() && name.length() <= LONGEST_NAME && name.indexOf(0) < 0;
    String shown = plain ? name : Printer.brief(SchemeString.of(name));
    return Fault.of(Fault.Kind.FILE, "cannot " + verb + " " + shown + ": " + reason(cause), cause);
  }

  /** Returns the error for a failure that comes when no script is left to handle it. */
  static EvaluationException forHost(Fault fault) {
    return new EvaluationException(fault.getMessage(), fault, fault.getCause());
  }

  /** Returns why an operation failed, with no Java class name and no path. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof NotDirectoryException) {
      return "not a directory";
    } else if (cause instanceof DirectoryNotEmptyException) {
      return "the directory is not empty";
    } else if (cause instanceof CharacterCodingException) {
      return "the text is not valid in its encoding";
    }
    String reason = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "input or output failed";
    }
    boolean sentence = reason.length() > 1 && Character.isLowerCase(reason.charAt(1));
    return sentence ? Character.toLowerCase(reason.charAt(0)) + reason.substring(1) : reason;
  }
}
