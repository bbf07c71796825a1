package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.NameException;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public final class HostBuiltinTest {
  static class Pricing {
    @Builtin("gross")
    BigDecimal gross(BigDecimal net, Optional<BigDecimal> rate) {
      return net.add(net.multiply(rate.orElse(new BigDecimal("0.2"))));
    }

    @Builtin("total")
    static long total(String label, int... amounts) {
      return label.length() + Arrays.stream(amounts).asLongStream().sum();
    }

    @Builtin("area")
    int area(int side) {
      return side * side;
    }

    @Builtin("area")
    int area(int width, int height, int faces) {
      return width * height * faces;
    }

    @Builtin("six")
    String six(int a, long b, double c, String d, boolean e, OptionalInt f) {
      return a + " " + b + " " + c + " " + d + " " + e + " " + f.orElse(-1);
    }

    @Builtin("open")
    void open(String name) throws IOException {
      if (name.isEmpty()) {
        throw new IOException("no name");
      }
    }
  }

  /** A library as a jar would ship it. */
  public static final class Stock implements BuiltinLibrary {
    private int count;

    @Override
    public String name() {
      return "(shop  stock 2)";
    }

    @Builtin("restock!")
    int restock(int amount) {
      count += amount;
      return count;
    }
  }

  private static Interpreter pricing(Tier tier) {
    return Interpreter.builder().tier(tier).builtins(new Pricing() {}).build();
  }

  @OnBothTiers
  void lambdaGetsCheckedArguments(Tier tier) {
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .builtin("shout", 1, args -> args.get(0, String.class).toUpperCase(Locale.ROOT))
            .builtin("last-of", 1, Integer.MAX_VALUE, args -> args.get(args.size() - 1))
            .build();
    assertWrites(
        "(\"HI\" 1 4 7)",
        scheme,
        "(list (shout \"hi\") (last-of 1) (last-of 1 2 3 4) (last-of 1 2 3 4 5 6 7))");
    assertFails("shout: expected a string as argument 1, got 5", scheme, "(shout 5)");
    assertFails("shout: expected 1 argument, got 2", scheme, "(shout 1 2)");
    assertFails("last-of: expected at least 1 argument, got 0", scheme, "(last-of)");
    assertWrites("#<procedure shout>", scheme, "shout");
  }

  @OnBothTiers
  void methodsTakeTypedOptionalAndRestParameters(Tier tier) {
    Interpreter scheme = pricing(tier);
    assertWrites(
        "(12 11 1 29 9 12)",
        scheme,
        "(list (gross 10) (gross 10 1/10) (total \"a\") (total \"a\" 1 2 3 4 5 6 7) (area 3) (area 1 2 6))");
    assertEquals("1 2 3.0 d true -1", scheme.eval("(six 1 2 3 \"d\" #t)"));
    assertEquals("1 2 3.0 d true 6", scheme.eval("(six 1 2 3 \"d\" #t 6)"));
    assertNull(scheme.eval("(open \"x\")"));
  }

  @OnBothTiers
  void wordsErrorsAsStandardBuiltinsDo(Tier tier) {
    Interpreter scheme = pricing(tier);
    assertFails("gross: expected 1 or 2 arguments, got 0", scheme, "(gross)");
    assertFails("gross: expected a real number as argument 2, got x", scheme, "(gross 1 'x)");
    assertFails(
        "total: expected an exact integer as argument 3, got 1.5", scheme, "(total \"\" 1 1.5)");
    assertFails(
        "area: expected an integer that fits in 32 bits as argument 1, got 4294967296",
        scheme,
        "(area (expt 2 32))");
    assertFails("area: expected 1 or 3 arguments, got 2", scheme, "(area 1 2)");
  }

  @OnBothTiers
  void hotMethodsBehaveAsColdOnes(Tier tier) {
    Interpreter scheme = pricing(tier);
    String loop =
        "(do ((i 0 (+ i 1)) (sum 0 (+ sum (area 2) (area 1 2 3) (gross 5) (total \"a\" 1 2)))) ((= i 20000) sum) (open \"x\"))";
    assertEquals(400_000L, scheme.eval(loop));
    assertFails("area: expected an exact integer as argument 2, got a", scheme, "(area 1 'a 'b)");
    assertInstanceOf(
        IOException.class,
        assertThrows(EvaluationException.class, () -> scheme.eval("(open \"\")")).getCause());
    assertWrites("#f", scheme, "(java-null? (open \"x\"))");
  }

  @OnBothTiers
  void javaExceptionsReachGuardAsThemselves(Tier tier) {
    Exception failure = new IllegalStateException("broken");
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .builtins(new Pricing())
            .builtin(
                "fail",
                0,
                args -> {
                  throw failure;
                })
            .builtin(
                "refuse",
                0,
                args -> {
                  throw new EvaluationException("out of stock");
                })
            .build();
    assertSame(failure, scheme.eval("(guard (e (#t e)) (fail))"));
    assertSame(
        failure, assertThrows(EvaluationException.class, () -> scheme.eval("(fail)")).getCause());
    assertEquals(
        "no name",
        scheme.eval(
            "(guard (e ((instance? e \"java.io.IOException\") (.getMessage e))) (open \"\"))"));
    assertEquals(
        "out of stock",
        scheme.eval("(guard (e ((error-object? e) (error-object-message e))) (refuse))"));
    assertEquals(
        2, assertThrows(EvaluationException.class, () -> scheme.eval("\n(refuse)")).line());
  }

  @Test
  void interruptedBuiltinStopsTheEvaluation() {
    Interpreter scheme =
        Interpreter.builder()
            .builtin(
                "wait",
                0,
                args -> {
                  throw new InterruptedException();
                })
            .build();
    LimitException stop =
        assertThrows(LimitException.class, () -> scheme.eval("(guard (e (#t 'caught)) (wait))"));
    assertTrue(Thread.interrupted());
    assertEquals(LimitException.Limit.INTERRUPT, stop.limit());
  }

  @Test
  void libraryIsSeenOnlyWhenImported() {
    Interpreter scheme =
        Interpreter.builder()
            .library("(shop prices)", new Pricing())
            .builtin("one", 0, args -> 1)
            .build();
    assertThrows(NameException.class, () -> scheme.eval("(area 2)"));
    assertEquals(true, scheme.eval("(cond-expand ((library (shop prices)) #t) (else #f))"));
    assertEquals(4L, scheme.eval("(import (prefix (shop prices) p:)) (p:area 2)"));
    scheme.eval(
        "(define-library (mine) (export nine) (import (scheme base) (shop prices)) (begin (define nine (area 3))))");
    assertEquals(9L, scheme.eval("(import (mine)) nine"));
  }

  @Test
  void serviceLoaderFindsLibraries(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(BuiltinLibrary.class.getName()), Stock.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Interpreter.Builder builder = Interpreter.builder().classLoader(loader);
      Interpreter scheme = builder.build();
      assertEquals(
          5L,
          scheme.eval("(import (shop stock 2)) (restock! 2) (import (shop stock 2)) (restock! 3)"));
      assertEquals(1L, builder.build().eval("(import (shop stock 2)) (restock! 1)"));
      assertThrows(NameException.class, () -> scheme.eval("(import (shop other))"));
    }
  }

  @Test
  @SuppressWarnings("unused")
  void wrongDeclarationsFailWhenRegistered() {
    class OptionalFirst {
      @Builtin("f")
      void f(Optional<String> a, String b) {}
    }
    class SameCount {
      @Builtin("f")
      void f(String a) {}

      @Builtin("f")
      void g(int a, Optional<String> b) {}
    }
    class BadName {
      @Builtin("two words")
      void f() {}
    }
    for (Object holder :
        List.of(new OptionalFirst(), new SameCount(), new BadName(), "no methods", Pricing.class)) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Interpreter.builder().builtins(holder),
          holder.toString());
    }
    for (String name : List.of("shop", "(shop", "()", "(shop \"x\")", "(a) (b)", "(scheme base)")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Interpreter.builder().library(name, new Pricing()),
          name);
    }
    assertThrows(
        IllegalArgumentException.class, () -> Interpreter.builder().builtin("f", -1, args -> 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> Interpreter.builder().builtins(new Pricing()).builtin("area", 1, args -> 1));
  }
}
