package dev.lambent.scheme.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.Environment;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.expander.SharedDefinition;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

final class StandardLibraryTest {
  private static final StandardLibrary STANDARD = StandardLibrary.INSTANCE;

  private final LibraryIndex index = new LibraryIndex("index.tsv");
  private final LibraryIndex reference = new LibraryIndex("reference.tsv");

  /** Returns the standard name of everything that a library exports or a script sees by default. */
  private Set<String> exported() {
    Set<String> names = new TreeSet<>();
    for (String key : Stream.concat(index.keys("(").stream(), index.keys("'").stream()).toList()) {
      for (String export : index.find(key)) {
        names.add(export.substring(export.indexOf(' ') + 1));
      }
    }
    return names;
  }

  private List<String> definedInScheme(String kind) {
    return index.keys("").stream()
        .filter(name -> !name.startsWith("'") && index.find(name)[0].equals(kind))
        .toList();
  }

  @Test
  void everyExportIsDefined() {
    assertEquals(
        List.of(),
        exported().stream().filter(name -> STANDARD.find(Symbol.of(name)) == null).toList());
  }

  @Test
  void everyExportIsDescribed() {
    assertEquals(
        List.of(),
        exported().stream()
            .filter(name -> reference.find(name) == null || reference.find(name)[1].isBlank())
            .toList());
  }

  @Test
  void everyVariableHasAValueEvenWithAnInterruptPending() {
    Thread.currentThread().interrupt();
    try {
      for (String name : index.keys("")) {
        if (STANDARD.find(Symbol.of(name)) instanceof Global variable) {
          assertNotNull(variable.cell.get(), name);
        }
      }
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void everyMacroIsWellFormed() {
    for (String name : definedInScheme("macro")) {
      assertNotNull(definition(name).macro(), name);
    }
  }

  @Test
  void definitionsMentionOnlyStandardNames() {
    Set<String> unbound = new TreeSet<>();
    Environment watched =
        new Environment() {
          @Override
          public @Nullable Binding find(Symbol name) {
            return STANDARD.find(name);
          }

          @Override
          public Binding lookUp(Symbol name) {
            if (find(name) == null) {
              unbound.add(name.name());
            }
            return STANDARD.lookUp(name);
          }

          @Override
          public Iterable<String> boundNames() {
            return STANDARD.boundNames();
          }
        };
    for (String name : definedInScheme("variable")) {
      StandardSource source = source(name);
      assertTrue(
          new SharedDefinition(source.read(), watched, source, new Fiber(new Context()))
              .values()
              .containsKey(Symbol.of(name)),
          name);
    }
    assertEquals(Set.of(), unbound);
  }

  private SharedDefinition definition(String name) {
    StandardSource source = source(name);
    return new SharedDefinition(source.read(), STANDARD, source, new Fiber(new Context()));
  }

  private StandardSource source(String name) {
    String[] row = index.find(name);
    return new StandardSource(row[1], Integer.parseInt(row[2]));
  }
}
