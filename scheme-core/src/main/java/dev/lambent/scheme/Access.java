package dev.lambent.scheme;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.runtime.Permissions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What scripts may reach outside the interpreter. A denial is an {@link EvaluationException} that
 * says how to allow it. Immutable and thread-safe.
 */
public final class Access {
  /**
   * The default: computation, the host's builtins and libraries, members marked {@link Export}, and
   * reading the records, maps, collections and arrays that the script was handed.
   */
  public static final Access SANDBOX = builder().build();

  /** All that the JVM can do: for scripts that are trusted as much as the host's own code. */
  public static final Access ALL = new Access(Permissions.ALL);

  final Permissions permissions;

  private Access(Permissions permissions) {
    this.permissions = permissions;
  }

  /** Returns a builder that starts from the sandbox. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects grants. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Class<?>> classes = new HashMap<>();
    private final Set<String> packages = new HashSet<>();
    private final List<Path> readable = new ArrayList<>();
    private final List<Path> writable = new ArrayList<>();
    private boolean environment;

    private Builder() {}

    /**
     * Lets scripts find these classes by name and use their public members, inherited ones
     * included, on any instance. A script gains all that those members can do. Granting a class
     * grants its arrays, but not its nested classes, nor the types that its methods return.
     */
    public Builder allowClass(Class<?>... types) {
      for (Class<?> type : types) {
        classes.put(type.getName(), type);
      }
      return this;
    }

    /**
     * Grants each class of these packages, but not of the packages below them. It leaves out
     * Lambent itself, and the JDK's ways to reflection, class loading, threads and processes.
     */
    public Builder allowPackage(String... names) {
      for (String name : names) {
        if (name.isEmpty() || name.endsWith("*") || name.endsWith(".")) {
          throw new IllegalArgumentException(
              "expected a package such as java.time, got \"" + name + "\"");
        }
        packages.add(name);
      }
      return this;
    }

    /**
     * Lets scripts read the files in and below a directory. Neither {@code ..} nor a symbolic link
     * leads out of it.
     *
     * @throws IllegalArgumentException if there is no such directory
     */
    public Builder allowRead(Path directory) {
      readable.add(real(directory));
      return this;
    }

    /**
     * Lets scripts read, create, change and delete the files in and below a directory.
     *
     * @throws IllegalArgumentException if there is no such directory
     */
    public Builder allowWrite(Path directory) {
      writable.add(real(directory));
      return allowRead(directory);
    }

    /** Lets scripts read the environment variables of the process. */
    public Builder allowEnvironment() {
      environment = true;
      return this;
    }

    /** Returns the access that has been granted so far. */
    public Access build() {
      return new Access(new Grants(classes, packages, readable, writable, environment));
    }

    private static Path real(Path directory) {
      if (!Files.isDirectory(directory)) {
        throw new IllegalArgumentException(directory + " is not a directory");
      }
      try {
        return directory.toRealPath();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
