package dev.lambent.scheme.runtime;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.port.OpenFiles;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the evaluations of one interpreter share. It is set up before the first of them starts. */
public class Context implements Exempt {
  /** How often a procedure is called before it is compiled, unless a tier is forced. */
  public static final int DEFAULT_THRESHOLD = 100;

  /** The threshold at which nothing is compiled. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** A generous figure for the Java stack that one unit of a call's depth stands for. */
  public static final int BYTES_PER_DEPTH = 512;

  /** The depth that leaves most of a 512 KB stack free. */
  public static final int DEFAULT_STACK_ROOM = 400;

  public int compileThreshold = DEFAULT_THRESHOLD;

  /** The depth at which calls move to the heap. */
  public int stackRoom = DEFAULT_STACK_ROOM;

  public Quota quota = Quota.DEFAULT;

  /** What is told when an evaluation ends, if the host wants to know. */
  public @Nullable UsageSink usageSink;

  public Console console = new Console(null, Writer.nullWriter(), Writer.nullWriter());
  public List<String> commandLine = List.of();
  public Permissions permissions = Permissions.NONE;

  /** How compiled code links the standard builtins that reach Java, by name, once any has run. */
  public volatile Map<String, Linkable> linkedBuiltins = Map.of();

  /** Whether the host has closed the interpreter, so that no further evaluation may start. */
  public volatile boolean closed;

  private final Map<Object, Object> state = new ConcurrentHashMap<>();
  private @Nullable OpenFiles openFiles;

  /** Its fields are final. A race to create it loses no more than one evaluation's charge. */
  private @Nullable MemoryAccount memory;

  /** Returns the account that the memory limit is kept in, or null if there is no such limit. */
  final @Nullable MemoryAccount memory() {
    if (memory == null && quota.maxMemory() != Quota.UNLIMITED) {
      memory = new MemoryAccount(quota.maxMemory());
    }
    return memory;
  }

  /** Returns a fresh list of what keeps scripts' data alive between evaluations. */
  protected List<Object> roots() {
    List<Object> roots = new ArrayList<>();
    for (Map.Entry<Object, Object> kept : state.entrySet()) {
      // Other keys are those of caches in Java, which scripts cannot fill.
      if (kept.getKey() instanceof Symbol) {
        roots.add(kept.getValue());
      }
    }
    return roots;
  }

  /** Returns the file ports that scripts have opened. */
  public final synchronized OpenFiles openFiles() {
    if (openFiles == null) {
      openFiles = new OpenFiles();
    }
    return openFiles;
  }

  /** Closes the file ports that scripts have left open. */
  public final synchronized void closeFiles() {
    if (openFiles != null) {
      openFiles.close();
    }
  }

  /**
   * Returns the state that standard libraries keep for this interpreter, such as a random source.
   * The libraries themselves are shared, and so must hold none.
   */
  public final Map<Object, Object> libraryState() {
    return state;
  }
}
