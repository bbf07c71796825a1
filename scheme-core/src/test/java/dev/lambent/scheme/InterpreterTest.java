package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class InterpreterTest {
  interface Discount {
    BigDecimal priceOf(String item, int count);

    List<Integer> sizes();

    default String reverse() {
      return "two cost " + priceOf("tea", 2);
    }

    default boolean isOpen() {
      return false;
    }
  }

  @OnBothTiers
  void definesEvaluatesAndCalls(Tier tier) {
    try (Interpreter scheme = Interpreter.builder().tier(tier).build()) {
      scheme.define("rate", new BigDecimal("0.19"));
      assertEquals(19L, scheme.eval("(define (tax x) (* x rate)) (tax 100)"));
      assertEquals(Rational.of(95, 2), scheme.call("tax", 250));
      assertEquals(List.of(1L, 2L, 3L), scheme.eval("(list 1 2 3)", List.class));
      assertEquals(3L, scheme.call("+", 1, 2));
      assertNull(scheme.eval(""));
    }
  }

  @Test
  void callNamesWhatItCannotCall() {
    Interpreter scheme = Interpreter.create();
    scheme.eval("(define total 1)");
    assertEquals(
        "unbound variable totl (did you mean total?)",
        assertThrows(NameException.class, () -> scheme.call("totl")).reason());
    assertFails("expected a procedure to call, but total is 1", () -> scheme.call("total"));
  }

  @Test
  void variableBoundToNullIsBound() {
    Interpreter scheme = Interpreter.create();
    scheme.define("nothing", null);
    assertWrites("(#t no)", scheme, "(list (java-null? nothing) (if nothing 'yes 'no))");
    assertNull(scheme.eval("nothing"));
  }

  @Test
  void hostVariableReplacesMacro() {
    Interpreter scheme = Interpreter.create();
    scheme.define("when", "today");
    assertEquals("today", scheme.eval("when"));
  }

  @OnBothTiers
  void redefiningCarChangesNoOtherInterpreter(Tier tier) {
    Interpreter.Builder builder = Interpreter.builder().tier(tier).builtin("answer", 0, args -> 42);
    Interpreter one = builder.build();
    Interpreter other = builder.build();
    one.eval("(define (car x) 'mine) (set! answer (lambda () 0))");
    assertWrites("(mine 0)", one, "(list (car '(1)) (answer))");
    assertWrites("(1 42)", other, "(list (car '(1)) (answer))");
  }

  @Test
  void changingBuilderLeavesEarlierInterpretersAlone() {
    Interpreter.Builder builder = Interpreter.builder().builtin("one", 0, args -> 1);
    Interpreter early = builder.build();
    Interpreter late = builder.builtin("two", 0, args -> 2).build();
    assertThrows(NameException.class, () -> early.eval("(two)"));
    assertEquals(3L, late.eval("(+ (one) (two))"));
  }

  @OnBothTiers
  void implementsInterface(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).build();
    Discount rules = scheme.implement(Discount.class);
    assertEquals(
        "price-of", assertThrows(NameException.class, () -> rules.priceOf("tea", 1)).name());
    scheme.eval(
        "(define (price-of item count) (* count 11/10)) (define (sizes) '(1 2)) (define (isOpen) 'yes)");
    assertEquals(new BigDecimal("3.3"), rules.priceOf("tea", 3));
    assertEquals(List.of(1, 2), rules.sizes());
    assertEquals("two cost 2.2", rules.reverse());
    assertTrue(rules.isOpen());
    scheme.eval("(define (price-of item count) 'free)");
    assertFails("expected a real number as the result, got free", () -> rules.priceOf("tea", 1));
    assertEquals(Set.of(rules), new HashSet<>(List.of(rules, rules)));
    assertThrows(IllegalArgumentException.class, () -> scheme.implement(String.class));
  }

  @Test
  void usesTheGivenStreamsAndCommandLine() {
    StringWriter output = new StringWriter();
    StringWriter error = new StringWriter();
    Interpreter scheme =
        Interpreter.builder()
            .output(output)
            .error(error)
            .input(new StringReader("(a b)"))
            .commandLine(List.of("tool", "-x"))
            .build();
    scheme.eval("(write (read)) (write (command-line) (current-error-port))");
    assertEquals("(a b)", output.toString());
    assertEquals("(\"tool\" \"-x\")", error.toString());
  }

  @Test
  void writesToStandardOutputByDefault() {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, false, StandardCharsets.UTF_8));
    try {
      Interpreter.create().eval("(display \"λ\")");
    } finally {
      System.setOut(original);
    }
    assertEquals("λ", captured.toString(StandardCharsets.UTF_8));
  }

  @Test
  void evaluatesFilesAndImportsFromLibraryPath(@TempDir Path directory) throws IOException {
    Files.createDirectory(directory.resolve("shop"));
    Files.writeString(
        directory.resolve("shop/tax.sld"),
        "(define-library (shop tax) (export rate) (import (scheme base)) (include \"rate.scm\"))");
    Files.writeString(directory.resolve("shop/rate.scm"), "(define rate 19)");
    Path rules =
        Files.writeString(directory.resolve("rules.scm"), "(import (shop tax))\n(car rate)");
    Interpreter scheme = Interpreter.builder().libraryPath(directory).build();
    SchemeException error =
        assertThrows(EvaluationException.class, () -> scheme.eval(Source.of(rules)));
    assertEquals(List.of(rules.toString(), 2), List.of(error.sourceName(), error.line()));
    assertEquals(19L, scheme.eval("rate"));
    assertThrows(UncheckedIOException.class, () -> Source.of(directory.resolve("missing.scm")));
  }

  @Test
  void readsAndEvaluatesData() {
    Interpreter scheme = Interpreter.create();
    List<Object> forms = scheme.read(Source.of("(+ 1 2) \"text\" x"));
    assertEquals("((+ 1 2) \"text\" x)", Data.write(Data.listOf(forms)));
    assertEquals(3L, scheme.evalData(forms.get(0)));
    assertEquals(6L, scheme.evalData(Data.list(Symbol.of("*"), 2, 3)));
    assertThrows(SyntaxException.class, () -> scheme.evalData(Data.list(Symbol.of("if"))));
    Pair cycle =
        scheme.eval("(let ((x (list 'begin 1))) (set-cdr! (cdr x) (cdr x)) x)", Pair.class);
    assertThrows(SchemeException.class, () -> scheme.evalData(cycle));
  }

  @Test
  void tagsBracketsOnRequest() {
    Interpreter scheme = Interpreter.create();
    Source source = Source.of("(f {n} [1 2])");
    assertThrows(SyntaxException.class, () -> scheme.read(source));
    assertEquals(
        "(f (braces n) (brackets 1 2))",
        scheme.read(source.withTaggedBrackets()).get(0).toString());
    scheme.eval("(define brackets list)");
    assertEquals("(1 2)", Data.write(scheme.eval(Source.of("[1 2]").withTaggedBrackets())));
  }

  @OnBothTiers
  void asksTheFallbackForUnboundNames(Tier tier) {
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .fallback(name -> name.equals("z") ? null : Symbol.of(name))
            .build();
    assertWrites(
        "(w 9 w)",
        scheme,
        "(define (get) w) (define a (get)) (define w 9) (define b (get)) (undef w) (list a b (get))");
    assertThrows(NameException.class, () -> scheme.eval("z"));
    assertEquals(Symbol.of("q"), scheme.compile("q").eval());
  }

  @OnBothTiers
  void failingFallbackIsAnErrorOfTheScript(Tier tier) {
    RuntimeException failure = new IllegalStateException("no store");
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .fallback(
                name -> {
                  throw failure;
                })
            .build();
    assertSame(failure, scheme.eval("(guard (e (#t e)) (list w))"));
    for (String source : List.of("w", "Capital", "(define (f) (+ 1 w)) (f)")) {
      assertSame(
          failure, assertThrows(EvaluationException.class, () -> scheme.eval(source)).getCause());
    }
  }

  @Test
  void builtinShadowsStandardNamesEvenAfterImport() {
    Interpreter scheme =
        Interpreter.builder().builtin("max", 0, args -> 1).builtin("when", 0, args -> 2).build();
    assertEquals(3L, scheme.eval("(define two (when)) (import (scheme base)) (+ (max) two)"));
    assertEquals(3L, scheme.compile("(import (scheme base)) (+ (max) two)").eval());
  }

  @Test
  void buildsAndShowsData() {
    Object data =
        Data.list(
            "a", 'b', true, Data.pair(1, 2.5f), Data.vector(new BigDecimal("0.5")), Data.list());
    assertEquals("(\"a\" #\\b #t (1 . 2.5) #(1/2) ())", Data.write(data));
    assertEquals("(a b #t (1 . 2.5) #(1/2) ())", Data.display(data));
  }

  @OnBothTiers
  void evaluatesOnSeveralThreads(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).build();
    scheme.eval("(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))");
    List<Object> sums =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(i -> scheme.eval("(define v" + i + " (sum " + i + ")) v" + i))
            .toList();
    assertEquals(IntStream.range(0, 200).mapToObj(i -> i * (i + 1L) / 2).toList(), sums);
  }

  @Test
  void refusesWorkOnceClosed() {
    Interpreter scheme = Interpreter.create();
    Procedure procedure = scheme.eval("(lambda () 1)", Procedure.class);
    Script script = scheme.compile("1");
    scheme.close();
    scheme.close();
    assertThrows(IllegalStateException.class, () -> scheme.eval("1"));
    assertThrows(IllegalStateException.class, procedure::call);
    assertThrows(IllegalStateException.class, script::eval);
  }

  @Test
  void rejectsSenselessLimits() {
    assertThrows(
        IllegalArgumentException.class, () -> Limits.defaults().withTimeout(Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> Limits.defaults().withMaxSteps(-1));
    assertThrows(IllegalArgumentException.class, () -> Limits.defaults().withMaxDepth(0));
    Limits ages = Limits.defaults().withTimeout(Duration.ofSeconds(Long.MAX_VALUE));
    assertEquals(1L, Interpreter.builder().limits(ages).build().eval("1"));
  }

  @Test
  void limitDuringExpansionPointsAtTheForm() {
    try (Interpreter endless = Interpreter.create()) {
      endless.eval("(define-syntax again (syntax-rules () ((_) (again))))");
      Thread.currentThread().interrupt();
      assertEquals(2, assertThrows(LimitException.class, () -> endless.eval("\n(again)")).line());
    } finally {
      Thread.interrupted();
    }
  }
}
