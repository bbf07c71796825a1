package dev.lambent.scheme.examples.spark;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.Script;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.data.Procedure;
import java.util.Map;
import org.apache.spark.sql.api.java.UDF2;
import org.jspecify.annotations.Nullable;

/**
 * A UDF made of a script whose value is a procedure. Spark sends a copy with each task. Only the
 * source travels, and each executor compiles it once.
 */
final class RuleUdf implements UDF2<Long, Long, Long> {
  private static final long serialVersionUID = 1;

  /** One in each JVM: it is the receiver that chooses access and limits. */
  private static final Interpreter SANDBOX =
      Interpreter.builder().limits(Limits.defaults().withMaxSteps(100_000)).build();

  private final Script script;
  private transient @Nullable Procedure rule;

  RuleUdf(Source source) {
    script = SANDBOX.compile(source);
  }

  @Override
  public @Nullable Long call(Long first, Long second) {
    if (rule == null) {
      rule = script.boundTo(SANDBOX).eval(Map.of(), Procedure.class);
    }
    return (Long) rule.call(first, second);
  }
}
