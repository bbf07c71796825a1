package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A compiled regular expression. Thread-safe. */
final class Regex {
  /** Compiling cannot be stopped, and for some patterns its time is quadratic. */
  private static final int MAX_LENGTH = 30_000;

  private static final int COMPILED_BYTES_PER_CHARACTER = 64;

  final String source;
  final int groupCount;
  private final Map<String, Integer> groupNames;
  private final String checked;

  /** The memory limit cannot see inside a pattern, so the collector may take it back. */
  private volatile SoftReference<Pattern> compiled;

  private Regex(Meter meter, SchemeString text) {
    if (text.length() > MAX_LENGTH) {
      throw Fault.of("the pattern is longer than the limit of " + MAX_LENGTH + " characters");
    }
    source = text.toString();
    // Errors are found in what the user wrote, so that their positions are right. The empty
    // alternative spares the table that a literal pattern gets, which takes quadratic time.
    compile(meter, "|" + source);
    Checkpoints checkpoints = new Checkpoints(source);
    checked = checkpoints.pattern();
    groupCount = checkpoints.groupCount();
    groupNames = checkpoints.groupNames();
    compiled = new SoftReference<>(compile(meter, checked));
  }

  /** Returns the regex for the first argument of a builtin. */
  static Regex of(Meter meter, Object pattern) {
    if (pattern instanceof Regex regex) {
      return regex;
    } else if (pattern instanceof SchemeString text) {
      return new Regex(meter, text);
    }
    throw Fault.expected("a regex or a string", 1, pattern);
  }

  Pattern pattern(Meter meter) {
    Pattern pattern = compiled.get();
    if (pattern == null) {
      pattern = compile(meter, checked);
      compiled = new SoftReference<>(pattern);
    }
    return pattern;
  }

  private Pattern compile(Meter meter, String text) {
    meter.allocate((long) COMPILED_BYTES_PER_CHARACTER * text.length());
    try {
      return Pattern.compile(text, Pattern.UNICODE_CASE);
    } catch (PatternSyntaxException e) {
      if (e.getDescription().startsWith("Stack overflow")) {
        throw tooComplex();
      }
      int index =
          Math.max(0, Math.min(e.getIndex() - 1, source.codePointCount(0, source.length())));
      throw Fault.of("bad pattern " + brief() + " at index " + index + ": " + e.getDescription());
    } catch (StackOverflowError e) {
      throw tooComplex();
    }
  }

  private Fault tooComplex() {
    return Fault.of("the pattern " + brief() + " is too complex for the Java stack");
  }

  /** Returns the number of the group that has this number, or this name as a symbol or a string. */
  int group(Object group) {
    Integer number;
    if (group instanceof Long index) {
      number = index >= 0 && index <= groupCount ? Integer.valueOf(index.intValue()) : null;
    } else if (group instanceof Symbol name) {
      number = groupNames.get(name.name());
    } else if (group instanceof SchemeString) {
      number = groupNames.get(group.toString());
    } else {
      throw Fault.expected("the number or name of a group", 2, group);
    }
    if (number == null) {
      throw Fault.of("the pattern " + brief() + " has no group " + Printer.brief(group));
    }
    return number;
  }

  String brief() {
    return Printer.brief(SchemeString.of(source));
  }

  @Override
  public String toString() {
    return "#<regex " + brief() + ">";
  }
}
