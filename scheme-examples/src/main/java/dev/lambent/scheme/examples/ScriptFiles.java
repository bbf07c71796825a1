package dev.lambent.scheme.examples;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the scripts of a directory. */
public final class ScriptFiles {
  private ScriptFiles() {}

  /** Returns the {@code .scm} files in the order of their names, without editors' hidden files. */
  public static List<Path> in(Path directory) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory, "[!.]*.scm")) {
      entries.forEach(files::add);
    }
    Collections.sort(files);
    return files;
  }
}
