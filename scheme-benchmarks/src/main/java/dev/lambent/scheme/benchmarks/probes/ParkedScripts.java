package dev.lambent.scheme.benchmarks.probes;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parks many scripts, each on a stage of its own, then lets them all finish on two threads. */
public final class ParkedScripts {
  /** Where the scripts' code comes from. */
  public enum Code {
    SHARED("one `Script`"),
    DISTINCT("a source each");

    private final String title;

    Code(String title) {
      this.title = title;
    }

    /** Returns the name for a table. */
    public String title() {
      return title;
    }
  }

  private ParkedScripts() {}

  /** Takes the number of scripts and the name of a {@link Code}. */
  public static void main(String[] arguments) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      measure(Integer.parseInt(arguments[0]), Code.valueOf(arguments[1]), pool);
    } finally {
      pool.shutdownNow();
    }
  }

  private static void measure(int count, Code code, ExecutorService pool)
      throws InterruptedException {
    List<CompletableFuture<Integer>> replies =
        Stream.generate(CompletableFuture<Integer>::new).limit(count).toList();
    Interpreter scheme =
        Interpreter.builder()
            .builtin("reply", 1, args -> replies.get(args.get(0, Integer.class)))
            .build();
    Script shared = scheme.compile(source("n"));
    List<CompletableFuture<@Nullable Object>> results = new ArrayList<>(count);
    long bytesBefore = Heap.liveBytes();

    long start = System.nanoTime();
    for (int n = 0; n < count; n++) {
      results.add(
          code == Code.SHARED
              ? shared.evalAsync(Map.of("n", n), pool)
              : scheme.evalAsync(source(String.valueOf(n)), pool));
    }
    for (int n = 0; n < count; n++) {
      while (replies.get(n).getNumberOfDependents() == 0 && !results.get(n).isDone()) {
        Thread.sleep(1);
      }
    }
    long parking = System.nanoTime() - start;
    System.out.println("bytes: " + (Heap.liveBytes() - bytesBefore) / count);

    start = System.nanoTime();
    for (int n = 0; n < count; n++) {
      replies.get(n).complete(n);
    }
    for (int n = 0; n < count; n++) {
      WrongResultException.check(3L * n, results.get(n).join());
    }
    System.out.println("milliseconds: " + (parking + System.nanoTime() - start) / 1e6);
  }

  private static String source(String n) {
    return "(+ " + n + " (* 2 (await (reply " + n + "))))";
  }
}
