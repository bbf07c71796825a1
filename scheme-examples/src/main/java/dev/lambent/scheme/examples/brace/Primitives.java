package dev.lambent.scheme.examples.brace;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.Data;
import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.data.SchemeList;
import dev.lambent.scheme.error.EvaluationException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The procedures that can fail. As builtins, they report errors at the program's own call. */
final class Primitives {
  private final Path directory;

  Primitives(Path directory) {
    this.directory = directory;
  }

  @Builtin("true?")
  boolean isTrue(@Nullable Object value) {
    return value instanceof Number number
        ? number.doubleValue() != 0
        : !Boolean.FALSE.equals(value);
  }

  @Builtin("six-decimals")
  String sixDecimals(Number number) {
    boolean integer = number instanceof Long || number instanceof BigInteger;
    return integer ? number + ".000000" : String.format(Locale.ROOT, "%.6f", number.doubleValue());
  }

  @Builtin("head")
  @Nullable Object head(SchemeList items) {
    return nonEmpty("head", items).car();
  }

  @Builtin("tail")
  @Nullable Object tail(SchemeList items) {
    return nonEmpty("tail", items).cdr();
  }

  @Builtin("filter")
  SchemeList filter(Procedure test, List<Object> items) {
    return Data.listOf(items.stream().filter(item -> isTrue(test.call(item))).toList());
  }

  @Builtin("reduce")
  @Nullable Object reduce(Procedure combine, @Nullable Object initial, SchemeList items) {
    Object result = initial;
    for (Object item : items) {
      result = combine.call(result, item);
    }
    return result;
  }

  @Builtin("reduce")
  @Nullable Object reduce(Procedure combine, SchemeList items) {
    Pair first = nonEmpty("reduce", items);
    return first.cdr() instanceof Pair rest ? reduce(combine, first.car(), rest) : first.car();
  }

  @Builtin("readFile")
  String readFile(String name) throws IOException {
    return Files.readString(directory.resolve(name));
  }

  @Builtin("writeFile")
  boolean writeFile(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
    return true;
  }

  private static Pair nonEmpty(String procedure, SchemeList items) {
    if (items instanceof Pair pair) {
      return pair;
    }
    throw new EvaluationException(procedure + ": expected a list with an item, got []");
  }
}
