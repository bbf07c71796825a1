package dev.lambent.scheme;

import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.reader.SourceFiles;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * A fuzz target for the reader and the expander: any bytes give a script or a {@link
 * SchemeException} that no Java exception caused. docs/sandbox.md has the command that runs it.
 */
public final class SourceFuzzer {
  private static final Interpreter.Builder BUILDER =
      Interpreter.builder()
          .tier(Tier.INTERPRET)
          .output(Writer.nullWriter())
          .error(Writer.nullWriter())
          .limits(
              Limits.defaults()
                  .withTimeout(Duration.ofMillis(100))
                  .withMaxSteps(100_000)
                  .withMaxMemory(16 << 20));

  private SourceFuzzer() {}

  /** The name is the one that Jazzer looks for. */
  public static void fuzzerTestOneInput(byte[] input) {
    Interpreter scheme = BUILDER.build();
    Source source = Source.of("fuzz.scm", new String(input, StandardCharsets.UTF_8));
    attempt(() -> SourceFiles.read("fuzz.scm", input, null, null));
    attempt(() -> scheme.read(source.withTaggedBrackets()).forEach(Data::write));
    attempt(() -> scheme.compile(source));
  }

  private static void attempt(Runnable action) {
    try {
      action.run();
    } catch (SchemeException error) {
      Outcomes.assertClean(error);
    }
  }
}
