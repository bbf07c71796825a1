package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.library.StandardLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Holds the exported API to the listings in {@code api/}. Each line there stands alone, so that a
 * difference says in full what was added or taken away.
 */
class ExportedApiTest {
  private static final String UPDATE =
      "mvn -q -pl scheme-jsr223 -am test -Dtest=ExportedApiTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";

  @Test
  void javaApiIsAsListed() throws Exception {
    Set<String> lines = new TreeSet<>(JavaApi.ofModuleWith(Interpreter.class));
    lines.addAll(JavaApi.ofModuleWith(SchemeEngineFactory.class));
    assertListed("java.txt", lines);
  }

  @Test
  void schemeApiIsAsListed() throws IOException {
    StandardLibrary standard = StandardLibrary.INSTANCE;
    Set<String> lines = new TreeSet<>();
    for (String library : standard.libraryNames()) {
      for (Symbol name : standard.exports(library).keySet()) {
        lines.add(library + " " + name.name());
      }
    }
    standard.defaults.boundNames().forEach(name -> lines.add("default " + name));
    assertListed("scheme.txt", lines);
  }

  private static void assertListed(String name, Set<String> exported) throws IOException {
    Path listing = Path.of("..", "api", name);
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(listing, String.join("\n", exported) + "\n");
    }
    Set<String> listed = new TreeSet<>(Files.readAllLines(listing));
    assertTrue(
        listed.equals(exported),
        () ->
            "The exported API differs from api/"
                + name
                + only(listed, exported, "removed or changed, which breaks users")
                + only(exported, listed, "added, to be kept for good")
                + "\nIf that is meant, update the listing with: "
                + UPDATE);
  }

  private static String only(Set<String> lines, Set<String> others, String label) {
    return lines.stream()
        .filter(line -> !others.contains(line))
        .map(line -> "\n  " + label + ": " + line)
        .collect(Collectors.joining());
  }
}
