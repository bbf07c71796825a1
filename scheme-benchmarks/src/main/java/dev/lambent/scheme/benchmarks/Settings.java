package dev.lambent.scheme.benchmarks;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line's options. */
final class Settings {
  enum Part {
    PROGRAMS,
    LIMITS,
    EMBEDDING
  }

  enum Peer {
    KAWA,
    CHEZ,
    LUAJ,
    JEXL,
    NASHORN,
    GROOVY,
    NONE
  }

  @Option(names = "--parts", split = ",", paramLabel = "PART", description = "What to measure.")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--programs",
      split = ",",
      paramLabel = "NAME",
      description = "The programs to run.")
  List<Program> programs = Program.all();

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "PEER",
      description = "What to run beside Lambent, or none.")
  List<Peer> peers = List.of(Peer.KAWA, Peer.CHEZ, Peer.LUAJ, Peer.JEXL, Peer.NASHORN, Peer.GROOVY);

  @Option(names = "--java", paramLabel = "FILE", description = "The java binary to measure on.")
  String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Option(
      names = "--jvm-option",
      paramLabel = "FLAG",
      description = "A flag for every JVM; may be repeated.")
  List<String> jvmOptions = List.of("-Xmx1g");

  @Option(names = "--chez", paramLabel = "FILE", description = "The Chez Scheme binary.")
  String chez = "scheme";

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      converter = Positive.class,
      description = "Runs of each program. A first result takes three times as many.")
  int repetitions = 3;

  @Option(
      names = "--iteration",
      paramLabel = "MILLIS",
      converter = Positive.class,
      description = "The length of one JMH iteration.")
  int iterationMillis = 500;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Positive.class,
      description = "How long one process may take.")
  int timeoutSeconds = 120;

  @Option(
      names = "--quick",
      showDefaultValue = Visibility.NEVER,
      description = "Only check that all works: tiny sizes, one run, no warm-up.")
  boolean quick;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Returns how often each program runs. */
  int programRuns() {
    return quick ? 1 : repetitions;
  }

  /** Returns how many JVMs give a first result, which is short and varies much. */
  int coldStarts() {
    return quick ? 1 : 3 * repetitions;
  }

  /** Reads a count that is at least 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9][0-9]{0,8}")) {
        throw new TypeConversionException("expected a positive integer, got " + text);
      }
      return Integer.valueOf(text);
    }
  }
}
