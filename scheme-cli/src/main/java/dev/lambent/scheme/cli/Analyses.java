package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Does {@code --check} and {@code --dump}, which look at a program without running it. */
final class Analyses {
  private static final int WIDTH = 80;

  private Analyses() {}

  /** Reports each problem on one line, and returns the exit status. */
  static int check(Options options, Streams streams) {
    int status = Status.SUCCESS;
    try (Interpreter scheme = options.interpreter(streams.input, streams)) {
      for (Supplier<Source> program : programs(options, streams)) {
        for (SchemeException problem : problemsOf(program, new Inspector(scheme))) {
          streams.error.line(problem.getMessage().lines().findFirst().orElseThrow());
          status = Math.max(status, Status.of(problem));
        }
      }
    }
    return status;
  }

  private static List<SchemeException> problemsOf(Supplier<Source> program, Inspector inspector) {
    try {
      return inspector.check(program.get());
    } catch (SyntaxException | LimitException e) {
      return List.of(e);
    }
  }

  static void dump(Options.Stage stage, Options options, Streams streams) {
    try (Interpreter scheme = options.interpreter(streams.input, streams)) {
      Inspector inspector = new Inspector(scheme);
      for (Supplier<Source> program : programs(options, streams)) {
        Source source = program.get();
        switch (stage) {
          case EXPANDED -> inspector.expand(source, WIDTH).forEach(streams.output::line);
          case IR -> inspector.ir(source).forEach(code -> streams.output.line(code + "\n"));
          case BYTECODE ->
              inspector.classFiles(
                  source, (name, bytes) -> streams.output.line(disassemble(name, bytes)));
        }
      }
    }
  }

  private static String disassemble(String procedure, byte[] classFile) {
    StringWriter text = new StringWriter().append("// ").append(procedure).append('\n');
    new ClassReader(classFile)
        .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
    return text.toString();
  }

  /** A program that is not run has no use for arguments, so those are further files. */
  private static List<Supplier<Source>> programs(Options options, Streams streams) {
    List<Supplier<Source>> programs = new ArrayList<>();
    if (!options.expressions.isEmpty()) {
      programs.add(() -> Programs.expression(String.join("\n", options.expressions)));
    }
    Stream.concat(Stream.ofNullable(options.programFile()), options.scriptArguments.stream())
        .forEach(file -> programs.add(() -> Programs.read(file, options.encoding, streams.bytes)));
    return programs;
  }
}
