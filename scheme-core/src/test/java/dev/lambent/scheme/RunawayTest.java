package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import dev.lambent.scheme.error.SchemeException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the scripts under {@code runaway/} in the sandbox, on both tiers. The first line of each
 * says how it ends: {@code ; stopped by: TIME, STEPS} runs it under each of those limits in turn,
 * and {@code ; ends in: TEXT} gives a part of the error that it ends in with no limit.
 */
class RunawayTest {
  private static final Path CORPUS = Path.of("src/test/resources/runaway");
  private static final String STOPPED_BY = "; stopped by: ";
  private static final String ENDS_IN = "; ends in: ";

  /** Ends a script that its own limit fails to stop, so that the test fails and does not hang. */
  private static final Limits BACKSTOP = Limits.defaults().withTimeout(Duration.ofSeconds(30));

  /** A host that calls back, in ways that are careless too. */
  static final class Host {
    private Host() {}

    @Builtin("call-back")
    static Object callBack(Procedure thunk) {
      return thunk.call();
    }

    @Builtin("call-for-ever")
    static void callForEver(Procedure thunk) {
      while (true) {
        thunk.call();
      }
    }

    @Builtin("swallow")
    static Object swallow(Procedure thunk) {
      try {
        return thunk.call();
      } catch (RuntimeException e) {
        return false;
      }
    }

    @Builtin("wrap")
    static Object wrap(Procedure thunk) throws IOException {
      try {
        return thunk.call();
      } catch (RuntimeException e) {
        throw new IOException(e);
      }
    }

    @Builtin("dawdle")
    static void dawdle() {
      LockSupport.parkNanos(10_000_000);
    }

    @Builtin("never")
    static CompletableFuture<Object> never() {
      return new CompletableFuture<>();
    }

    @Builtin("ready")
    static CompletableFuture<Integer> ready() {
      return CompletableFuture.completedFuture(0);
    }
  }

  @TestFactory
  List<DynamicTest> scripts() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CORPUS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (Tier tier : List.of(Tier.INTERPRET, Tier.COMPILE)) {
          addTests(tests, CORPUS.relativize(file) + " " + tier, Source.of(file), tier);
        }
      }
    }
    return tests;
  }

  private static void addTests(List<DynamicTest> tests, String name, Source script, Tier tier) {
    String header = script.text().lines().findFirst().orElseThrow();
    if (header.startsWith(ENDS_IN)) {
      tests.add(
          dynamicTest(name, () -> assertEndsIn(header.substring(ENDS_IN.length()), script, tier)));
      return;
    }
    for (String limit : header.substring(STOPPED_BY.length()).split(", ", -1)) {
      tests.add(
          dynamicTest(
              name + " " + limit, () -> assertStoppedBy(Limit.valueOf(limit), script, tier)));
    }
  }

  private static void assertEndsIn(String expected, Source script, Tier tier) {
    String report = run(script, tier, BACKSTOP, SchemeException.class).getMessage();
    assertTrue(report.lines().findFirst().orElseThrow().contains(expected), report);
  }

  private static void assertStoppedBy(Limit limit, Source script, Tier tier) {
    Limits limits =
        switch (limit) {
          case TIME -> BACKSTOP.withTimeout(Duration.ofMillis(25));
          case STEPS -> BACKSTOP.withMaxSteps(300);
          case MEMORY -> BACKSTOP.withMaxMemory(2 << 20);
          case DEPTH -> BACKSTOP.withMaxDepth(200);
          case OUTPUT -> BACKSTOP.withMaxOutput(1_000);
          default -> throw new IllegalArgumentException(limit + " is not a limit to set");
        };
    LimitException error = run(script, tier, limits, LimitException.class);
    assertEquals(limit, error.limit(), error.getMessage());
    assertNotEquals("the Java heap is full", error.reason());
  }

  private static <E extends SchemeException> E run(
      Source script, Tier tier, Limits limits, Class<E> type) {
    try (Interpreter scheme = builder().tier(tier).limits(limits).build()) {
      scheme.define("intact", true);
      E error = assertThrows(type, () -> scheme.eval(script));
      assertEquals(true, evalPatiently(scheme, "intact"));
      return error;
    }
  }

  /** On a busy machine even the shortest evaluation can miss a short deadline now and then. */
  private static Object evalPatiently(Interpreter scheme, String source) {
    for (int attempt = 1; ; attempt++) {
      try {
        return scheme.eval(source);
      } catch (LimitException e) {
        if (e.limit() != Limit.TIME || attempt == 100) {
          throw e;
        }
      }
    }
  }

  static Interpreter.Builder builder() {
    return Interpreter.builder()
        .builtins(Host.class)
        .output(Writer.nullWriter())
        .error(Writer.nullWriter());
  }
}
