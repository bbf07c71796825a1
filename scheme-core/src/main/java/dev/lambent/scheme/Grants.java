package dev.lambent.scheme;

import dev.lambent.scheme.interop.Escapes;
import dev.lambent.scheme.runtime.Permissions;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The permissions of the sandbox, with whatever a host has added to them. */
final class Grants extends Permissions {
  private final Map<String, Class<?>> classes;
  private final Set<String> packages;
  private final List<Path> readable;
  private final List<Path> writable;
  private final boolean environment;

  Grants(
      Map<String, Class<?>> classes,
      Set<String> packages,
      List<Path> readable,
      List<Path> writable,
      boolean environment) {
    this.classes = Map.copyOf(classes);
    this.packages = Set.copyOf(packages);
    this.readable = List.copyOf(readable);
    this.writable = List.copyOf(writable);
    this.environment = environment;
  }

  @Override
  public Path checkRead(Path file) {
    Path real = readable.isEmpty() ? null : resolve(file.toAbsolutePath().normalize());
    return real != null && isWithin(real, readable) ? real : super.checkRead(file);
  }

  /** The last name is left unresolved, so that deleting a link deletes the link. */
  @Override
  public Path checkWrite(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    Path directory = parent == null || writable.isEmpty() ? null : resolve(parent);
    return directory != null
            && isWithin(directory, writable)
            && isWithin(resolve(absolute), writable)
        ? directory.resolve(absolute.getFileName())
        : super.checkWrite(file);
  }

  /** Follows each link in a path whose end need not exist. Returns null if one leads nowhere. */
  private static @Nullable Path resolve(Path absolute) {
    Path existing = absolute;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing == null ? null : existing.toRealPath().resolve(existing.relativize(absolute));
    } catch (IOException unresolved) {
      return null;
    }
  }

  private static boolean isWithin(@Nullable Path real, List<Path> directories) {
    return real != null && directories.stream().anyMatch(real::startsWith);
  }

  @Override
  public void checkEnvironment() {
    if (!environment) {
      super.checkEnvironment();
    }
  }

  @Override
  public boolean grants(Class<?> type) {
    if (classes.get(type.getName()) == type) {
      return true;
    } else if (type.isArray()) {
      return grants(type.getComponentType());
    }
    return !type.isPrimitive()
        && packages.contains(type.getPackageName())
        && !Escapes.through(type);
  }

  @Override
  public boolean isExported(AnnotatedElement element) {
    return element.getDeclaredAnnotation(Export.class) != null;
  }

  @Override
  public @Nullable Class<?> findClass(String name, @Nullable ClassLoader loader) {
    Class<?> type = classes.get(name);
    if (type == null && packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
      type = load(name, loader);
    }
    return type != null && grants(type) ? type : null;
  }
}
