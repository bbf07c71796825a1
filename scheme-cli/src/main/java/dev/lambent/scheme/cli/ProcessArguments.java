package dev.lambent.scheme.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Mends the arguments of the process. In the C locale, which is that of most containers, the JVM
 * replaces each byte that is not ASCII. Linux still has the bytes, and they are taken for UTF-8.
 */
final class ProcessArguments {
  private static final char REPLACEMENT = '\uFFFD';

  private ProcessArguments() {}

  static List<String> recover(String[] decoded) {
    List<String> given = List.of(decoded);
    if (String.join("", given).indexOf(REPLACEMENT) < 0) {
      return given;
    }
    try {
      String all = Files.readString(Path.of("/proc/self/cmdline"));
      // Each argument ends in a zero byte, and those of the JVM come first.
      List<String> parts = List.of(all.split("\0", -1));
      int end = parts.size() - 1;
      List<String> own = parts.subList(Math.max(0, end - given.size()), end);
      return asciiOf(own).equals(asciiOf(given)) ? own : given;
    } catch (IOException notLinuxOrNotUtf8) {
      return given;
    }
  }

  private static List<String> asciiOf(List<String> texts) {
    return texts.stream().map(text -> text.replaceAll("\\P{ASCII}", "")).toList();
  }
}
