package dev.lambent.scheme.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

final class LibraryReferenceTest {
  private static final Path PAGE = Path.of("../docs/libraries.md");

  @Test
  void thePageIsUpToDate() throws IOException {
    String current = new LibraryReference().text();
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(PAGE, current);
    }
    assertTrue(
        Files.readString(PAGE).replace("\r\n", "\n").equals(current),
        "docs/libraries.md is stale. Regenerate it with: mvn -pl scheme-core -am test"
            + " -Dtest=LibraryReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate");
  }
}
