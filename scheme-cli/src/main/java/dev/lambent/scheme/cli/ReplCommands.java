package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.ExitException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries out one input of the REPL: Scheme, or a {@link ReplCommand}. */
final class ReplCommands {
  private static final String SOURCE_NAME = "<repl>";
  private static final int REMEMBERED = 3;
  private static final Pattern COMMAND = Pattern.compile("\\s*(,\\S*)\\s*(.*)", Pattern.DOTALL);
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Interpreter scheme;
  private final Inspector inspector;
  private final Options options;
  private final Streams streams;
  private final IntSupplier width;
  private final HelpPages help;

  /** The latest first. */
  private final List<Inspector.Result> results = new ArrayList<>();

  private final Set<String> traced = new HashSet<>();

  ReplCommands(Interpreter scheme, Options options, Streams streams, IntSupplier width) {
    this.scheme = scheme;
    this.options = options;
    this.streams = streams;
    this.width = width;
    inspector = new Inspector(scheme);
    help = new HelpPages(inspector, width);
  }

  void obey(String input) {
    Matcher parts = COMMAND.matcher(input);
    if (!parts.matches()) {
      evaluate(input);
      return;
    }
    ReplCommand command = ReplCommand.named(parts.group(1));
    String operand = parts.group(2).strip();
    if (operand.isEmpty() && command.needsOperand()) {
      throw new UsageException("expected " + command.usage());
    }
    switch (command) {
      case HELP -> say(operand.isEmpty() ? help.overview() : help.doc(operand));
      case DOC -> say(help.doc(operand));
      case APROPOS -> say(help.apropos(unquoted(operand)));
      case EXPAND ->
          inspector.expand(Source.of(SOURCE_NAME, operand), width.getAsInt()).forEach(this::say);
      case TIME -> time(operand);
      case TRACE -> trace(operand);
      case UNTRACE -> untrace(operand.isEmpty() ? List.copyOf(traced) : words(operand));
      case LOAD -> scheme.eval(Programs.read(unquoted(operand), options.encoding, streams.bytes));
      case QUIT -> throw new ExitException(Status.SUCCESS);
    }
  }

  private void evaluate(String text) {
    inspector.eval(Source.of(SOURCE_NAME, text), this::show);
  }

  private void show(Inspector.Result result) {
    results.add(0, result);
    if (results.size() > REMEMBERED) {
      results.remove(REMEMBERED);
    }
    for (int i = 0; i < results.size(); i++) {
      results.get(i).define("*" + (i + 1));
    }
    streams.output.freshLine();
    result.print(width.getAsInt() - 1);
  }

  private void time(String text) {
    long start = System.nanoTime();
    evaluate(text);
    say(String.format(Locale.ROOT, "; %.1f ms", (System.nanoTime() - start) / 1e6));
  }

  private void trace(String operand) {
    if (operand.startsWith("(")) {
      traceOnce(operand);
      return;
    }
    for (String name : words(operand)) {
      if (!inspector.trace(name, true)) {
        throw new UsageException(name + " is not a procedure");
      }
      traced.add(name);
      say("; tracing " + name);
    }
  }

  /** Evaluates an expression with every procedure traced that is not a standard one. */
  private void traceOnce(String expression) {
    List<String> added = new ArrayList<>();
    for (Inspector.Entry entry : inspector.search("")) {
      String name = entry.name();
      if (entry.libraries().isEmpty() && !traced.contains(name) && inspector.trace(name, true)) {
        added.add(name);
      }
    }
    try {
      evaluate(expression);
    } finally {
      untrace(added);
    }
  }

  private void untrace(List<String> names) {
    for (String name : names) {
      inspector.trace(name, false);
      traced.remove(name);
    }
  }

  private void say(String text) {
    streams.output.freshLine();
    streams.output.line(text);
  }

  private static List<String> words(String operand) {
    return BLANKS.splitAsStream(operand).toList();
  }

  private static String unquoted(String operand) {
    boolean quoted = operand.length() > 1 && operand.startsWith("\"") && operand.endsWith("\"");
    return quoted ? operand.substring(1, operand.length() - 1) : operand;
  }
}
