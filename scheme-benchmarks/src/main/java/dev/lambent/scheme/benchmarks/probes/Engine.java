package dev.lambent.scheme.benchmarks.probes;

import java.util.Locale;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/**
 * A {@code javax.script} engine, and the rule "price times qty is above a threshold" in its
 * language.
 */
public enum Engine {
  LAMBENT("Lambent", "lambent", "(> (* price qty) ", ")", 5),
  LUAJ("LuaJ", "luaj", "return price * qty > ", "", 5),
  JEXL("JEXL", "jexl", "price * qty > ", "", 5),
  KAWA("Kawa", "scheme", "(> (* price qty) ", ")", 15),
  NASHORN("Nashorn", "nashorn", "price * qty > ", "", 15),
  GROOVY("Groovy", "groovy", "price * qty > ", "", 15);

  /** The threshold of the rule, where it does not vary. */
  public static final int THRESHOLD = 100;

  private final String title;
  private final String engineName;
  private final String beforeThreshold;
  private final String afterThreshold;
  private final int warmUpIterations;

  Engine(
      String title,
      String engineName,
      String beforeThreshold,
      String afterThreshold,
      int warmUpIterations) {
    this.title = title;
    this.engineName = engineName;
    this.beforeThreshold = beforeThreshold;
    this.afterThreshold = afterThreshold;
    this.warmUpIterations = warmUpIterations;
  }

  /** Returns the name for a table. */
  public String title() {
    return title;
  }

  /** Returns the class path entry of this engine alone, relative to the build directory. */
  public String jars() {
    return "engines/" + name().toLowerCase(Locale.ROOT) + "/*";
  }

  /** Returns how long JMH warms it up: longer if it runs a whole compiler for each source. */
  public int warmUpIterations() {
    return warmUpIterations;
  }

  /** Returns the source of the rule. */
  public String rule(long threshold) {
    return beforeThreshold + threshold + afterThreshold;
  }

  /** Asks a manager for a new engine, as a host does. */
  ScriptEngine create(ScriptEngineManager manager) {
    return Objects.requireNonNull(manager.getEngineByName(engineName), engineName);
  }
}
