package dev.lambent.scheme.cli;

import dev.lambent.scheme.Access;
import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.Tier;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the command line asks for. */
final class Options {
  /** What {@code --dump} can show. */
  enum Stage {
    EXPANDED,
    IR,
    BYTECODE
  }

  /** How much of its thread's stack an evaluation uses before it moves calls to the heap. */
  private static final long JAVA_STACK = 32L << 20;

  /** The text of {@code --help} or {@code --version}, which is then all there is to do. */
  @Nullable String answer;

  @Nullable String file;
  List<String> scriptArguments = List.of();
  List<String> expressions = List.of();
  List<Path> libraryPath = List.of();
  @Nullable Charset encoding;
  Tier tier = Tier.AUTO;
  Limits limits = Limits.defaults();
  boolean sandbox;
  boolean interactive;
  boolean print;
  boolean trace;
  boolean check;
  @Nullable Stage dump;

  static Options of(List<String> arguments) {
    if (!arguments.isEmpty() && arguments.get(0).startsWith("-")) {
      return OptionParser.parse(arguments);
    }
    Options options = new Options();
    options.takeOperands(arguments);
    return options;
  }

  /** Takes what follows the options: FILE and its arguments. */
  void takeOperands(List<String> operands) {
    if (!operands.isEmpty()) {
      file = operands.get(0);
      scriptArguments = operands.subList(1, operands.size());
    }
  }

  boolean hasProgram() {
    return file != null || !expressions.isEmpty();
  }

  /** Returns the file to read: with no program at all, standard input, unless a REPL needs that. */
  @Nullable String programFile() {
    return hasProgram() || interactive ? file : Programs.STANDARD_INPUT;
  }

  Interpreter interpreter(Reader input, Streams streams) {
    List<String> commandLine = new ArrayList<>(scriptArguments);
    commandLine.add(0, file != null ? file : "scheme");
    Interpreter.Builder builder =
        Interpreter.builder()
            .libraryPath(libraryPath.toArray(new Path[0]))
            .commandLine(commandLine)
            .limits(limits)
            .tier(tier)
            .javaStack(JAVA_STACK)
            .output(streams.output)
            .error(streams.error);
    if (!sandbox) {
      builder.access(Access.ALL).input(input).libraryPath(programDirectory());
    }
    Interpreter scheme = builder.build();
    if (trace) {
      new Inspector(scheme).traceAll();
    }
    return scheme;
  }

  private Path programDirectory() {
    Path parent = file == null ? null : Programs.path(file).getParent();
    return parent != null ? parent : Path.of("");
  }
}
