package dev.lambent.scheme.library;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.reader.SourceFiles;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that {@code import}, {@code include} and {@code load} name.
 *
 * <p>What is really under a folder of the library path may always be read; any other file needs
 * permission, which is asked before the script can learn whether the file exists. Of the class
 * path, a script reaches only libraries and what they include.
 */
public final class SourceFinder {
  private static final String CLASS_PATH = "classpath:";

  private final List<Path> libraryPath;
  private final ClassLoader classLoader;
  private final Permissions permissions;

  public SourceFinder(List<Path> libraryPath, ClassLoader classLoader, Permissions permissions) {
    this.libraryPath = libraryPath;
    this.classLoader = classLoader;
    this.permissions = permissions;
  }

  boolean hasLibrary(LibraryName name) {
    String file = name.file();
    return file != null && (onLibraryPath(file) != null || classLoader.getResource(file) != null);
  }

  /** Returns the file of a library, or null if there is none. */
  @Nullable SourceText library(LibraryName name) {
    String file = name.file();
    if (file == null) {
      return null;
    }
    Path found = onLibraryPath(file);
    return found != null ? read(found, found, null) : resource(file);
  }

  /**
   * Returns the file that {@code name} means: beside {@code includer}, or with none in the working
   * directory, or else on the library path.
   *
   * @throws Fault if there is none, or it may not be read
   */
  public SourceText file(String name, @Nullable SourceText includer) {
    Path beside;
    try {
      Path neighbour = includer == null ? null : includer.file();
      beside = neighbour == null ? Path.of(name) : neighbour.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw Fault.of(
          Fault.Kind.FILE, Printer.brief(SchemeString.of(name)) + " is not a file name", null);
    }
    Charset encoding = includer == null ? null : includer.encoding();
    SourceText resource = includer == null ? null : resourceBeside(includer, name);
    if (resource != null) {
      return resource;
    } else if (isOnLibraryPath(beside)) {
      return read(beside, beside, encoding);
    }
    Path onPath = onLibraryPath(name);
    try {
      Path allowed = permissions.checkRead(beside);
      if (onPath == null || Files.isRegularFile(allowed)) {
        return read(allowed, beside, encoding);
      }
    } catch (Fault | EvaluationException denial) {
      if (onPath == null) {
        throw denial;
      }
    }
    return read(onPath, onPath, encoding);
  }

  private @Nullable Path onLibraryPath(String name) {
    for (Path folder : libraryPath) {
      try {
        Path file = folder.resolve(name);
        if (isOnLibraryPath(file)) {
          return file;
        }
      } catch (InvalidPathException e) {
        return null;
      }
    }
    return null;
  }

  /**
   * Returns whether {@code file} exists and, with its links followed, is under the library path.
   */
  private boolean isOnLibraryPath(Path file) {
    Path real = Files.isRegularFile(file) ? realPath(file) : null;
    for (Path folder : libraryPath) {
      Path realFolder = real == null ? null : realPath(folder);
      if (real != null && realFolder != null && real.startsWith(realFolder)) {
        return true;
      }
    }
    return false;
  }

  static boolean isSameFile(SourceText one, SourceText other) {
    Path file = one.file();
    Path otherFile = other.file();
    return (file == null || otherFile == null)
        ? one.name().equals(other.name())
        : Objects.equals(realPath(file), realPath(otherFile));
  }

  private static @Nullable Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return null;
    }
  }

  private static SourceText read(Path file, Path shown, @Nullable Charset encoding) {
    try (InputStream in = Files.newInputStream(file)) {
      return SourceFiles.read(shown.toString(), in, encoding, shown);
    } catch (IOException e) {
      String why =
          e instanceof NoSuchFileException
              ? "there is no such file, here or on the library path"
              : Files.isDirectory(file) ? "it is a folder" : e.toString();
      throw Fault.of(Fault.Kind.FILE, "cannot read " + shown + ": " + why, null);
    }
  }

  private @Nullable SourceText resourceBeside(SourceText includer, String name) {
    if (includer.file() != null || !includer.name().startsWith(CLASS_PATH)) {
      return null;
    }
    Path resource =
        Path.of(includer.name().substring(CLASS_PATH.length())).resolveSibling(name).normalize();
    return resource.isAbsolute() || resource.startsWith("..")
        ? null
        : resource(resource.toString().replace('\\', '/'));
  }

  private @Nullable SourceText resource(String name) {
    try (InputStream in = classLoader.getResourceAsStream(name)) {
      return in == null ? null : SourceFiles.read(CLASS_PATH + name, in, null, null);
    } catch (IOException e) {
      throw Fault.of(Fault.Kind.FILE, "cannot read " + CLASS_PATH + name + ": " + e, null);
    }
  }
}
