package dev.lambent.scheme.cli;

import dev.lambent.scheme.Data;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The text given for an option, to be read as the kind of value that the option takes. */
final class OptionValue {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

  private final String option;
  private final String text;

  OptionValue(String option, String text) {
    this.option = option;
    this.text = text;
  }

  static List<Path> directories(List<String> names) {
    List<Path> directories = new ArrayList<>();
    for (String name : names) {
      Path directory = Programs.path(name);
      if (!Files.isDirectory(directory)) {
        throw new OptionValue("-I", name).expected("a directory");
      }
      directories.add(directory);
    }
    return directories;
  }

  <E extends Enum<E>> E choice(E[] choices) {
    StringJoiner names = new StringJoiner(", ", "one of ", "");
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw expected(names.toString());
  }

  Charset charset() {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw expected("an encoding such as windows-1252, ISO-8859-1 or Shift_JIS");
    }
  }

  Duration duration() {
    long nanosPerUnit =
        switch (unit()) {
          case "ms" -> 1_000_000L;
          case "", "s" -> 1_000_000_000L;
          case "m", "min" -> 60_000_000_000L;
          case "h" -> 3_600_000_000_000L;
          default -> 0;
        };
    return Duration.ofNanos(times(nanosPerUnit, "a positive time such as 500ms, 2s or 1m"));
  }

  long size() {
    long bytesPerUnit =
        switch (unit()) {
          case "", "b" -> 1;
          case "k", "kb", "kib" -> 1L << 10;
          case "m", "mb", "mib" -> 1L << 20;
          case "g", "gb", "gib" -> 1L << 30;
          default -> 0;
        };
    return times(bytesPerUnit, "a positive size such as 512k, 64m or 1g");
  }

  long count() {
    return times(unit().isEmpty() && !text.contains(".") ? 1 : 0, "a positive integer");
  }

  /** Returns the number times {@code factor}, which is 0 if the unit is wrong. */
  private long times(long factor, String kind) {
    BigDecimal amount;
    try {
      amount = new BigDecimal(text.substring(0, endOfNumber()).replace("_", ""));
    } catch (NumberFormatException e) {
      throw expected(kind);
    }
    BigDecimal product = amount.multiply(BigDecimal.valueOf(factor));
    if (product.signum() == 0) {
      throw expected(kind);
    }
    return product.min(LARGEST).setScale(0, RoundingMode.CEILING).longValueExact();
  }

  private String unit() {
    return text.substring(endOfNumber()).strip().toLowerCase(Locale.ROOT);
  }

  private int endOfNumber() {
    int end = 0;
    while (end < text.length() && "0123456789._".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private UsageException expected(String kind) {
    return new UsageException(option + ": expected " + kind + ", got " + Data.write(text));
  }
}
