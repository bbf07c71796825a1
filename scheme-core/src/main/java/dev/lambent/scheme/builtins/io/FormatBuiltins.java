package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.port.TextOutput;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.NumberFormat;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.Printer.Style;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import dev.lambent.scheme.value.TextCollector;
import dev.lambent.scheme.value.TextSink;
import java.util.Arrays;
import java.util.Optional;

/** {@code format} (SRFI 28), with the extensions that other Schemes have made usual. */
final class FormatBuiltins {
  private static final String WITH_ARGUMENT = "asdxob";
  private static final String WITHOUT_ARGUMENT = "%~";

  private FormatBuiltins() {}

  /**
   * Returns {@code template} with the arguments filled in: ~a displays one, ~s writes one, ~d ~x ~o
   * and ~b give a number in that radix, ~% is a newline and ~~ a tilde. Before the template may
   * come {@code #f}, which changes nothing, or a port or {@code #t} to write the text to.
   */
  @Builtin("format")
  static Object format(Fiber fiber, Object template, Object... arguments) {
    boolean hasDestination = template instanceof Boolean || template instanceof TextOutput;
    if (hasDestination && arguments.length == 0) {
      throw Fault.of("expected a string after " + Printer.brief(template));
    }
    int first = hasDestination ? 1 : 0;
    String text = Coercions.toText(hasDestination ? arguments[0] : template, first + 1);
    Object[] objects = Arrays.copyOfRange(arguments, first, arguments.length);
    fiber.work(text.length());
    check(text, objects);
    if (!hasDestination || template.equals(false)) {
      TextCollector result = new TextCollector(fiber);
      fill(fiber, text, objects, result);
      return SchemeString.of(result.toString());
    }
    TextOutput port =
        template instanceof TextOutput given
            ? given
            : CurrentPort.textOutput(fiber, Optional.empty());
    fill(fiber, text, objects, port.sink(fiber));
    return Special.UNSPECIFIED;
  }

  /** Finds every mistake before anything is written. */
  private static void check(String template, Object[] objects) {
    int needed = 0;
    for (int at = template.indexOf('~'); at >= 0; at = template.indexOf('~', at + 2)) {
      int directive = directive(template, at);
      if (WITH_ARGUMENT.indexOf(directive) >= 0) {
        if (radix(directive) > 0 && needed < objects.length && !Numbers.isNumber(objects[needed])) {
          throw Fault.expected("a number for ~" + (char) directive, objects[needed]);
        }
        needed++;
      } else if (WITHOUT_ARGUMENT.indexOf(directive) < 0) {
        String got =
            at + 1 == template.length()
                ? "~ at the end"
                : "~" + Character.toString(template.codePointAt(at + 1));
        throw Fault.of("expected one of ~a ~s ~d ~x ~o ~b ~% ~~, got " + got);
      }
    }
    if (needed != objects.length) {
      String shown = Printer.brief(SchemeString.of(template));
      throw Fault.of(
          "expected "
              + needed
              + (needed == 1 ? " value for " : " values for ")
              + shown
              + ", got "
              + objects.length);
    }
  }

  private static void fill(Meter meter, String template, Object[] objects, TextSink sink) {
    int next = 0;
    int start = 0;
    for (int at = template.indexOf('~'); at >= 0; at = template.indexOf('~', start)) {
      sink.write(template.substring(start, at));
      int directive = directive(template, at);
      switch (directive) {
        case '%' -> sink.write("\n");
        case '~' -> sink.write("~");
        case 'a' -> Printer.print(objects[next++], Style.DISPLAY, meter, sink);
        case 's' -> Printer.print(objects[next++], Style.WRITE, meter, sink);
        default -> sink.write(NumberFormat.format(objects[next++], radix(directive), meter));
      }
      start = at + 2;
    }
    sink.write(template.substring(start));
  }

  private static int directive(String template, int tilde) {
    return tilde + 1 < template.length() ? Character.toLowerCase(template.charAt(tilde + 1)) : 0;
  }

  /** Returns the radix that a directive stands for, or 0. */
  private static int radix(int directive) {
    return switch (directive) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'd' -> 10;
      case 'x' -> 16;
      default -> 0;
    };
  }
}
