package dev.lambent.scheme;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the order of the packages, which {@code docs/architecture.md} describes. */
final class ArchitectureTest {
  private static final String ROOT = "dev.lambent.scheme";

  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              ".data",
              ".error",
              ".source",
              ".value",
              ".number",
              ".port",
              ".syntax",
              ".reader",
              ".memory",
              ".runtime",
              ".ast",
              ".ir",
              ".interpreter",
              ".compiler",
              ".expander",
              ".library",
              ".engine",
              ".interop..",
              ".tools",
              "",
              ".builtins..")
          .map(name -> ROOT + name)
          .toList();

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importUrl(Builtin.class.getProtectionDomain().getCodeSource().getLocation())
          .that(
              com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage(ROOT + ".."));

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(CORE);
  }

  @Test
  void packagesDependOneWay() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later = ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(CORE);
    }
  }

  @Test
  void onlyTheCompilerSeesAsm() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".compiler")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.objectweb..")
        .check(CORE);
  }
}
