package dev.lambent.scheme.cli;

import dev.lambent.scheme.Limits;
import dev.lambent.scheme.Tier;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Declares and parses the options. It uses no annotations, which are slow to read. */
final class OptionParser {
  private final CommandSpec spec = CommandSpec.create().name("scheme");

  private OptionParser() {
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("0..*")
            .hidden(true)
            .build());
    repeatable("-e", "EXPR", "Evaluate EXPR, and write its value.");
    repeatable("-I", "DIR", "Add DIR to the library path: (a b) is DIR/a/b.sld.");
    flag("Start a REPL, after FILE if there is one.", "-i");
    flag("Write the value of each top-level form.", "-p", "--print");
    flag("Show each call and its result, on standard error.", "-v", "--trace");
    flag("Only report the syntax errors and unbound names of each FILE.", "--check");
    valued("--dump", "STAGE", "Only show what the program becomes: expanded, ir or bytecode.");
    valued("--tier", "TIER", "auto (the default), interpret or compile.");
    flag("Deny files, standard input, the environment and Java classes.", "--sandbox");
    valued("--timeout", "TIME", "Limit the time, as in 500ms, 2s or 1m.");
    valued("--max-steps", "N", "Limit the procedure calls and loop turns.");
    valued("--max-memory", "SIZE", "Limit the live data, as in 512k, 64m or 1g.");
    valued("--max-depth", "N", "Limit the calls that wait for a result.");
    valued("--max-output", "SIZE", "Limit the characters written.");
    valued("--encoding", "NAME", "The encoding of FILE, if it is not UTF-8 or UTF-16.");
    flag("Show this help.", "-h", "--help");
    flag("Show the version.", "-V", "--version");
  }

  static Options parse(List<String> arguments) {
    CommandLine parser =
        new CommandLine(new OptionParser().spec)
            .setStopAtPositional(true)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true);
    ParseResult given;
    try {
      given = parser.parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new UsageException(e.getMessage() + "\nTry --help for the options.");
    }
    Options options = new Options();
    if (given.hasMatchedOption("--help")) {
      options.answer = help(parser);
    } else if (given.hasMatchedOption("--version")) {
      options.answer = Version.describe();
    } else {
      options.takeOperands(given.matchedPositionalValue(0, List.<String>of()));
      for (OptionSpec option : given.matchedOptionsSet()) {
        take(option, options);
      }
      List<String> modes =
          Stream.of("-i", "--check", "--dump").filter(given::hasMatchedOption).toList();
      if (modes.size() > 1) {
        throw new UsageException(String.join(" and ", modes) + " cannot be used together");
      }
    }
    return options;
  }

  private static void take(OptionSpec option, Options options) {
    String name = option.longestName();
    Limits limits = options.limits;
    switch (name) {
      case "-e" -> options.expressions = option.getValue();
      case "-I" -> options.libraryPath = OptionValue.directories(option.getValue());
      case "-i" -> options.interactive = true;
      case "--print" -> options.print = true;
      case "--trace" -> options.trace = true;
      case "--check" -> options.check = true;
      case "--dump" -> options.dump = valueOf(option).choice(Options.Stage.values());
      case "--tier" -> options.tier = valueOf(option).choice(Tier.values());
      case "--sandbox" -> options.sandbox = true;
      case "--timeout" -> options.limits = limits.withTimeout(valueOf(option).duration());
      case "--max-steps" -> options.limits = limits.withMaxSteps(valueOf(option).count());
      case "--max-memory" -> options.limits = limits.withMaxMemory(valueOf(option).size());
      case "--max-depth" ->
          options.limits =
              limits.withMaxDepth((int) Math.min(Integer.MAX_VALUE, valueOf(option).count()));
      case "--max-output" -> options.limits = limits.withMaxOutput(valueOf(option).size());
      case "--encoding" -> options.encoding = valueOf(option).charset();
      default -> throw new IllegalStateException("the option " + name + " has no meaning");
    }
  }

  private static OptionValue valueOf(OptionSpec option) {
    return new OptionValue(option.longestName(), option.getValue());
  }

  private static String help(CommandLine parser) {
    parser
        .getCommandSpec()
        .usageMessage()
        .customSynopsis("java -jar scheme.jar [options] [FILE [ARG...]]")
        .description(
            "Runs an R7RS Scheme program. With no FILE, starts a REPL, or runs the program on"
                + " standard input if that is not a terminal. FILE may be - for standard input.",
            "")
        .sortOptions(false)
        .footer(
            "",
            "Exit status: 0; 1 for an error in the script; 2 for wrong usage; 3 for a limit; or"
                + " what (exit n) gave.");
    return parser.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
  }

  private void flag(String description, String... names) {
    spec.addOption(OptionSpec.builder(names).description(description).arity("0").build());
  }

  private void valued(String name, String label, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .build());
  }

  private void repeatable(String name, String label, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .paramLabel(label)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(description)
            .build());
  }
}
