package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.library.StandardLibrary;
import java.io.Writer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Any exported procedure, with any arguments, gives a value or a complaint of its own.
 *
 * <p>Random arguments would seldom get past the first check. So each call changes one argument of
 * an earlier call, and a call is kept for that if it ended in a way not seen before.
 */
class AnyArgumentsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int CALLS = Integer.getInteger("calls", 60);
  private static final int MOST_ARGUMENTS = 6;

  /** Expressions for arguments, by kind. A kind is chosen first, so that each comes up often. */
  private static final List<List<String>> POOL =
      List.of(
          List.of("0", "1", "2", "3"),
          List.of("0", "1", "5", "16", "64", "255", "256", "55296", "1114112"),
          List.of(
              "-1",
              "-2147483648",
              "2147483647",
              "2147483648",
              "9223372036854775807",
              "-9223372036854775808",
              "(expt 10 30)",
              "(- (expt 2 2000))"),
          List.of(
              "0.0",
              "-0.0",
              "2.0",
              "-1.5",
              "1e308",
              "5e-324",
              "+inf.0",
              "-inf.0",
              "+nan.0",
              "1/3",
              "-7/2",
              "+i",
              "1.5-2.5i"),
          List.of(
              "(string)",
              "(string-copy \"abc\")",
              "\"~a ~\"",
              "(string #\\x1F600 #\\xDF #\\null)",
              "\"[1, {\\\"a\\\": 2}]\"",
              "\"(a|*\"",
              "\"a.\""),
          List.of(
              "'()",
              "(list 1 2 3)",
              "(list #\\a #\\b)",
              "(list \"a\" \"b\")",
              "(list (cons 'a 1) (cons 'b 2))",
              "(list (list 1 2) (list 3))",
              "'(scheme base)"),
          List.of(
              "(cons 1 2)",
              "(cons* 1 2 3)",
              "(circular-list 1 2)",
              "(circular-list (list 1))",
              "(let ((p (list 1))) (set-car! p p) p)"),
          List.of(
              "(vector)",
              "(vector 3 1 2)",
              "#(#\\a #\\b)",
              "(let ((v (vector 1))) (vector-set! v 0 v) v)",
              "(bytevector)",
              "(bytevector 1 2 255)"),
          List.of(
              "list",
              "<",
              "equal?",
              "(lambda any #t)",
              "(lambda any #f)",
              "(lambda any (values))",
              "(lambda any (values -1 2))",
              "(lambda any 2147483648)",
              "(lambda (x) x)",
              "(lambda () 1)",
              "(make-parameter 1)"),
          List.of(
              "(open-input-string \"(a 1) b\")",
              "(open-output-string)",
              "(open-input-bytevector (bytevector 1 2))",
              "(open-output-bytevector)",
              "(closed (open-input-string \"a\"))",
              "(closed (open-output-string))",
              "(closed (open-input-bytevector (bytevector)))",
              "(closed (open-output-bytevector))"),
          List.of(
              "#t",
              "#f",
              "#\\a",
              "#\\x10FFFF",
              "'a",
              "'infix",
              "(if #f #f)",
              "(eof-object)",
              "java-null",
              "(values 1 2)"),
          List.of(
              "(alist->hash-table '((1 . 2)))",
              "(make-hash-table = (lambda any -1))",
              "(char-set #\\a)",
              "char-set:full",
              "(delay 1)",
              "(box 1)",
              "(stream 1 2)",
              "(make-random-source)",
              "(guard (e (#t e)) (car 0))",
              "(interaction-environment)",
              "(test-runner-null)"),
          List.of("host-list", "host-map", "host-array", "host-date", "host-stage"));

  private final Set<Binding> tested = new HashSet<>();

  @TestFactory
  Stream<DynamicTest> libraries() {
    return StandardLibrary.INSTANCE.libraryNames().stream()
        .map(library -> dynamicTest(library, () -> testLibrary(library)));
  }

  private void testLibrary(String library) {
    Interpreter scheme =
        Interpreter.builder()
            .limits(
                Limits.defaults()
                    .withMaxSteps(3_000)
                    .withMaxMemory(4 << 20)
                    .withTimeout(Duration.ofMillis(250)))
            .output(Writer.nullWriter())
            .error(Writer.nullWriter())
            .build();
    List<List<Procedure>> pool = pool(scheme);
    Map<String, String> leaks = new TreeMap<>();
    scheme.eval("(import (prefix " + library + " tested:))");
    Procedure caller =
        scheme.eval(
            "(lambda (f . makers) (apply f (map (lambda (make) (make)) makers)))", Procedure.class);
    StandardLibrary.INSTANCE
        .exports(library)
        .forEach(
            (name, binding) -> {
              if (binding instanceof Global
                  && tested.add(binding)
                  && scheme.evalData(Symbol.of("tested:" + name.name()))
                      instanceof Procedure procedure) {
                new Trial(name.name(), caller, procedure, pool).run(leaks);
              }
            });
    assertEquals("", String.join("\n", leaks.values()));
  }

  /** Returns a procedure for each expression of the pool, which makes a fresh value. */
  private static List<List<Procedure>> pool(Interpreter scheme) {
    scheme.define("host-list", List.of(1, "a"));
    scheme.define("host-map", Map.of("a", 1));
    scheme.define("host-array", new int[] {1, 2});
    scheme.define("host-date", LocalDate.EPOCH);
    scheme.define("host-stage", CompletableFuture.completedFuture(1));
    scheme.eval("(import (srfi 14) (srfi 27) (srfi 41) (srfi 64) (srfi 111))");
    scheme.eval("(define (closed port) (close-port port) port)");
    return POOL.stream()
        .map(
            kind ->
                kind.stream()
                    .map(text -> scheme.eval("(lambda () " + text + ")", Procedure.class))
                    .toList())
        .toList();
  }

  private record Choice(int kind, int index) {}

  private record Trial(
      String name, Procedure caller, Procedure procedure, List<List<Procedure>> pool) {
    void run(Map<String, String> leaks) {
      Random random = new Random(SEED * 31 + name.hashCode());
      Set<String> endings = new HashSet<>();
      List<List<Choice>> kept = new ArrayList<>(List.of(List.of()));
      for (int i = 0; i < CALLS; i++) {
        int recent = Math.max(random.nextInt(kept.size()), random.nextInt(kept.size()));
        List<Choice> arguments = changed(kept.get(recent), random);
        try {
          if (endings.add(arguments.size() + call(arguments))) {
            kept.add(arguments);
          }
        } catch (AssertionError | RuntimeException leak) {
          leaks.putIfAbsent(
              name, show(arguments) + ": " + Objects.requireNonNullElse(leak.getCause(), leak));
        }
      }
    }

    private List<Choice> changed(List<Choice> arguments, Random random) {
      List<Choice> changed = new ArrayList<>(arguments);
      int kind = random.nextInt(pool.size());
      Choice choice = new Choice(kind, random.nextInt(pool.get(kind).size()));
      int position = random.nextInt(Math.min(MOST_ARGUMENTS, arguments.size() + 1));
      if (position < arguments.size()) {
        changed.set(position, choice);
      } else {
        changed.add(choice);
      }
      return changed;
    }

    /** Returns how the call ended, without the values that a complaint quotes. */
    private String call(List<Choice> arguments) {
      List<Object> all = new ArrayList<>(List.of(procedure));
      arguments.forEach(choice -> all.add(pool.get(choice.kind).get(choice.index)));
      try {
        caller.call(all.toArray());
        return "a value from " + arguments.stream().map(Choice::kind).toList();
      } catch (SchemeException error) {
        Outcomes.assertClean(error);
        int quote = error.reason().indexOf(", got");
        return quote < 0 ? error.reason() : error.reason().substring(0, quote);
      }
    }

    private String show(List<Choice> arguments) {
      StringBuilder text = new StringBuilder("(" + name);
      arguments.forEach(choice -> text.append(' ').append(POOL.get(choice.kind).get(choice.index)));
      return text + ")";
    }
  }
}
