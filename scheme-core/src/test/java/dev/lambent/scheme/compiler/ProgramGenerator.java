package dev.lambent.scheme.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random programs that lean on what the compiler guesses: numbers that overflow or change
 * kind, globals and builtins that are redefined while code runs, errors, and continuations.
 */
final class ProgramGenerator {
  private static final String PRELUDE =
      """
      (define notes '())
      (define (note! x) (set! notes (cons x notes)) x)
      (define total 0)
      (define scale 3)
      (define saved #f)
      (define jumps 0)
      (define cells (vector 1 2 3 4))
      (define text (string-copy "abcd"))
      (define bytes (bytevector 1 2 3 4))
      (define setting (make-parameter 1))
      (define-record-type point (point x y) point? (x x-of set-x!) (y y-of))
      (define-record-type wide (wide k a e j) wide? (a a-of) (b b-of) (c c-of) (d d-of)
        (e e-of set-e!) (f f-of) (g g-of) (h h-of) (i i-of) (j j-of set-j!) (k k-of))
      (define (twice x) (+ x x))
      (define (clamp x y) (cond ((< x 0) (twice y)) ((> x 500) (error "too large:" x)) (else x)))
      (define (cell-set! i x) (if (= i 0) x (vector-set! cells i x)))
      (define (ignore x y) y)
      (define (small? x) (or (eq? x 'oops) (and (< -3 x) (< x 6))))
      (define (both? x y) (and (small? x) (small? y)))
      (define (adder n) (lambda (x) (+ x n)))
      (define add-two (adder 2))
      (define (tame x) (if (and (number? x) (exact? x) (> (string-length (number->string x)) 60)) 1 x))
      """;

  private static final List<String> ODD_VALUES =
      List.of(
          "9223372036854775807",
          "-9223372036854775808",
          "4611686018427387904",
          "9007199254740993",
          "4294967296",
          "-1",
          "0",
          "0.0",
          "-0.0",
          "2.5",
          "+nan.0",
          "1e300",
          "1/3",
          "'oops",
          "#f");

  /**
   * {@code N} is a number, {@code T} a test, {@code V} a fresh variable that is in scope after
   * {@code ^}.
   */
  private static final List<String> NUMBERS =
      List.of(
          "(+ N N)",
          "(+ N N)",
          "(- N N)",
          "(* N N)",
          "(+ N N N)",
          "(* N 0.5 N)",
          "(- N)",
          "(/ N N)",
          "(/ N 2.0)",
          "(abs N)",
          "(min N N)",
          "(max N N)",
          "(quotient N N)",
          "(remainder N 7)",
          "(modulo N -5)",
          "(square N)",
          "(inexact N)",
          "(exact (round N))",
          "(sqrt N)",
          "(floor N)",
          "(if T N N)",
          "(if T N N)",
          "(cond (T N) (T N) (else N))",
          "(case N ((0 1) N) ((oops 2.5) N) (else N))",
          "(or (and T N) N)",
          "(let ((V N)) ^N)",
          "(let ((V N)) ^(set! V N) N)",
          "(let* ((V N) (f (lambda () ^(set! V (+ V 1)) N))) (f) (+ V (f)))",
          "(let loop ((i 0) (V N)) ^(if (< i 4) (loop (+ i 1) (tame N)) N))",
          "(do ((i 0 (+ i 1)) (V N (+ V ^N))) ((= i 5) V))",
          "(let swap ((a N) (b N) (i 3)) (if (= i 0) (- a b) (swap b a (- i 1))))",
          "(letrec ((up (lambda (i) (if (= i 0) N (+ 1 (down (- i 1)))))) (down (lambda (i) (if (= i 0) N (up (- i 1)))))) (+ (up 3) (down 2)))",
          "(let () (define (helper V) ^N) (define early 2) (+ early (helper 1)))",
          "(car (cons N N))",
          "(cadr (list N N N))",
          "(apply + (map (lambda (V) ^N) (list 1 2)))",
          "((lambda (a . rest) (+ a (car rest))) N N N)",
          "((case-lambda ((a) a) ((a b) (- a b))) N N)",
          "((if T + -) N N)",
          "(let-values (((a b) (values N N))) (- a b))",
          "(let-values (((a . b) (if T (values N N) (if T N (values))))) (+ a (length b)))",
          "(let-values (((q r) (if T (floor/ N 3) (values N N N)))) (+ q r))",
          "(vector-ref (vector N N N) 1)",
          "(length (or (member N '(1 2.5 3)) (memv N '(4 5)) '()))",
          "(vector-ref cells (modulo N 5))",
          "(begin (vector-set! cells 1 (tame N)) N)",
          "(char->integer (string-ref text (modulo N 5)))",
          "(begin (bytevector-u8-set! bytes 0 N) (bytevector-u8-ref bytes 0))",
          "(x-of (point N N))",
          "(let ((p (point N 1))) (set-x! p N) (+ (x-of p) (y-of p)))",
          "(let ((w (wide N N 3 4))) (set-e! w N) (set-j! w 8) (+ (k-of w) (a-of w) (e-of w) (j-of w)))",
          "(twice N)",
          "(twice N)",
          "(clamp N N)",
          "(clamp N N)",
          "(ignore N N)",
          "(add-two N)",
          "(begin (note! (cell-set! (modulo n 3) (+ 1 n))) N)",
          "(let* ((a N) (f (lambda (V) ^(+ a N)))) (+ (f N) (f 2)))",
          "(note! N)",
          "(begin (set! total (tame (+ total N))) total)",
          "(* scale N)",
          "(parameterize ((setting N)) (+ (setting) N))",
          "(call/cc (lambda (k) (+ N (if T (k N) N))))",
          "(call/cc (lambda (k) (set! saved k) N))",
          "(dynamic-wind (lambda () (note! 'in)) (lambda () N) (lambda () (note! 'out)))",
          "(guard (e ((number? e) e) ((and (error-object? e) T) (note! (error-object-message e)) 0)) N)",
          "(if T N (raise N))",
          "(with-exception-handler (lambda (e) (if (number? e) e (raise e))) (lambda () (+ N (raise-continuable N))))",
          "(begin (when (= (length notes) 9) (set! scale 1.5)) N)",
          "(begin (when (= (length notes) 14) (set! - (lambda x (note! (apply + x))))) N)");

  private static final List<String> TESTS =
      List.of(
          "(< N N)",
          "(> N N)",
          "(<= N 2)",
          "(>= N N)",
          "(= N N)",
          "(< N 1.5)",
          "(< N N N)",
          "(<= 2 N N)",
          "(char<=? #\\b (string-ref text (modulo N 4)) (if T #\\c N))",
          "(zero? N)",
          "(positive? N)",
          "(negative? N)",
          "(even? N)",
          "(odd? N)",
          "(eqv? N N)",
          "(equal? N N)",
          "(eq? N 'oops)",
          "(not T)",
          "(and T T)",
          "(or T T)",
          "(pair? N)",
          "(point? N)",
          "(small? N)",
          "(small? N)",
          "(both? N N)",
          "(both? N N)",
          "(let ((t T)) (note! t) t)",
          "(char<? (string-ref text 1) #\\c)");

  private final Random random;
  private final List<String> scope = new ArrayList<>();
  private int functions;
  private int variables;

  ProgramGenerator(long seed) {
    random = new Random(seed);
  }

  /** Returns top-level forms, to be evaluated one at a time whether or not they fail. */
  List<String> forms() {
    List<String> forms = new ArrayList<>(List.of(PRELUDE));
    for (int i = 0; i < 4; i++) {
      forms.add(function(functions));
      functions++;
    }
    for (int i = 0; i < 30; i++) {
      boolean odd = i > 8 && random.nextInt(3) == 0;
      forms.add(
          "(f%d %d %s %s)"
              .formatted(
                  random.nextInt(functions),
                  random.nextInt(4),
                  odd ? pick(ODD_VALUES) : small(),
                  small()));
      if (i % 10 == 9) {
        forms.add(
            "(when (and saved (< jumps 3)) (set! jumps (+ jumps 1)) (saved "
                + pick(ODD_VALUES)
                + "))");
      } else if (i == 20) {
        int all = functions;
        functions = 0;
        forms.add(function(0));
        functions = all;
      }
    }
    forms.add("(list total cells notes)");
    return forms;
  }

  private String function(int number) {
    scope.clear();
    scope.addAll(List.of("n", "x", "y"));
    String again =
        "(f"
            + number
            + " (+ n -1) (tame "
            + number(1)
            + ") "
            + pick(List.of("x", "(+ y 1)", "(* y 1.5)"))
            + ")";
    String recursion =
        pick(List.of("%s", "(+ x %s)", "(* 3 %s)", "(- %1$s %1$s)")).formatted(again);
    return "(define (f%d n x y)\n  (if (< n 1)\n %s\n %s))".formatted(number, number(3), recursion);
  }

  private String number(int depth) {
    if (depth <= 0 || random.nextInt(5) == 0) {
      int choice = random.nextInt(40);
      return choice == 0 ? pick(ODD_VALUES) : choice < 12 ? small() : pick(scope);
    } else if (functions > 0 && random.nextInt(10) == 0) {
      return "(tame (f%d 1 %s %s))"
          .formatted(random.nextInt(functions), number(depth - 1), number(0));
    }
    return fill(pick(NUMBERS), depth - 1);
  }

  private String fill(String template, int depth) {
    int outer = scope.size();
    String variable = "v" + variables++;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      switch (template.charAt(i)) {
        case 'N' -> text.append(number(depth));
        case 'T' -> text.append(depth < -1 ? "(< x y)" : fill(pick(TESTS), depth - 1));
        case 'V' -> text.append(variable);
        case '^' -> scope.add(variable);
        default -> text.append(template.charAt(i));
      }
    }
    scope.subList(outer, scope.size()).clear();
    return text.toString();
  }

  private String small() {
    return Integer.toString(random.nextInt(9) + 1);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
