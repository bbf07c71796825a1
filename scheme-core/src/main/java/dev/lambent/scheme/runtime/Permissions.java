package dev.lambent.scheme.runtime;

import java.nio.file.Path;

/**
 * What a script may reach outside itself. A check throws a {@code Fault} that says how to allow it.
 */
public interface Permissions {
  /** Returns the path to open for reading, or for asking whether it exists. */
  Path checkRead(Path file);

  /** Returns the path to create, change or delete. */
  Path checkWrite(Path file);

  /** Checks that the script may see the process's environment variables. */
  void checkEnvironment();
}
