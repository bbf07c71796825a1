package dev.lambent.scheme.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes {@code docs/libraries.md}. A name is described once, and only listed after that. */
final class LibraryReference {
  private static final String DEFAULTS = "Without a library";
  private static final Pattern CODE_OR_MARKUP = Pattern.compile("(`[^`]+`)|[`*_<$~\\\\]");

  private final LibraryIndex index = new LibraryIndex("index.tsv");
  private final LibraryIndex reference = new LibraryIndex("reference.tsv");
  private final StringBuilder page = new StringBuilder();

  /** The section that describes each name. */
  private final Map<String, String> homes = new HashMap<>();

  LibraryReference() {
    List<String> libraries =
        index.keys("(").stream().sorted(Comparator.comparing(LibraryReference::rank)).toList();
    page.append(
        """
        # Library reference

        Every name that Lambent's libraries export. In the REPL, `,doc NAME` shows the same text.
        [The language](language.md) says which names a script has with no `import`. Brackets mark what is optional.

        <!-- LibraryReferenceTest generates this page from the declarations. Edit those, not this. -->

        """);
    StringJoiner contents = new StringJoiner(" ·\n", "", "\n");
    for (String library : libraries) {
      contents.add(link(library));
    }
    page.append(contents);
    for (String library : libraries) {
      section(library, reference.find(library)[1], exportsOf(library));
    }
    section(DEFAULTS, "A script has these, and no library exports them.", remainingDefaults());
  }

  String text() {
    return page.toString();
  }

  /** Sorts R7RS first, with R5RS at its end, then the SRFIs by number, then Lambent's own. */
  private static String rank(String library) {
    if (library.startsWith("(scheme ")) {
      return (library.equals("(scheme r5rs)") ? "2" : "1") + library;
    }
    return library.startsWith("(srfi ")
        ? "3" + "0".repeat(20 - library.length()) + library
        : "4" + library;
  }

  /** Returns the standard name for each exported one. */
  private Map<String, String> exportsOf(String library) {
    Map<String, String> exports = new TreeMap<>();
    for (String export : index.find(library)) {
      int space = export.indexOf(' ');
      exports.put(space < 0 ? export : export.substring(0, space), export.substring(space + 1));
    }
    return exports;
  }

  private Map<String, String> remainingDefaults() {
    Map<String, String> names = new TreeMap<>();
    for (String key : index.keys("'")) {
      if (!homes.containsKey(key.substring(1))) {
        names.put(key.substring(1), index.find(key)[0]);
      }
    }
    return names;
  }

  private void section(String title, String description, Map<String, String> exports) {
    page.append("\n## ").append(title).append("\n\n").append(escape(description)).append('\n');
    StringJoiner entries = new StringJoiner("\n", "\n", "\n").setEmptyValue("");
    Map<String, List<String>> elsewhere =
        new TreeMap<>(Comparator.comparing(LibraryReference::rank));
    exports.forEach(
        (name, standardName) -> {
          String home = homes.putIfAbsent(name, title);
          if (home == null) {
            entries.add("- " + entry(name, standardName));
          } else {
            elsewhere.computeIfAbsent(home, unused -> new ArrayList<>()).add(name);
          }
        });
    page.append(entries);
    elsewhere.forEach(
        (home, names) ->
            page.append("\nAs in " + link(home) + ": `" + String.join("` `", names) + "`\n"));
  }

  private String entry(String name, String standardName) {
    if (!name.equals(standardName) && !standardName.startsWith("%")) {
      return "`" + name + "` The same as `" + standardName + "`.";
    }
    String[] row = reference.find(standardName);
    return "`" + row[0].replace(standardName, name) + "` " + escape(row[1]);
  }

  private static String link(String library) {
    return "[" + library + "](#" + library.replaceAll("[()]", "").replace(' ', '-') + ")";
  }

  private static String escape(String text) {
    return CODE_OR_MARKUP
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement((found.group(1) == null ? "\\" : "") + found.group()));
  }
}
