package dev.lambent.scheme.cli;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Tier;

/**
 * Loads the compiler on a spare processor while the program is read and expanded, so that its first
 * hot procedure does not wait for that. A library must start no threads, but a command may.
 */
final class CompilerWarmUp implements Runnable {
  private static final String SAMPLE =
      """
      (define (first x) (car x))
      (define (sum items f)
        (let loop ((items items) (total 0))
          (if (null? items) total (loop (cdr items) (+ total (f (first items)))))))
      (sum (list 1 2) (lambda (x) (if (< x 2) x (vector-ref (make-vector 1 x) 0))))
      """;

  private CompilerWarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new CompilerWarmUp(), "scheme-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try (Interpreter scheme = Interpreter.builder().tier(Tier.COMPILE).build()) {
      scheme.eval(SAMPLE);
    }
  }
}
