package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.SchemeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings({"UnusedMethod", "EffectivelyPrivate", "ArrayRecordComponent"})
final class SandboxTest {
  record Order(
      List<String> items, Map<String, Integer> prices, int[] sizes, DayOfWeek day, Class<?> type) {
    public String secret() {
      return "secret";
    }
  }

  interface Named<T> {
    @Export
    String greet(T other);
  }

  static final class Account implements Named<String> {
    @Export public final int number = 7;
    public String password = "secret";

    @Export
    public Account() {}

    public Account(String password) {
      this.password = password;
    }

    @Export
    public int getBalance() {
      return 10;
    }

    @Override
    public String greet(String other) {
      return "hello " + other;
    }

    public void drain() {}

    public static void reset() {}
  }

  @Export
  static final class Door {
    public String open() {
      return "open";
    }
  }

  private final Order order =
      new Order(
          new ArrayList<>(List.of("tea")),
          new HashMap<>(Map.of("tea", 3)),
          new int[] {5},
          DayOfWeek.MONDAY,
          System.class);

  private Interpreter with(Tier tier, Access access) {
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .access(access)
            .builtin(
                "fail",
                0,
                args -> {
                  throw new IOException("outer", new IOException("inner"));
                })
            .build();
    scheme.define("order", order);
    scheme.define("account", new Account());
    scheme.define("Account", Account.class);
    scheme.define("door", new Door());
    scheme.define("engine", scheme);
    scheme.define("loader", getClass().getClassLoader());
    scheme.eval("(define (caught thunk) (guard (e (#t e)) (thunk)))");
    return scheme;
  }

  @OnBothTiers
  void readsWhatItWasHanded(Tier tier) {
    assertWrites(
        "(\"tea\" 3 5 \"MONDAY\" 1 ((\"tea\" . 3)) (\"tea\") (5))",
        with(tier, Access.SANDBOX),
        """
        (list (ref order 'items 0) (ref order 'prices 'tea) (ref order 'sizes 0) (ref order 'day 'name) (.size (.items order))
              (->list (.prices order)) (->list (.keySet (.prices order))) (->list (.sizes order)))
        """);
  }

  @OnBothTiers
  void cannotChangeWhatItWasHanded(Tier tier) {
    assertDenied(
        with(tier, Access.SANDBOX),
        "(.add (.items order) 1)",
        "(.clear (.keySet (.prices order)))",
        "(.iterator (.items order))",
        "(.setValue (car (->list (.entrySet (.prices order)))) 0)",
        "(ref-set! (.items order) 0 1)",
        "(ref-set! (.prices order) 'tea 0)",
        "(ref-set! (.sizes order) 0 1)",
        "(ref-set! account 'password \"mine\")");
    assertEquals(
        List.of(List.of("tea"), Map.of("tea", 3), 5),
        List.of(order.items(), order.prices(), order.sizes()[0]));
  }

  @OnBothTiers
  void usesOnlyExportedMembers(Tier tier) {
    Interpreter scheme = with(tier, Access.SANDBOX);
    assertWrites(
        "(10 10 7 \"hello you\" \"open\")",
        scheme,
        "(list (.getBalance (new Account)) (ref account 'balance) (ref account 'number) (.greet account \"you\") (.open door))");
    assertDenied(
        scheme,
        "(.secret order)",
        "(ref account 'password)",
        "(Account/reset)",
        "(.getClass door)",
        "(.notify door)",
        "(.hashCode door)");
    assertThrows(EvaluationException.class, () -> scheme.eval("(new Account \"mine\")"));
    assertFails(
        ".drain: access denied: the method drain of "
            + Account.class.getName()
            + "; the host can allow it with @Export or Access.builder().allowClass(Account.class)",
        scheme,
        "(.drain account)");
  }

  @OnBothTiers
  void findsNoWayToClassesOrTheEngine(Tier tier) {
    Interpreter scheme = with(tier, Access.SANDBOX);
    assertDenied(
        scheme,
        "(import-class java.io.File)",
        "(import-class no.such.Thing)",
        "(new \"java.lang.Object\")",
        "(new \"int[]\" 1)",
        "(System/getProperty \"user.dir\")",
        "(java.lang.Runtime/getRuntime)",
        "(eval '(System/nanoTime) (interaction-environment))",
        "(eval '(new \"Object\") (environment '(lambent java)))",
        "(.getClass order)",
        "(ref order 'class)",
        "(.getDeclaringClass (.day order))",
        "(.getClassLoader Account)",
        "(.getMethods (.type order))",
        "(ref (.type order) 'out)",
        "(ref (.type order) 'Logger)",
        "(.loadClass loader \"java.io.File\")",
        "((java-overload .getClass) order)",
        "(.repeat \"x\" 5)",
        "(.close engine)");
  }

  @OnBothTiers
  void learnsOnlyTheMessageOfAnException(Tier tier) {
    Interpreter scheme = with(tier, Access.SANDBOX);
    assertWrites(
        "(\"outer\" #t)",
        scheme,
        "(list (.getMessage (caught fail)) (instance? (caught fail) \"Exception\"))");
    assertDenied(
        scheme,
        "(.getCause (caught fail))",
        "(ref (caught fail) 'stack-trace)",
        "(.printStackTrace (caught fail))");
  }

  @OnBothTiers
  void cannotLookInsideSchemeValues(Tier tier) {
    Access generous =
        Access.builder()
            .allowPackage(
                "java.lang",
                "dev.lambent.scheme",
                "dev.lambent.scheme.runtime",
                "dev.lambent.scheme.value")
            .build();
    for (Access access : List.of(Access.SANDBOX, generous)) {
      assertDenied(
          with(tier, access),
          "(.home caught)",
          "(ref caught 'prototype)",
          "(.call car 1)",
          "(ref-set! '(1) 'car 2)",
          "(ref (caught (lambda () (car 1))) 'kind)",
          "(.getCause (caught (lambda () nowhere)))",
          "(.close engine)",
          "(.eval engine \"1\")",
          "(import-class dev.lambent.scheme.Interpreter)");
    }
  }

  @OnBothTiers
  void grantsChosenClassesAndPackages(Tier tier) {
    Interpreter scheme =
        with(
            tier,
            Access.builder()
                .allowClass(ArrayList.class, Math.class)
                .allowPackage("java.time")
                .build());
    scheme.eval(
        "(import-class java.util.ArrayList java.time.LocalDate) (define names (new ArrayList)) (.add names (Math/abs -1))");
    assertEquals("[1]", scheme.eval("(.toString names)"));
    assertEquals(LocalDate.of(2024, 2, 1), scheme.eval("(.plusDays (LocalDate/of 2024 1 31) 1)"));
    assertDenied(
        scheme,
        "(.getClass names)",
        "(.count (.stream names))",
        "(import-class java.util.HashMap)",
        "(import-class java.time.format.DateTimeFormatter)");
  }

  @OnBothTiers
  void packageGrantLeavesOutReflectionAndProcesses(Tier tier) {
    Interpreter scheme =
        with(
            tier,
            Access.builder()
                .allowPackage("java.lang", "java.lang.reflect", "java.lang.invoke", "java.util")
                .build());
    assertEquals("ab", scheme.eval("(.toString (.append (new StringBuilder \"a\") \"b\"))"));
    assertDenied(
        scheme,
        "(Class/forName \"java.io.File\")",
        "(.getClass \"\")",
        "(.getClassLoader Account)",
        "(.getParent loader)",
        "(System/getenv)",
        "(Runtime/getRuntime)",
        "(Thread/currentThread)",
        "(import-class java.lang.ProcessBuilder)",
        "(import-class java.lang.reflect.Proxy)",
        "(import-class java.lang.invoke.MethodHandles)",
        "(import-class java.util.ServiceLoader)",
        "(import-class java.util.Formatter)");
  }

  @Test
  void procedureGetsTheRightsOfItsCaller() {
    Interpreter trusted = with(Tier.AUTO, Access.ALL);
    trusted.eval("(define method .getClass) (method order)");
    Interpreter scheme = with(Tier.AUTO, Access.SANDBOX);
    scheme.define("method", trusted.eval("method"));
    assertDenied(scheme, "(method order)");
  }

  @Test
  void hasNoEnvironmentOrStandardInput() {
    Interpreter scheme = Interpreter.create();
    assertDenied(
        scheme, "(get-environment-variable \"LAMBENT_UNSET\")", "(get-environment-variables)");
    assertThrows(EvaluationException.class, () -> scheme.eval("(read-char)"));
    Procedure ownerless =
        (Procedure) scheme.eval("(list get-environment-variable)", Pair.class).car();
    assertThrows(EvaluationException.class, () -> ownerless.call("LAMBENT_UNSET"));
    assertEquals(
        false,
        with(Tier.AUTO, Access.builder().allowEnvironment().build())
            .eval("(get-environment-variable \"LAMBENT_UNSET\")"));
  }

  private static String uses(String template, Path file) {
    return template.replace("FILE", Data.write(file.toString()));
  }

  private static void assertUnreadable(Interpreter scheme, Path file) {
    for (String use :
        List.of("(open-input-file FILE)", "(file-exists? FILE)", "(load FILE)", "(include FILE)")) {
      assertDenied(scheme, uses(use, file));
    }
  }

  private static void assertUnwritable(Interpreter scheme, Path file) {
    assertDenied(scheme, uses("(open-output-file FILE)", file), uses("(delete-file FILE)", file));
  }

  @Test
  void reachesOnlyGrantedDirectories(@TempDir Path root) throws IOException {
    Path secret = Files.writeString(root.resolve("secret.scm"), "'secret");
    Path in = Files.createDirectory(root.resolve("in"));
    Path out = Files.createDirectory(root.resolve("out"));
    Path data = Files.writeString(in.resolve("data.scm"), "42");
    Files.createSymbolicLink(out.resolve("link"), secret);
    Files.createSymbolicLink(out.resolve("up"), root);
    Files.createSymbolicLink(out.resolve("dangling"), root.resolve("created"));
    Files.createSymbolicLink(out.resolve("readable"), data);
    assertUnreadable(Interpreter.create(), data);

    Interpreter scheme = with(Tier.AUTO, Access.builder().allowRead(in).allowWrite(out).build());
    assertEquals(42L, scheme.eval(uses("(load FILE)", data)));
    assertEquals(false, scheme.eval(uses("(file-exists? FILE)", in.resolve("no/such"))));
    assertWrites(
        "x",
        scheme,
        uses(
            "(with-output-to-file FILE (lambda () (write 'x))) (with-input-from-file FILE read)",
            out.resolve("new")));
    for (String name :
        List.of(
            "../secret.scm",
            "link",
            "up/secret.scm",
            "dangling",
            "none/../../secret.scm",
            "../output")) {
      assertUnreadable(scheme, out.resolve(name));
      assertUnwritable(scheme, out.resolve(name));
    }
    for (Path file : List.of(data, out.resolve("readable"), out)) {
      assertUnwritable(scheme, file);
    }
    assertEquals("'secret", Files.readString(secret));
    assertFalse(Files.exists(root.resolve("created")));
  }

  @Test
  void libraryPathLeadsNowhereElse(@TempDir Path root) throws IOException {
    Path libraries = Files.createDirectory(root.resolve("libraries"));
    Files.writeString(root.resolve("secret.scm"), "'secret");
    Files.writeString(root.resolve("secret.sld"), "(define-library (.. secret) (export))");
    Files.createSymbolicLink(libraries.resolve("link.scm"), root.resolve("secret.scm"));
    Files.writeString(libraries.resolve("open.scm"), "42");
    Interpreter scheme = Interpreter.builder().libraryPath(libraries).build();
    assertEquals(42L, scheme.eval("(include \"open.scm\")"));
    for (String source :
        List.of(
            "(include \"../secret.scm\")",
            "(include \"link.scm\")",
            "(load \"../secret.scm\")",
            "(import (.. secret))")) {
      assertThrows(SchemeException.class, () -> scheme.eval(source), source);
    }
  }
}
