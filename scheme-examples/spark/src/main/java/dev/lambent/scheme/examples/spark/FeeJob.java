package dev.lambent.scheme.examples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;

import dev.lambent.scheme.Source;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;

/** Computes a fee for each row of a Dataset, with one UDF in Scheme and the same one in Java. */
public final class FeeJob {
  private static final String RULE =
      """
      (lambda (cents quantity)
        (let* ((total (* cents quantity))
               (per-mille (cond ((>= total 100000) 15)
                                ((>= quantity 10) 20)
                                (else 29))))
          (max 30 (quotient (* total per-mille) 1000))))
      """;

  record Timing(long totalFees, double rowsPerSecond) {}

  record Comparison(long differingRows, Timing inScheme, Timing inJava) {}

  private FeeJob() {}

  static long feeInJava(long cents, long quantity) {
    long total = cents * quantity;
    long perMille = total >= 100_000 ? 15 : quantity >= 10 ? 20 : 29;
    return Math.max(30, total * perMille / 1000);
  }

  /** Starts a cluster on this machine, and prints the results and the throughput of both UDFs. */
  public static void main(String[] args) throws Exception {
    Comparison result = compareOnCluster(20_000_000, 3);
    print("Scheme", result.inScheme());
    print("Java", result.inJava());
    System.out.printf(
        Locale.ROOT,
        "%d rows differ. Scheme has %.2f times the throughput of Java.%n",
        result.differingRows(),
        result.inScheme().rowsPerSecond() / result.inJava().rowsPerSecond());
  }

  private static void print(String language, Timing timing) {
    System.out.printf(
        Locale.ROOT,
        "%-6s  fees %d  %.1f million rows/s%n",
        language,
        timing.totalFees(),
        timing.rowsPerSecond() / 1e6);
  }

  static Comparison compareOnCluster(long rows, int rounds) throws Exception {
    try (LocalCluster cluster = new LocalCluster()) {
      SparkSession spark = cluster.start();
      return CompletableFuture.supplyAsync(() -> compare(spark, rows, rounds))
          .get(5, TimeUnit.MINUTES);
    }
  }

  private static Comparison compare(SparkSession spark, long rows, int rounds) {
    Dataset<Row> orders =
        spark.range(0, rows, 1, 4).selectExpr("id % 9973 as cents", "id % 17 + 1 as quantity");
    Column inScheme = feeBy(new RuleUdf(Source.of("fee.scm", RULE)));
    Column inJava = feeBy(FeeJob::feeInJava);
    long differingRows = orders.where(inScheme.notEqual(inJava)).count();
    return new Comparison(
        differingRows, time(orders, inScheme, rows, rounds), time(orders, inJava, rows, rounds));
  }

  private static Column feeBy(UDF2<Long, Long, Long> function) {
    return udf(function, DataTypes.LongType).apply(col("cents"), col("quantity"));
  }

  private static Timing time(Dataset<Row> orders, Column fee, long rows, int rounds) {
    long total = 0;
    long bestNanos = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      total = orders.agg(sum(fee)).first().getLong(0);
      bestNanos = Math.min(bestNanos, System.nanoTime() - start);
    }
    return new Timing(total, rows * 1e9 / (double) bestNanos);
  }
}
