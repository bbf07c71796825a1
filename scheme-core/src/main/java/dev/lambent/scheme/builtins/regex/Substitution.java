package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.TextCollector;
import java.util.ArrayList;
import java.util.List;

/** Replaces matches by a template, which is checked even if nothing matches. */
final class Substitution {
  private static final int MAX_DIGITS = 9;
  private static final int PART_BYTES = 64;

  private final Meter meter;
  private final Search search;

  /** The template is a text, then a group and a text any number of times. */
  private final List<String> texts = new ArrayList<>();

  private final List<Integer> groups = new ArrayList<>();

  Substitution(Meter meter, Search search, String template) {
    this.meter = meter;
    this.search = search;
    meter.allocate(template.length());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); ) {
      if (template.charAt(i) != '$' || template.startsWith("$$", i)) {
        text.append(template.charAt(i));
        i += template.charAt(i) == '$' ? 2 : 1;
      } else {
        meter.allocate(PART_BYTES);
        texts.add(text.toString());
        text.setLength(0);
        i = addGroup(template, i);
      }
    }
    texts.add(text.toString());
  }

  /**
   * Adds the group that the dollar sign at {@code dollar} refers to, and returns where that ends.
   */
  private int addGroup(String template, int dollar) {
    boolean braced = template.startsWith("${", dollar);
    int start = dollar + (braced ? 2 : 1);
    int end = braced ? template.indexOf('}', start) : endOfDigits(template, start);
    if (end <= start) {
      throw Fault.of(
          "bad template "
              + Printer.brief(SchemeString.of(template))
              + " at index "
              + template.codePointCount(0, dollar)
              + ": expected $number, ${name} or $$");
    }
    String name = template.substring(start, end);
    boolean numbered = endOfDigits(template, start) == end && name.length() <= MAX_DIGITS;
    groups.add(search.regex.group(numbered ? Long.valueOf(name) : Symbol.of(name)));
    return braced ? end + 1 : end;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /**
   * Returns {@code string}, which is what the search is in, with its first or every match replaced.
   */
  String apply(SchemeString string, boolean all) {
    TextCollector result = new TextCollector(meter);
    int from = 0;
    for (boolean found = search.next(); found; found = all && search.next()) {
      meter.work(texts.size());
      result.write(string.text(from, search.start(0)));
      result.write(texts.get(0));
      for (int i = 0; i < groups.size(); i++) {
        int group = groups.get(i);
        if (search.start(group) >= 0) {
          result.write(string.text(search.start(group), search.end(group)));
        }
        result.write(texts.get(i + 1));
      }
      from = search.end(0);
    }
    result.write(string.text(from, string.length()));
    return result.toString();
  }
}
