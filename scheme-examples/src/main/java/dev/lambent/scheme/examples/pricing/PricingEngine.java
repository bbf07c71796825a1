package dev.lambent.scheme.examples.pricing;

import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.examples.ScriptFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Prices orders by the {@code .scm} files of a directory, in the order of their names. An edit
 * applies to the next quote, if all the rules compile and can price some trial orders. If not, the
 * last good rules stay in force. Thread-safe.
 */
final class PricingEngine {
  private final Path directory;
  private final List<Order> trialOrders;
  private final Consumer<String> onRejected;
  private Rules rules;

  /** The files as last seen, good or not, so that a broken edit is tried and reported once. */
  private Map<Path, ByteBuffer> seen;

  /** Loads the first rules, and throws if they are broken: there are none to fall back on. */
  PricingEngine(Path directory, List<Order> trialOrders, Consumer<String> onRejected)
      throws IOException {
    this.directory = directory;
    this.trialOrders = trialOrders;
    this.onRejected = onRejected;
    seen = readFiles();
    rules = compileAndTry(seen);
  }

  Quote quote(Order order) {
    return currentRules().quote(order);
  }

  /** Compares contents, since two quick saves can share a time stamp. A busy host would poll. */
  private synchronized Rules currentRules() {
    try {
      Map<Path, ByteBuffer> files = readFiles();
      if (!files.equals(seen)) {
        seen = files;
        rules = compileAndTry(files);
      }
    } catch (SchemeException e) {
      onRejected.accept(e.getMessage());
    } catch (IOException e) {
      onRejected.accept("cannot read the rules: " + e);
    }
    return rules;
  }

  private Map<Path, ByteBuffer> readFiles() throws IOException {
    Map<Path, ByteBuffer> files = new TreeMap<>();
    for (Path path : ScriptFiles.in(directory)) {
      files.put(path.getFileName(), ByteBuffer.wrap(Files.readAllBytes(path)));
    }
    return files;
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps one whole array.
  private Rules compileAndTry(Map<Path, ByteBuffer> files) {
    List<Source> sources = new ArrayList<>();
    files.forEach(
        (name, bytes) ->
            sources.add(Source.of(name.toString(), new ByteArrayInputStream(bytes.array()))));
    Rules candidate = new Rules(sources);
    trialOrders.forEach(candidate::quote);
    return candidate;
  }
}
